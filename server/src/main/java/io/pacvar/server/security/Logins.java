package io.pacvar.server.security;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import io.pacvar.model.Actor;
import io.pacvar.model.Role;
import io.pacvar.server.BadInput;
import io.pacvar.server.Texts;
import io.pacvar.server.internal.RecordedRefusal;
import io.pacvar.server.store.AuditRecord;
import java.net.InetAddress;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.identity.AbstractUsernameIdentityValidator;
import org.eclipse.milo.opcua.sdk.server.identity.DefaultAnonymousIdentity;
import org.eclipse.milo.opcua.sdk.server.identity.DefaultUsernameIdentity;
import org.eclipse.milo.opcua.sdk.server.identity.Identity;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.AnonymousIdentityToken;
import org.eclipse.milo.opcua.stack.core.types.structured.SignatureData;
import org.eclipse.milo.opcua.stack.core.types.structured.UserNameIdentityToken;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Decides who a session is, and records each attempt. */
public final class Logins extends AbstractUsernameIdentityValidator {
  private static final Logger LOG = LoggerFactory.getLogger(Logins.class);

  private static final String TOO_MANY = "too many failed attempts; wait a few seconds";
  private static final String WRONG = "wrong user name or password";

  private final Accounts accounts;
  private final @Nullable Role anonymous;
  private final Consumer<AuditRecord> audit;
  private final Throttle throttle = new Throttle();

  /** Hashing takes one core at most, whatever the number of callers. */
  private final Object hashing = new Object();

  public Logins(Accounts accounts, @Nullable Role anonymous, Consumer<AuditRecord> audit) {
    this.accounts = accounts;
    this.anonymous = anonymous;
    this.audit = audit;
  }

  /** Who a session is now; null once its account is gone or has a new password. */
  public @Nullable Actor actor(Session session) {
    Identity identity = session.getIdentity();
    if (identity != null && identity.getUserData() instanceof Accounts.Account account) {
      return isCurrent(account) ? new Actor(account.name(), account.role(), origin(session)) : null;
    }
    return identity == null || anonymous == null
        ? null
        : new Actor(Accounts.ANONYMOUS, anonymous, origin(session));
  }

  public void refresh() {
    accounts.refresh();
  }

  @Override
  public Set<UserTokenType> getSupportedTokenTypes() {
    return Set.of(UserTokenType.UserName, UserTokenType.Anonymous);
  }

  @Override
  protected Identity.AnonymousIdentity validateAnonymousToken(
      Session session,
      AnonymousIdentityToken token,
      UserTokenPolicy policy,
      SignatureData signature)
      throws UaException {
    if (anonymous == null) {
      throw new UaException(StatusCodes.Bad_IdentityTokenRejected);
    }
    record(session, Accounts.ANONYMOUS, AuditRecord.OK);
    return new DefaultAnonymousIdentity();
  }

  @Override
  protected Identity.UsernameIdentity validateUsernameToken(
      Session session, UserNameIdentityToken token, UserTokenPolicy policy, SignatureData signature)
      throws UaException {
    String name = Texts.shorten(requireNonNullElse(token.getUserName(), ""), 80);
    String algorithm = token.getEncryptionAlgorithm();
    if ((algorithm == null || algorithm.isEmpty())
        && session.getSecurityConfiguration().getSecurityPolicy() == SecurityPolicy.None) {
      throw refuse(
          session,
          name,
          StatusCodes.Bad_IdentityTokenRejected,
          "the password was sent in clear; change it, and let the client encrypt it");
    }
    String key = name + "@" + origin(session);
    long wait = throttle.reserveAttempt(key, now());
    if (wait < 0) {
      throw refuse(session, name, StatusCodes.Bad_UserAccessDenied, TOO_MANY);
    }
    try {
      Thread.sleep(wait);
      accounts.refresh();
      Identity.UsernameIdentity identity =
          super.validateUsernameToken(session, token, policy, signature);
      throttle.succeeded(key);
      record(session, name, AuditRecord.OK);
      return identity;
    } catch (UaException | InterruptedException e) {
      throttle.failed(key, now());
      throw refuse(session, name, StatusCodes.Bad_UserAccessDenied, WRONG);
    }
  }

  @Override
  protected Identity.@Nullable UsernameIdentity authenticateUsernamePassword(
      Session session, String name, String password) {
    Accounts.Account account = verify(name, password);
    if (account == null) {
      return null;
    }
    var identity = new DefaultUsernameIdentity(name);
    identity.setUserData(account);
    return identity;
  }

  private Accounts.@Nullable Account verify(String name, String password) {
    Accounts.Account account = accounts.find(name);
    synchronized (hashing) {
      return Passwords.matches(password, account == null ? Passwords.NOBODY : account.hash())
          ? account
          : null;
    }
  }

  /**
   * A login that is not OPC UA's, under the same throttle and on the same record.
   *
   * @throws BadInput with the reason, if it is refused
   */
  public Accounts.Account logIn(String given, String password, String origin, String application)
      throws InterruptedException {
    String name = Texts.shorten(given, 80);
    String key = name + "@" + origin;
    long wait = throttle.reserveAttempt(key, now());
    String reason = TOO_MANY;
    if (wait >= 0) {
      Thread.sleep(wait);
      accounts.refresh();
      Accounts.Account account = verify(name, password);
      if (account != null) {
        throttle.succeeded(key);
        audit.accept(AuditRecord.login(name, origin, application, AuditRecord.OK));
        return account;
      }
      throttle.failed(key, now());
      reason = WRONG;
    }
    audit.accept(AuditRecord.login(logRefusal(name, origin, reason), origin, application, reason));
    throw new BadInput(reason);
  }

  /** Whether an account still exists, with the same password. */
  public boolean isCurrent(Accounts.Account account) {
    return account.equals(accounts.find(account.name()));
  }

  /**
   * Returns the name to record. One that is no account's may be a password typed into the wrong
   * box.
   */
  private String logRefusal(String name, String origin, String reason) {
    String shown = accounts.find(name) != null ? name : "(unknown)";
    LOG.warn("Login of {} from {} refused: {}", shown, origin, reason);
    return shown;
  }

  /** Records a session that was turned away before its user was looked at. */
  public void turnedAway(String reason) {
    turnedAwayAt("", reason);
  }

  public void turnedAwayAt(String address, String reason) {
    audit.accept(AuditRecord.login("", address, "", reason));
  }

  private UaException refuse(Session session, String name, long status, String reason) {
    record(session, logRefusal(name, origin(session), reason), reason);
    return new RecordedRefusal(status);
  }

  private void record(Session session, String name, String result) {
    String application = requireNonNullElse(session.getClientDescription().getApplicationUri(), "");
    audit.accept(AuditRecord.login(name, origin(session), application, result));
  }

  private static String origin(Session session) {
    InetAddress address = session.getClientAddress();
    return address == null ? "" : address.getHostAddress();
  }

  private static long now() {
    return NANOSECONDS.toMillis(System.nanoTime());
  }
}
