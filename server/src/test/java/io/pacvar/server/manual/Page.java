package io.pacvar.server.manual;

import io.pacvar.server.testing.Client;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One page of the manual. */
record Page(Path file) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Pattern FENCE = Pattern.compile("(?ms)^ *```(\\w*)\n(.*?)^ *```\n");
  private static final Pattern SAVE = Pattern.compile("[Ss]ave this as `([^`]+)`:\\s*$");

  /** A block of code, with the text between it and the block before. */
  record Block(String before, String language, String code) {
    /** The file that the reader is told to save it as; empty if none. */
    String savedAs() {
      Matcher told = SAVE.matcher(before);
      return told.find() ? told.group(1) : "";
    }

    List<String> commands() {
      return language.equals("sh")
          ? code.lines().map(line -> line.replaceFirst(" +#.*", "").strip()).toList()
          : List.of();
    }
  }

  static Page named(String name) {
    return new Page(ROOT.resolve("docs/" + name + ".md"));
  }

  static List<Page> all() {
    return Client.attempt(
        () -> {
          try (Stream<Path> files = Files.walk(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md")), files.sorted())
                .filter(file -> file.toString().endsWith(".md"))
                .map(Page::new)
                .toList();
          }
        });
  }

  String text() {
    return Client.attempt(() -> Files.readString(file)).replace("\r\n", "\n");
  }

  String prose() {
    return FENCE.matcher(text()).replaceAll("");
  }

  List<Block> blocks() {
    String text = text();
    var blocks = new ArrayList<Block>();
    int end = 0;
    for (Matcher fence = FENCE.matcher(text); fence.find(); end = fence.end()) {
      blocks.add(new Block(text.substring(end, fence.start()), fence.group(1), fence.group(2)));
    }
    return blocks;
  }

  /** What the first group of a pattern matches outside the blocks of code. */
  List<String> find(String pattern) {
    return Pattern.compile(pattern).matcher(prose()).results().map(one -> one.group(1)).toList();
  }

  List<String> anchors() {
    return find("(?m)^#+ (.*)").stream()
        .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  @Override
  public String toString() {
    return ROOT.relativize(file).toString();
  }
}
