package io.pacvar.server.plant;

import io.pacvar.model.Kind;
import io.pacvar.server.Csv;
import io.pacvar.server.Texts;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a tag list, each turned into the mapping that a plant file would give. */
record TagList(Section.Source source, List<Item> rows) {
  private static final int MAX_TITLE_ROWS = 50;
  private static final Map<String, String> ALIASES = Map.of("tagname", "name", "device", "DEV");
  private static final Set<String> CHANNEL_COLUMNS =
      ChannelReader.COLUMNS.stream().map(Texts::fold).collect(Collectors.toUnmodifiableSet());
  private static final Set<String> TEXT_COLUMNS =
      Set.of(
          "name",
          "type",
          "area",
          "description",
          "unit",
          "dev",
          "node",
          "srcadr",
          "signal",
          "index",
          "member",
          "as");

  /** Every column that means something, by folded name. */
  private static final Map<String, String> COLUMNS = columns();

  private static Map<String, String> columns() {
    var columns = new TreeMap<>(ALIASES);
    Stream.concat(VariableReader.KEYS.stream(), ChannelReader.COLUMNS.stream())
        .forEach(key -> columns.put(Texts.fold(key), key));
    for (Kind kind : Kind.values()) {
      VariableReader.parameterKeys(kind)
          .forEach((key, field) -> columns.putIfAbsent(key, field.name()));
    }
    return columns;
  }

  void forEachRow(Consumer<Section> reader) {
    Section.forEach(source, rows, "", reader);
  }

  static boolean isChannelColumn(Item.Key key) {
    return CHANNEL_COLUMNS.contains(key.folded());
  }

  /** Whether a row of cells names the columns that every list has. */
  static boolean isHeader(List<String> cells) {
    Set<String> folded = cells.stream().map(Texts::fold).collect(Collectors.toSet());
    return folded.contains("type") && (folded.contains("name") || folded.contains("tagname"));
  }

  /** Reads a CSV or xlsx file; empty after reporting why there is no list. */
  static Optional<TagList> read(
      Path path,
      @Nullable Charset charset,
      @Nullable Numbers numbers,
      String sheet,
      Problems problems) {
    String file = path.toString();
    TextFile source = TextFile.find(path, problems);
    if (source == null) {
      return Optional.empty();
    }
    Grid grid =
        Workbook.isWorkbook(source)
            ? Workbook.read(path, sheet, problems)
            : source.settle(charset, problems)
                ? Grid.read(source, TagList::isHeader, problems)
                : null;
    if (grid == null) {
      return Optional.empty();
    }
    List<Grid.Row> rows = grid.rows();
    for (int i = 0; i < Math.min(rows.size(), MAX_TITLE_ROWS); i++) {
      if (isHeader(rows.get(i).cells())) {
        return Optional.of(build(file, grid, i, numbers, problems));
      }
    }
    problems.error(
        file,
        1,
        "no header in the first "
            + MAX_TITLE_ROWS
            + " rows; one row must name the columns, with NAME (or TAGNAME), TYPE and ID among them");
    return Optional.empty();
  }

  private static TagList build(
      String file, Grid grid, int headerAt, @Nullable Numbers declared, Problems problems) {
    Grid.Row header = grid.rows().get(headerAt);
    List<Item.@Nullable Key> keys = keys(file, header, problems);
    List<Grid.Row> body = grid.rows().subList(headerAt + 1, grid.rows().size());
    var widths = new HashSet<Integer>();
    var samples = new HashMap<Numbers, String>();
    IntStream.Builder used = IntStream.builder();
    for (int index = 0; index < body.size(); index++) {
      Grid.Row row = body.get(index);
      widths.add(row.cells().size());
      Item.Mapping cells = mapping(row, keys);
      if (!row.cells().equals(header.cells()) && !cells.keys().isEmpty()) {
        used.add(index);
        sample(cells, samples);
      }
    }
    boolean anyWide = grid.isText() && widths.stream().anyMatch(width -> width > keys.size());
    int[] kept =
        used.build()
            .filter(
                index ->
                    !anyWide
                        || fits(file, body.get(index), keys.size(), widths.size() > 1, problems))
            .toArray();
    Numbers numbers =
        declared != null
            ? declared
            : Numbers.shownBy(samples.values().stream(), grid.usualNumbers());
    return new TagList(
        new Section.Source(file, true, numbers, problems),
        Tape.view(kept.length, index -> mapping(body.get(kept[index]), keys)));
  }

  /** Keeps one number of each style that the row shows. */
  private static void sample(Item.Mapping row, Map<Numbers, String> samples) {
    for (int i = 0; i < row.keys().size(); i++) {
      if (row.values().get(i) instanceof Item.Scalar cell
          && (cell.text().contains(".") || cell.text().contains(","))
          && !TEXT_COLUMNS.contains(row.keys().get(i).folded())) {
        for (String number :
            cell.text().contains("..")
                ? cell.text().split("\\.\\.+|[()]", -1)
                : new String[] {cell.text()}) {
          samples.putIfAbsent(Numbers.shownBy(Stream.of(number), Numbers.UNKNOWN), number);
        }
      }
    }
  }

  private static boolean fits(
      String file, Grid.Row row, int columns, boolean ragged, Problems problems) {
    List<String> cells = row.cells();
    boolean spills =
        cells.size() > columns
            && (ragged
                || cells.subList(columns, cells.size()).stream().anyMatch(cell -> !cell.isEmpty()));
    if (spills) {
      problems.error(
          file,
          row.line(),
          "row "
              + row.line()
              + " has "
              + cells.size()
              + " cells and the header "
              + columns
              + "; put quotes around a cell that contains the separator, such as a NodeId or a decimal comma");
    }
    return !spills;
  }

  private static Item.Mapping mapping(Grid.Row row, List<Item.@Nullable Key> keys) {
    var names = new ArrayList<Item.Key>();
    var values = new ArrayList<Item>();
    for (int i = 0; i < Math.min(row.cells().size(), keys.size()); i++) {
      Item.Key key = keys.get(i);
      String cell = row.cells().get(i);
      if (key != null && !cell.isEmpty()) {
        String fault = row.faults().get(i);
        names.add(key);
        values.add(
            fault != null
                ? new Item.Faulty(row.line(), fault)
                : new Item.Scalar(row.line(), Csv.unguard(cell)));
      }
    }
    return new Item.Mapping(row.line(), names, values);
  }

  /** The key of each column; null for a column that is ignored. */
  private static List<Item.@Nullable Key> keys(String file, Grid.Row header, Problems problems) {
    var keys = new ArrayList<Item.@Nullable Key>();
    var ignored = new ArrayList<String>();
    var taken = new HashSet<String>();
    boolean hasTagName =
        header.cells().stream().anyMatch(title -> Texts.fold(title).equals("tagname"));
    for (String title : header.cells()) {
      String folded = Texts.fold(title);
      Item.Key key = null;
      if (COLUMNS.containsKey(folded) && !(hasTagName && folded.equals("name"))) {
        key = new Item.Key(title, Texts.fold(ALIASES.getOrDefault(folded, folded)));
        if (!taken.add(key.folded())) {
          if (PartReader.KEYS.contains(folded)) {
            ignored.add(Texts.quote(title));
            keys.add(null);
            continue;
          }
          problems.error(
              file, header.line(), "column " + title + " appears twice; remove or rename one");
          key = null;
        }
      } else if (!title.isEmpty() && !folded.equals("writable")) { // A hint that discover writes.
        Texts.nearest(title.replaceFirst("\\s*[(\\[].*", ""), COLUMNS.values())
            .filter(near -> !Texts.fold(near).equals(folded))
            .ifPresentOrElse(
                near ->
                    problems.warning(
                        file,
                        header.line(),
                        "column " + Texts.quote(title) + " is ignored; did you mean " + near + "?"),
                () -> ignored.add(Texts.quote(title)));
      }
      keys.add(key);
    }
    if (!ignored.isEmpty()) {
      problems.notice(file, header.line(), "ignored columns: " + String.join(", ", ignored));
    }
    return keys;
  }
}
