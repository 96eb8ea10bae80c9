package io.pacvar.server.cli;

import io.pacvar.model.Role;
import io.pacvar.server.app.Control;
import io.pacvar.server.security.Accounts;
import io.pacvar.server.store.DataFolder;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "user",
    description = "Manages accounts. Changes take effect on a running server.",
    subcommands = {
      UserCommand.Add.class,
      UserCommand.Remove.class,
      UserCommand.Show.class,
      UserCommand.Passwd.class
    })
final class UserCommand {
  /** A command on the accounts of a data folder. */
  abstract static class OnAccounts extends Subcommand {
    @Mixin final DataOption data = new DataOption();

    abstract void run(Accounts accounts);

    DataFolder folder() {
      return data.folder().requireUsed();
    }

    /**
     * Has the running server end the sessions that a change concerns, and says where the change
     * holds.
     */
    final String where() {
      return Control.ask(data.folder(), "sessions", "").isPresent()
          ? " on the running server"
          : " in "
              + data.folder().path().toAbsolutePath().normalize()
              + ", where no server is running";
    }

    @Override
    final void run() {
      try (var accounts = new Accounts(folder())) {
        run(accounts);
      }
    }
  }

  @CommandLine.Command(
      name = "add",
      description = "Adds a user. The password is asked for, or read from standard input.")
  static final class Add extends OnAccounts {
    @Parameters(paramLabel = "NAME")
    private String name = "";

    @Option(
        names = "--role",
        required = true,
        paramLabel = "ROLE",
        description = "observer, operator or engineer.")
    private Role role = Role.OBSERVER;

    /** The first user may be added before the first start. */
    @Override
    DataFolder folder() {
      return data.folder();
    }

    @Override
    void run(Accounts accounts) {
      accounts.add(name, role, Terminal::newPassword);
      say("Added " + role.label() + " " + name + where());
    }
  }

  @CommandLine.Command(
      name = "remove",
      description = "Removes a user and ends the user's sessions.")
  static final class Remove extends OnAccounts {
    @Parameters(paramLabel = "NAME")
    private String name = "";

    @Override
    void run(Accounts accounts) {
      accounts.remove(name);
      say("Removed " + name + where());
    }
  }

  @CommandLine.Command(name = "list", description = "Lists the users and their roles.")
  static final class Show extends OnAccounts {
    @Override
    void run(Accounts accounts) {
      accounts
          .all()
          .forEach(account -> out().printf("%-20s %s%n", account.name(), account.role().label()));
    }
  }

  @CommandLine.Command(
      name = "passwd",
      description = "Sets a user's password and ends the user's sessions.")
  static final class Passwd extends OnAccounts {
    @Parameters(paramLabel = "NAME")
    private String name = "";

    @Override
    void run(Accounts accounts) {
      accounts.setPassword(name, Terminal::newPassword);
      say("Changed the password of " + name + where());
    }
  }
}
