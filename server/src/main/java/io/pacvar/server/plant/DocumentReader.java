package io.pacvar.server.plant;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import io.pacvar.server.Texts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Parses YAML or JSON into {@link Item}s, leaving each scalar as it was written. */
final class DocumentReader {
  private static final int MAX_DEPTH = 16;
  private static final int MAX_ITEMS = 4_000_000;

  /** The YAML scanner takes quadratic time over one long token. */
  private static final int MAX_YAML_LINE = 100_000;

  private final String file;
  private final Problems problems;
  private final JsonParser parser;
  // Keys and values repeat on every row of a large plant.
  private final Map<String, Item.Key> keys = new HashMap<>();
  private final String[] recentTexts = new String[1024];
  private int items;

  private DocumentReader(String file, Problems problems, JsonParser parser) {
    this.file = file;
    this.problems = problems;
    this.parser = parser;
  }

  /** The top of the document, or null after reporting why there is none. */
  static @Nullable Item read(Path path, Problems problems) {
    String text = TextFile.read(path, problems);
    if (text == null) {
      return null;
    }
    String file = path.toString();
    boolean json = file.toLowerCase(Locale.ROOT).endsWith(".json");
    if (!json
        && text.length() > MAX_YAML_LINE
        && text.lines().anyMatch(line -> line.length() > MAX_YAML_LINE)) {
      problems.error(
          file,
          0,
          "a line is longer than "
              + MAX_YAML_LINE
              + " characters; break it up, or name a JSON file *.json");
      return null;
    }
    try (JsonParser parser = (json ? new JsonFactory() : yaml()).createParser(text)) {
      return new DocumentReader(file, problems, parser).document();
    } catch (JsonProcessingException e) {
      syntaxError(file, json, e, problems);
    } catch (IOException e) {
      problems.error(file, 0, Texts.cause(e));
    }
    return null;
  }

  private static JsonFactory yaml() {
    var options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    return YAMLFactory.builder().loaderOptions(options).build();
  }

  private static void syntaxError(
      String file, boolean json, JsonProcessingException e, Problems problems) {
    JsonLocation location = e.getLocation();
    int line = location == null ? 0 : location.getLineNr();
    String problem = e.getOriginalMessage().lines().findFirst().orElse("");
    if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
      line = marked.getProblemMark().getLine() + 1;
      problem = marked.getProblem();
    }
    String remedy =
        json
            ? "check the commas, quotes and brackets here"
            : "check the indentation (spaces, not tabs), and quote text that has : # % , or brackets in it";
    problems.error(
        file,
        line,
        "not valid "
            + (json ? "JSON" : "YAML")
            + ": "
            + Texts.shorten(problem, 200)
            + "; "
            + remedy);
  }

  private @Nullable Item document() throws IOException {
    if (parser.nextToken() == null) {
      problems.error(file, 1, "the file is empty; 'pacvar init' writes a starter plant");
      return null;
    }
    Item top = item(1);
    if (top != null && parser.nextToken() != null && !parser.getText().isEmpty()) {
      problems.error(
          file,
          line(),
          "a second document starts here; a file holds one plant, so merge or remove it");
    }
    return top;
  }

  private @Nullable Item item(int depth) throws IOException {
    int line = line();
    if (depth > MAX_DEPTH || ++items > MAX_ITEMS) {
      problems.error(
          file,
          line,
          depth > MAX_DEPTH
              ? "nested deeper than " + MAX_DEPTH + " levels; check the brackets"
              : "more than " + MAX_ITEMS + " values; split the plant");
      return null;
    }
    JsonToken token = parser.currentToken();
    if (!token.isStructStart()) {
      return scalar(line, token);
    }
    var names = new ArrayList<Item.Key>();
    var values = new ArrayList<Item>();
    while (!parser.nextToken().isStructEnd()) {
      if (token == JsonToken.START_OBJECT) {
        names.add(keys.computeIfAbsent(parser.currentName(), Item.Key::of));
        parser.nextToken();
      }
      Item value = item(depth + 1);
      if (value == null) {
        return null;
      }
      values.add(value);
    }
    return token == JsonToken.START_OBJECT
        ? new Item.Mapping(line, List.copyOf(names), List.copyOf(values))
        : new Item.Sequence(line, values);
  }

  private Item scalar(int line, JsonToken token) throws IOException {
    if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
      return new Item.Faulty(
          line,
          "YAML aliases such as *" + parser.getText() + " are not supported; write the value out");
    }
    String text = token == JsonToken.VALUE_NULL ? "" : parser.getText();
    int slot = text.hashCode() & (recentTexts.length - 1);
    if (!text.equals(recentTexts[slot])) {
      recentTexts[slot] = text;
    }
    return new Item.Scalar(line, recentTexts[slot]);
  }

  private int line() {
    return parser.currentTokenLocation().getLineNr();
  }
}
