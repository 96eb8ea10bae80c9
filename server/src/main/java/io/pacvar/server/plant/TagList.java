package io.pacvar.server.plant;

import static java.util.Objects.requireNonNullElse;

import io.pacvar.server.Csv;
import io.pacvar.server.Texts;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a tag list, each turned into the mapping that a plant file would give. */
record TagList(Section.Source source, List<Item> rows) {

  private static final Set<String> CHANNEL_COLUMNS =
      ChannelReader.COLUMNS.stream().map(Texts::fold).collect(Collectors.toUnmodifiableSet());
  private static final Set<String> TEXT_COLUMNS =
      Set.of(
          "name",
          "type",
          "area",
          "description",
          "unit",
          "formula",
          "dev",
          "node",
          "srcadr",
          "signal",
          "index",
          "member",
          "as",
          "order",
          "readback",
          "faultmask",
          "badvalues",
          "faultnode",
          "faultindex",
          "faultmember");

  /** A program that writes 1.0 here says nothing of how the other numbers were typed. */
  private static final Set<String> WHOLE_COLUMNS =
      Set.of("id", "chid", "chiddf", "clsid", "bit", "faultbit", "history");

  void forEachRow(Consumer<Section> reader) {
    Section.forEach(source, rows, "", reader);
  }

  static boolean isChannelColumn(Item.Key key) {
    return CHANNEL_COLUMNS.contains(key.folded());
  }

  /** Reads a CSV or xlsx file; empty after reporting why there is no list. */
  static Optional<TagList> read(
      Path path,
      @Nullable Charset charset,
      @Nullable Numbers numbers,
      String sheet,
      Problems problems) {
    String file = path.toString();
    Grid grid = ListFile.read(path, charset, sheet, Header::isHeader, problems);
    if (grid == null) {
      return Optional.empty();
    }
    OptionalInt headerAt = grid.findHeader(Header::isHeader);
    if (headerAt.isPresent()) {
      return build(file, grid, headerAt.getAsInt(), numbers, problems);
    }
    Grid again =
        grid.isText() && Files.isRegularFile(path)
            ? ListFile.read(path, charset, "", Headings::isHeader, new Problems())
            : null;
    Header.reportMissing(file, requireNonNullElse(again, grid).top(), problems);
    return Optional.empty();
  }

  private static Optional<TagList> build(
      String file, Grid grid, int headerAt, @Nullable Numbers declared, Problems problems) {
    Grid.Row header = grid.rows().get(headerAt);
    List<Item.@Nullable Key> keys = Header.keys(file, header, problems);
    List<Grid.Row> body = grid.rows().subList(headerAt + 1, grid.rows().size());
    var widths = new HashSet<Integer>();
    var style = new NumberStyle();
    var filled = new HashSet<String>();
    IntStream.Builder used = IntStream.builder();
    for (int index = 0; index < body.size(); index++) {
      Grid.Row row = body.get(index);
      widths.add(row.cells().size());
      if (!row.cells().equals(header.cells()) && survey(file, row, keys, style, filled, problems)) {
        used.add(index);
      }
    }
    for (List<String> need : List.of(List.of("name", "ID"), List.of("node", "DEV"))) {
      if (filled.contains(need.get(0))
          && keys.stream()
              .noneMatch(key -> key != null && key.folded().equalsIgnoreCase(need.get(1)))) {
        problems.error(
            file,
            header.line(),
            "column "
                + need.get(1)
                + ": missing; each row with a "
                + need.get(0)
                + " needs one. Add the column, or have 'pacvar import' convert the list");
        return Optional.empty();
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
    Numbers numbers = style.settle(declared, grid.usualNumbers(), file, problems);
    return Optional.of(
        new TagList(
            new Section.Source(file, true, numbers, problems),
            PackedValues.view(kept.length, index -> mapping(body.get(kept[index]), keys))));
  }

  /**
   * Notes a row's numbers, filled columns and marks, and tells whether it says anything of its own.
   */
  private static boolean survey(
      String file,
      Grid.Row row,
      List<Item.@Nullable Key> keys,
      NumberStyle style,
      Set<String> filled,
      Problems problems) {
    boolean own = false;
    boolean struck = false;
    for (int i = 0; i < keys.size(); i++) {
      Item.Key key = keys.get(i);
      if (key != null && row.is(i, Grid.Mark.SPANNED)) {
        problems.inRow(
            false,
            file,
            row.line(),
            "",
            "column "
                + key.text()
                + " is merged with the cell on its left, and is read as empty; unmerge it");
      }
      if (key == null || row.cell(i).isEmpty()) {
        continue;
      }
      if (row.is(i, Grid.Mark.INHERITED)
          && Headings.rank(row.cell(i), "NAME") >= 0
          && key.folded().equals("name")) {
        return false; // The lower row of a header.
      }
      filled.add(key.folded());
      own |= !row.is(i, Grid.Mark.INHERITED);
      struck |= row.is(i, Grid.Mark.STRUCK);
      if (!TEXT_COLUMNS.contains(key.folded())
          && !WHOLE_COLUMNS.contains(key.folded())
          && !row.is(i, Grid.Mark.NUMBER)) {
        style.note(row.cell(i));
      }
    }
    if (struck && own) {
      int name =
          IntStream.range(0, keys.size())
              .filter(
                  i ->
                      Optional.ofNullable(keys.get(i))
                          .filter(key -> key.folded().equals("name"))
                          .isPresent())
              .findFirst()
              .orElse(0);
      problems.inRow(
          false,
          file,
          row.line(),
          "row " + row.line() + ", " + Texts.shorten(row.cell(name), 40) + ": ",
          "has text that is struck out, and loads all the same; delete what is no longer wanted");
    }
    return own;
  }

  private static boolean fits(
      String file, Grid.Row row, int columns, boolean ragged, Problems problems) {
    List<String> cells = row.cells();
    boolean spills =
        cells.size() > columns
            && (ragged
                || cells.subList(columns, cells.size()).stream().anyMatch(cell -> !cell.isEmpty()));
    if (spills) {
      problems.inRow(
          true,
          file,
          row.line(),
          "row " + row.line() + " ",
          "has "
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
}
