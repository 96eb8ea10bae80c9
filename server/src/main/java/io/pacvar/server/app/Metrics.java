package io.pacvar.server.app;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.pacvar.server.postgres.Forwarder;
import java.time.Duration;
import java.time.Instant;
import java.util.function.ToDoubleFunction;

/** {@link Health} in Prometheus's text format. */
final class Metrics {
  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private Health health;

  Metrics(Health first) {
    health = first;
    gauge("up", "1 if the scan runs and the store can be written", h -> h.isUp() ? 1 : 0);
    gauge("scan.seconds", "Duration of the last scan", h -> h.lastScanMs() / 1000);
    gauge("scan.max.seconds", "Duration of the longest scan", h -> h.maxScanMs() / 1000);
    counter("scan.overruns", "Scans skipped because one ran late", h -> (double) h.overruns());
    gauge("variables", "Variables in the plant", Health::variables);
    gauge("sessions", "Client sessions", h -> h.clients().sessions());
    gauge("subscriptions", "Client subscriptions", h -> h.clients().subscriptions());
    gauge("monitored.items", "Monitored items", h -> h.clients().items());
    gauge("alarms", "Variables with ALM", h -> h.counts().alarms());
    gauge("warnings", "Variables with WRN", h -> h.counts().warnings());
    gauge("bad", "Variables with BAD", h -> h.counts().bad());
    gauge(
        "alarms.unacknowledged",
        "Conditions that wait for an acknowledgement",
        h -> h.counts().unacknowledged());
    gauge("forces", "Forced variables and channels", h -> h.counts().forced());
    gauge("simulations", "Simulated variables", h -> h.counts().simulated());
    counter(
        "history.dropped", "History samples and events dropped", h -> (double) h.historyDropped());
    gauge("history.failing", "1 if history cannot be kept", h -> h.historyFailing() ? 1 : 0);
    gauge(
        "history.days.fitting",
        "Days of history that fit at the present rate",
        h -> h.keeping().daysThatFit());
    if (first.keeping().postgres() != null) {
      gauge(
          "postgres.connected",
          "1 if PostgreSQL is connected",
          h -> postgres(h).connected() ? 1 : 0);
      gauge(
          "postgres.lag.seconds",
          "Time since PostgreSQL last had everything",
          h -> postgres(h).lagSeconds());
      counter(
          "postgres.lost",
          "Samples, events and audit records deleted before they were sent",
          h -> (double) postgres(h).lost());
    }
    gauge(
        "certificates.expiring",
        "Certificates of the server and its devices that end within 30 days",
        h -> (double) h.certificates().stream().filter(Health.Certificate::isExpiring).count());
    gauge(
        "certificate.expiry.seconds",
        "Time left to the server's certificate",
        h -> secondsLeft(h, ""));
    for (int i = 0; i < first.devices().size(); i++) {
      int index = i;
      String name = first.devices().get(i).name();
      gauge(
          "device.connected",
          "1 if the device is connected",
          h -> h.devices().get(index).connected() ? 1 : 0,
          "device",
          name);
      counter(
          "device.reconnects",
          "Connections since the first",
          h -> h.devices().get(index).reconnects(),
          "device",
          name);
      gauge(
          "device.certificate.expiry.seconds",
          "Time left to the device's certificate; NaN if it uses none",
          h -> secondsLeft(h, name),
          "device",
          name);
    }
    new JvmMemoryMetrics().bindTo(registry);
    new JvmThreadMetrics().bindTo(registry);
  }

  private static Forwarder.State postgres(Health health) {
    return requireNonNull(health.keeping().postgres());
  }

  private static double secondsLeft(Health health, String device) {
    return health.certificates().stream()
        .filter(certificate -> certificate.device().equals(device))
        .mapToDouble(
            certificate -> (double) Duration.between(Instant.now(), certificate.end()).toSeconds())
        .findFirst()
        .orElse(Double.NaN);
  }

  private void gauge(String name, String help, ToDoubleFunction<Health> value, String... tags) {
    Gauge.builder("pacvar." + name, this, metrics -> value.applyAsDouble(metrics.health))
        .description(help)
        .tags(tags)
        .register(registry);
  }

  private void counter(String name, String help, ToDoubleFunction<Health> value, String... tags) {
    FunctionCounter.builder("pacvar." + name, this, metrics -> value.applyAsDouble(metrics.health))
        .description(help)
        .tags(tags)
        .register(registry);
  }

  synchronized boolean fits(Health now) {
    return now.devices().stream()
        .map(Health.Link::name)
        .toList()
        .equals(health.devices().stream().map(Health.Link::name).toList());
  }

  synchronized String scrape(Health now) {
    health = now;
    return registry.scrape();
  }
}
