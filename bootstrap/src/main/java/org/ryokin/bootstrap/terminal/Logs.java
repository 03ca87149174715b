package org.ryokin.bootstrap.terminal;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Tree;
import org.ryokin.csv.json.JacksonJson;

/** Sets up the log: a JSON object a line, on standard error, with no personal data. Logback finds this as a service. */
public final class Logs extends ContextAwareBase implements Configurator {
    private static final String RYOKIN_LOGGERS = "org.ryokin";

    /** db-scheduler sees no personal data, only run and chunk numbers, so its messages are logged in full. */
    private static final String SCHEDULER = "com.github.kagkarlsson.scheduler";

    /** Loggers that only repeat failures which Ryokin reports itself, or warn of fonts that no statement uses. */
    private static final List<String> SILENCED = List.of(
            "io.micronaut.http.server",
            "io.micronaut.transaction",
            "io.micronaut.data",
            "com.zaxxer.hikari",
            SCHEDULER + ".ExecutePicked",
            "org.flywaydb",
            "org.jooq",
            "org.apache.pdfbox",
            "org.apache.fontbox");

    @Override
    public ExecutionStatus configure(LoggerContext logs) {
        JsonLinesAppender lines = new JsonLinesAppender();
        lines.setContext(logs);
        lines.start();
        logs.getLogger("ROOT").addAppender(lines);
        logs.getLogger("ROOT").setLevel(Level.WARN);
        logs.getLogger(RYOKIN_LOGGERS).setLevel(Level.INFO);
        logs.getLogger(SCHEDULER).setLevel(Level.ERROR);
        SILENCED.forEach(name -> logs.getLogger(name).setLevel(Level.OFF));
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }

    private static final class JsonLinesAppender extends AppenderBase<ILoggingEvent> {
        private final Json json = new JacksonJson();

        /** A library's arguments and exceptions are left out, since they can quote a request or a row. */
        @Override
        protected void append(ILoggingEvent event) {
            Tree line = Tree.of("time", event.getInstant().truncatedTo(ChronoUnit.MILLIS))
                    .and("level", event.getLevel())
                    .and("logger", event.getLoggerName())
                    .and(
                            "message",
                            Stream.of(RYOKIN_LOGGERS, SCHEDULER).anyMatch(event.getLoggerName()::startsWith)
                                    ? event.getFormattedMessage()
                                    : event.getMessage());
            if (event.getKeyValuePairs() != null) {
                event.getKeyValuePairs().forEach(pair -> line.and(pair.key, pair.value));
            }
            System.err.writeBytes(json.writeLine(line));
        }
    }
}
