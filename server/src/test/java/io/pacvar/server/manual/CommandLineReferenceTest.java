package io.pacvar.server.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The reference of the commands is made from their picocli annotations, as their help is. */
class CommandLineReferenceTest {
  private static final String MARK =
      "<!-- CommandLineReferenceTest writes the rest of this page. -->";

  @Test
  void thePageListsEveryCommandAndOption() throws IOException {
    String page = Page.named("command-line").text();
    var lines = new ArrayList<>(page.substring(0, page.indexOf(MARK)).lines().toList());
    lines.add(MARK);
    new CommandLine(Main.class).getSubcommands().values().forEach(each -> describe(each, lines));

    Files.write(Path.of("target", "command-line.md"), lines);
    assertThat(page.lines())
        .as("if the change is meant, copy server/target/command-line.md over the page")
        .containsExactlyElementsOf(lines);
  }

  private static void describe(CommandLine command, List<String> lines) {
    CommandSpec spec = command.getCommandSpec();
    if (spec.helpCommand()) {
      return;
    }
    String level = command.getParent().getParent() == null ? "## " : "### ";
    lines.addAll(
        List.of("", level + spec.qualifiedName(), "", text(spec.usageMessage().description())));
    List<ArgSpec> arguments =
        Stream.<ArgSpec>concat(
                spec.positionalParameters().stream(),
                spec.options().stream().filter(one -> !one.usageHelp() && !one.versionHelp()))
            .filter(argument -> !argument.hidden())
            .toList();
    if (!arguments.isEmpty()) {
      lines.addAll(List.of("", "| Argument | Meaning |", "|---|---|"));
      arguments.forEach(argument -> lines.add(row(argument)));
    }
    command.getSubcommands().values().forEach(each -> describe(each, lines));
  }

  private static String row(ArgSpec argument) {
    String name = "`" + argument.paramLabel() + (argument.isMultiValue() ? "...`" : "`");
    if (argument instanceof OptionSpec option) {
      String value = option.arity().max() == 0 ? "" : " " + option.paramLabel();
      name =
          Stream.of(option.names())
              .map(flag -> "`" + flag + value + "`")
              .collect(Collectors.joining(", "));
    }
    String meaning = (argument.required() ? "Required. " : "") + text(argument.description());
    return "| " + name.replace("|", "\\|") + " | " + meaning.strip().replace("|", "\\|") + " |";
  }

  private static String text(String[] description) {
    return String.join(" ", description).replace("%n", " ").replace("%%", "%").replace("<", "\\<");
  }
}
