package io.pacvar.server.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The word "pacvar" on a command line, whichever subcommands are loaded below it. */
@Command(
    name = "pacvar",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    sortOptions = false,
    description = "An OPC UA server that turns field signals into PACFramework process variables.",
    footer = "%nExit status: 0 done, 2 bad input, 1 anything else. New here? Try 'pacvar demo'.")
abstract class RootCommand {}
