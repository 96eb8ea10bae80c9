package io.pacvar.server.security;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import io.pacvar.model.Role;
import io.pacvar.server.BadInput;
import io.pacvar.server.Texts;
import io.pacvar.server.store.AuditRecord;
import io.pacvar.server.store.AuditTrail;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.store.Database;
import io.pacvar.server.store.Schema;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The user accounts in the database. The command line and a running server share them. */
public final class Accounts implements AutoCloseable {
  public static final String ANONYMOUS = "anonymous";
  private static final Logger LOG = LoggerFactory.getLogger(Accounts.class);
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.@-]{0,63}");

  /** An account. A new password makes a new, unequal account. */
  public record Account(String name, Role role, String hash) {
    @Override
    public String toString() {
      return name;
    }
  }

  private final Database database;
  private volatile Map<String, Account> known = Map.of();

  @GuardedBy("this")
  private long dataVersion = -1;

  public Accounts(DataFolder folder) {
    database = Schema.open(folder, false);
    refresh();
  }

  /** Picks up what other processes have changed. Cheap when they have changed nothing. */
  public synchronized void refresh() {
    try {
      long version = database.isWritable() ? database.number("PRAGMA data_version") : 0;
      if (version != dataVersion) {
        var accounts = new TreeMap<String, Account>();
        database
            .list(
                "SELECT name, role, hash FROM users",
                row ->
                    new Account(
                        row.getString(1),
                        Role.valueOf(row.getString(2).toUpperCase(Locale.ROOT)),
                        row.getString(3)))
            .forEach(account -> accounts.put(account.name(), account));
        known = accounts;
        dataVersion = version;
      }
    } catch (SQLException e) {
      LOG.debug("Keeping the accounts last read", e);
    }
  }

  public Collection<Account> all() {
    return known.values();
  }

  public @Nullable Account find(String name) {
    return known.get(name);
  }

  public void add(String name, Role role, Supplier<String> password) {
    if (!NAME.matcher(name).matches() || name.equalsIgnoreCase(ANONYMOUS)) {
      throw new BadInput(
          Texts.quote(name)
              + " cannot be a user name; use up to 64 letters, digits and _ . @ -, other than 'anonymous'");
    }
    if (find(name) != null) {
      throw new BadInput(
          "user "
              + name
              + " exists already; use 'pacvar user passwd', or remove the user first to change the role");
    }
    change(
        name,
        "Add user",
        "",
        role.label(),
        "INSERT INTO users VALUES (?, ?, ?)",
        name,
        role.label(),
        hash(password.get()));
  }

  public void setPassword(String name, Supplier<String> password) {
    existing(name);
    change(
        name,
        "Change password",
        "",
        "",
        "UPDATE users SET hash = ? WHERE name = ?",
        hash(password.get()),
        name);
  }

  public void remove(String name) {
    change(
        name,
        "Remove user",
        existing(name).role().label(),
        "",
        "DELETE FROM users WHERE name = ?",
        name);
  }

  private Account existing(String name) {
    Account account = find(name);
    if (account == null) {
      throw new BadInput(
          "there is no user " + Texts.quote(name) + "; 'pacvar user list' shows the users");
    }
    return account;
  }

  private static String hash(String password) {
    if (password.length() < Passwords.MIN_LENGTH || password.length() > Passwords.MAX_LENGTH) {
      throw new BadInput(
          "a password needs "
              + Passwords.MIN_LENGTH
              + " to "
              + Passwords.MAX_LENGTH
              + " characters; choose another");
    }
    return Passwords.hash(password);
  }

  private synchronized void change(
      String name, String action, String before, String after, String sql, Object... parameters) {
    try {
      database.transaction(
          () -> {
            database.execute(sql, parameters);
            new AuditTrail(database)
                .append(
                    List.of(
                        AuditRecord.local("command line", "user " + name, action, before, after)));
          });
    } catch (SQLException e) {
      throw database.failure(e);
    }
    dataVersion = -1;
    refresh();
  }

  @Override
  public synchronized void close() {
    database.close();
  }
}
