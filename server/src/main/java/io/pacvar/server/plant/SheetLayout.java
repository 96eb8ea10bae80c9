package io.pacvar.server.plant;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The merged and the struck-out cells of a sheet, which the xlsx library does not report. */
final class SheetLayout {
  private static final Pattern REFERENCE = Pattern.compile("([A-Z]{1,3})(\\d{1,7})");

  /** Rows count from 1 and columns from 0. */
  private record Merge(int top, int left, int bottom, int right) {}

  /** A merge that the rows have reached, with its first cell. */
  private record Open(Merge merge, String text, @Nullable String fault, int marks) {}

  private final Queue<Merge> merges = new PriorityQueue<>(Comparator.comparingInt(Merge::top));
  private final Map<Integer, Open> open = new HashMap<>();
  private final Map<Integer, BitSet> struck = new HashMap<>();
  private final BitSet struckStyles = new BitSet();

  SheetLayout(Path path, String sheetId) throws IOException {
    try (var zip = new ZipFile(path.toFile())) {
      var targets = new HashMap<String, String>();
      walk(
          zip,
          "xl/_rels/workbook.xml.rels",
          xml -> targets.put(attribute(xml, "Id"), attribute(xml, "Target")));
      readStyles(zip);
      String target = targets.getOrDefault(sheetId, "");
      walk(zip, target.startsWith("/") ? target.substring(1) : "xl/" + target, this::take);
    }
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  private static void walk(ZipFile zip, String name, Consumer<XMLStreamReader> elements)
      throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null || entry.isDirectory()) {
      return;
    }
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream in = zip.getInputStream(entry)) {
      for (XMLStreamReader xml = factory.createXMLStreamReader(in); xml.hasNext(); ) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          elements.accept(xml);
        }
      }
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  private void readStyles(ZipFile zip) throws IOException {
    var struckFonts = new BitSet();
    walk(
        zip,
        "xl/styles.xml",
        new Consumer<>() {
          private String list = "";
          private int index;

          @Override
          public void accept(XMLStreamReader xml) {
            switch (xml.getLocalName()) {
              case "fonts", "cellXfs", "cellStyleXfs", "dxfs" -> {
                list = xml.getLocalName();
                index = -1;
              }
              case "font" -> index++;
              case "strike" -> {
                if (list.equals("fonts") && !attribute(xml, "val").matches("0|false")) {
                  struckFonts.set(index);
                }
              }
              case "xf" ->
                  struckStyles.set(
                      ++index,
                      list.equals("cellXfs") && struckFonts.get(number(attribute(xml, "fontId"))));
              default -> {}
            }
          }
        });
  }

  private static int number(String text) {
    return text.isEmpty() ? 0 : Integer.parseInt(text);
  }

  private static int column(String letters) {
    return letters.chars().reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1) - 1;
  }

  private void take(XMLStreamReader xml) {
    if (xml.getLocalName().equals("mergeCell")) {
      List<MatchResult> ends = REFERENCE.matcher(attribute(xml, "ref")).results().limit(3).toList();
      if (ends.size() == 2 && column(ends.get(0).group(1)) < Grid.MAX_COLUMNS) {
        HeapLimit.require();
        merges.add(
            new Merge(
                number(ends.get(0).group(2)),
                column(ends.get(0).group(1)),
                number(ends.get(1).group(2)),
                column(ends.get(1).group(1))));
      }
    } else if (!struckStyles.isEmpty()
        && xml.getLocalName().equals("c")
        && struckStyles.get(number(attribute(xml, "s")))) {
      Matcher place = REFERENCE.matcher(attribute(xml, "r"));
      if (place.matches() && column(place.group(1)) < Grid.MAX_COLUMNS) {
        HeapLimit.require();
        struck
            .computeIfAbsent(number(place.group(2)), row -> new BitSet())
            .set(column(place.group(1)));
      }
    }
  }

  /** Completes a row with what it shows on screen. Rows come in order. */
  void apply(
      int line, List<String> cells, Map<Integer, String> faults, Map<Integer, Integer> marks) {
    BiConsumer<Integer, Integer> mark =
        (column, bits) -> marks.merge(column, bits, (a, b) -> a | b);
    requireNonNullElse(struck.remove(line), new BitSet()).stream()
        .forEach(column -> mark.accept(column, Grid.Mark.STRUCK.bit));
    open.values().removeIf(each -> each.merge().bottom() < line);
    while (!merges.isEmpty() && merges.element().top() <= line) {
      Merge merge = merges.remove();
      if (merge.top() == line && merge.left() < cells.size()) {
        open.put(
            merge.left(),
            new Open(
                merge,
                cells.get(merge.left()),
                faults.get(merge.left()),
                marks.getOrDefault(merge.left(), 0)));
      }
    }
    if (cells.stream().allMatch(String::isBlank)) {
      return;
    }
    for (Open each : open.values()) {
      Merge merge = each.merge();
      if (line > merge.top()) {
        cells.addAll(Collections.nCopies(Math.max(0, merge.left() + 1 - cells.size()), ""));
        cells.set(merge.left(), each.text());
        faults.compute(merge.left(), (column, own) -> each.fault());
        mark.accept(merge.left(), each.marks() | Grid.Mark.INHERITED.bit);
      }
      for (int column = merge.left() + 1;
          column <= Math.min(merge.right(), Grid.MAX_COLUMNS - 1) && !each.text().isBlank();
          column++) {
        mark.accept(column, Grid.Mark.SPANNED.bit);
      }
    }
  }
}
