package io.pacvar.server.plant;

import static java.util.Objects.requireNonNullElse;

import io.pacvar.model.Role;
import io.pacvar.server.Texts;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.jspecify.annotations.Nullable;

/** Reads the sections of a plant file that concern the whole server. */
final class SettingsReader {
  static final Map<String, SecurityPolicy> POLICIES =
      Section.options(
          Stream.concat(ServerSettings.SECURE_POLICIES.stream(), Stream.of(SecurityPolicy.None))
              .toList(),
          SecurityPolicy::name);
  private static final Map<String, Optional<Role>> ANONYMOUS =
      Section.options(
          Stream.concat(
                  Stream.of(Optional.<Role>empty()), Stream.of(Role.values()).map(Optional::of))
              .toList(),
          role -> role.map(Role::label).orElse("none"));
  private static final Pattern HOST =
      Pattern.compile(
          "[A-Za-z0-9_]([A-Za-z0-9_.-]{0,251}[A-Za-z0-9])?|[0-9a-fA-F]*:[0-9a-fA-F.]*:[0-9a-fA-F:.]*");
  private static final String LOOPBACK = "127.0.0.1";

  private SettingsReader() {}

  static ServerSettings server(Section server) {
    String bind = host(server, "bind", server.text("bind", LOOPBACK));
    int port = server.integer("port", 0, 0xFFFF, 4840);
    List<String> hostnames =
        server.texts("hostnames").stream().map(name -> host(server, "hostnames", name)).toList();
    String publicHost = server.text("publicHost", "");
    if (!publicHost.isEmpty()) {
      host(server, "publicHost", publicHost);
    }
    int publicPort = server.integer("publicPort", 0, 0xFFFF, 0);
    List<String> listed = server.texts("security");
    List<SecurityPolicy> security =
        listed.stream()
            .map(name -> server.choose("security", name, POLICIES))
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    if (listed.isEmpty() && server.has("security")) {
      server.error("security", "lists no policy; remove the key to get the three secure ones");
    }
    Optional<Role> anonymous =
        requireNonNullElse(server.choice("anonymous", ANONYMOUS), Optional.empty());

    Section limits = server.section("limits");
    var caps =
        new ServerSettings.Limits(
            limits.integer("sessions", 1, 10_000, 100),
            limits.integer("subscriptions", 1, 100_000, 1000),
            limits.integer("items", 1, 10_000_000, 250_000));
    limits.finish();

    ServerSettings.Http http = endpoint(server, "http", "9464");
    ServerSettings.Http web = endpoint(server, "web", "8080");
    server.finish();
    return new ServerSettings(
        bind,
        port,
        hostnames,
        publicHost,
        publicPort,
        security.isEmpty() ? ServerSettings.SECURE_POLICIES : security,
        anonymous.orElse(null),
        caps,
        http,
        web);
  }

  private static ServerSettings.@Nullable Http endpoint(
      Section server, String key, String usualPort) {
    Section section = server.section(key);
    var endpoint =
        new ServerSettings.Http(
            host(section, "bind", section.text("bind", LOOPBACK)),
            section.integer("port", 0, 0xFFFF, 0));
    boolean wanted = server.has(key) && section.require("port", usualPort);
    section.finish();
    return wanted ? endpoint : null;
  }

  private static String host(Section section, String key, String host) {
    if (!HOST.matcher(host).matches()) {
      section.error(
          key,
          Texts.quote(host)
              + " is not a host name or address; give one with no scheme or port, such as 192.168.0.10");
    }
    return host;
  }

  static Plant.Retention retention(Section history, Section audit) {
    var retention =
        new Plant.Retention(
            history.integer("days", 1, 36_500, 30),
            history.integer("megabytes", 1, 10_000_000, 1024),
            audit.integer("records", 100, 100_000_000, 200_000));
    history.finish();
    audit.finish();
    return retention;
  }

  static Plant.Severities severities(Section alarms) {
    int device = alarms.integer("deviceSeverity", 1, 1000, 900);
    Plant.Severities severities = severities(alarms, new Plant.Severities(800, 500, 700, device));
    alarms.finish();
    return severities;
  }

  /** The severities that a plant or a variable sets over the given ones. */
  static Plant.Severities severities(Section section, Plant.Severities defaults) {
    var read =
        new Plant.Severities(
            section.integer("alarmSeverity", 1, 1000, defaults.alarm()),
            section.integer("warningSeverity", 1, 1000, defaults.warning()),
            section.integer("badSeverity", 1, 1000, defaults.bad()),
            defaults.device());
    return read.equals(defaults) ? defaults : read;
  }
}
