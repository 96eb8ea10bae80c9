package io.pacvar.server.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.LayoutBase;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.spi.ContextAwareBase;
import io.pacvar.server.Texts;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.slf4j.Logger;

/** Logs to standard error, one line a message. PACVAR_LOG=debug adds the libraries' messages. */
public final class LogSetup extends ContextAwareBase implements Configurator {
  @Override
  public ExecutionStatus configure(LoggerContext loggers) {
    if (System.getProperty("logback.configurationFile") != null) {
      return ExecutionStatus.INVOKE_NEXT_IF_ANY;
    }
    var encoder = new LayoutWrappingEncoder<ILoggingEvent>();
    encoder.setLayout(new Line());
    encoder.setCharset(Terminal.charset());
    var appender = new ConsoleAppender<ILoggingEvent>();
    appender.setContext(loggers);
    appender.setTarget("System.err");
    appender.setEncoder(encoder);
    appender.start();

    boolean debug = "debug".equalsIgnoreCase(System.getenv("PACVAR_LOG"));
    loggers.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
    // Milo logs each retry and each stranger's bad packet. What matters is logged here, once.
    loggers.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(debug ? Level.INFO : Level.OFF);
    loggers.getLogger("io.pacvar").setLevel(debug ? Level.DEBUG : Level.INFO);
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  /** A user's text cannot start a line of its own. */
  private static final class Line extends LayoutBase<ILoggingEvent> {
    private static final DateTimeFormatter TIME =
        DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS", Locale.ROOT)
            .withZone(ZoneId.systemDefault());

    @Override
    public String doLayout(ILoggingEvent event) {
      String trace =
          event.getThrowableProxy() == null
              ? ""
              : ThrowableProxyUtil.asString(event.getThrowableProxy()).indent(4);
      return TIME.format(event.getInstant())
          + " "
          + event.getLevel()
          + " "
          + Texts.printable(event.getFormattedMessage())
          + System.lineSeparator()
          + trace;
    }
  }
}
