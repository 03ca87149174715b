package org.ryokin.bootstrap.storage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.history.CatalogHistory;
import org.ryokin.application.history.Publication;
import org.ryokin.application.impact.Impact;
import org.ryokin.application.statement.Statement;
import org.ryokin.application.storage.Page;
import org.ryokin.bootstrap.terminal.Columns;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.catalog.YamlCatalog;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The subcommands of {@code ryokin catalog} that need the database. */
public final class HistoryCommands {
    private HistoryCommands() {}

    /** {@code ryokin catalog publish}. */
    @Command(name = "publish", description = "Record the catalog as it now stands. Each billing run does this too.")
    public static final class Publish implements Callable<Integer> {
        private final Terminal terminal;

        @Option(
                names = "--correction",
                paramLabel = "REASON",
                description = "Accept changes to versions that bills have used. The next run corrects those bills.")
        @Nullable
        String correction;

        @Mixin
        DataOptions data = new DataOptions();

        Publish(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() {
            try (Session session = data.open(terminal)) {
                print(
                        session.platform()
                                .publisher()
                                .publish(
                                        correction != null,
                                        terminal.author(Objects.requireNonNullElse(correction, "catalog published"))),
                        terminal);
                return Terminal.DONE;
            }
        }
    }

    /** {@code ryokin catalog history}. */
    @Command(
            name = "history",
            description = "What was in force on a day, what was believed on a day, and which bills used a version.",
            sortOptions = false)
    public static final class Show implements Callable<Integer> {
        private final Terminal terminal;

        @Option(names = "--on", paramLabel = "DATE", description = "Only the versions in force on this day.")
        @Nullable
        String on;

        @Option(
                names = "--believed-on",
                paramLabel = "DATE",
                description = "As the catalog stood at the end of this day.")
        @Nullable
        String believedOn;

        @Option(
                names = "--bills",
                paramLabel = "HASH",
                description = "List instead the bills that used this content, one JSON object a line.")
        @Nullable
        String hash;

        @Mixin
        DataOptions data = new DataOptions();

        Show(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() {
            try (Session session = data.open(terminal)) {
                CatalogHistory history = session.platform().history();
                String cited = hash;
                if (cited != null) {
                    Page.<Bill>forEach(
                            after -> history.billsCiting(cited, after, 5_000),
                            bill -> terminal.print(session.platform().json().write(CatalogHistory.document(bill))));
                } else {
                    print(
                            history.find(
                                    on == null ? null : Dates.day(on),
                                    believedOn == null ? null : Dates.day(believedOn)),
                            terminal);
                }
                return Terminal.DONE;
            }
        }
    }

    /** {@code ryokin catalog impact}. */
    @Command(
            name = "impact",
            description = "Price stored usage without and with a draft version, as JSON. Nothing is issued.",
            sortOptions = false)
    public static final class Assess implements Callable<Integer> {
        private final Terminal terminal;

        @Parameters(
                paramLabel = "FILE",
                arity = "1..*",
                description = "The draft's tariff files, kept outside the catalog folder.")
        List<Path> files = new ArrayList<>();

        @Option(names = "--from", paramLabel = "YYYY-MM", description = "Default: eleven months before --through.")
        @Nullable
        String from;

        @Option(names = "--through", paramLabel = "YYYY-MM", description = "Default: this month.")
        @Nullable
        String through;

        @Option(
                names = "--notices",
                paramLabel = "DIR",
                description = "Also write each customer's notice of the revision into this folder.")
        @Nullable
        Path notices;

        @Option(names = "--format", paramLabel = "pdf|html", description = "Of the notices. Default: pdf.")
        Statement.Form form = Statement.Form.PDF;

        @Option(names = "--english", description = "Notices in English, in place of Japanese.")
        boolean english;

        @Mixin
        DataOptions data = new DataOptions();

        Assess(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() {
            Map<String, String> texts = YamlCatalog.texts(files);
            try (Session session = data.open(terminal)) {
                NoticeWriter writer = notices == null
                        ? null
                        : new NoticeWriter(
                                session.platform(), notices, form, english ? Language.EN : Language.JA, terminal);
                Impact impact = session.platform()
                        .impacts()
                        .of(
                                texts,
                                from == null ? null : Dates.month(from),
                                through == null ? null : Dates.month(through),
                                contracts -> {},
                                writer == null ? revision -> {} : writer::write);
                terminal.print(session.platform().json().writePretty(impact.document(terminal.language())));
                return writer == null ? Terminal.DONE : writer.finish(impact);
            }
        }
    }

    private static void print(List<Publication> publications, Terminal terminal) {
        Columns table = new Columns();
        publications.forEach(one -> table.row(
                one.version().kind().code(),
                one.version().toString(),
                one.hash(),
                one.at().toString(),
                (one.correction() ? new Text("訂正: ", "correction: ").in(terminal.language()) : "")
                        + Typed.printable(one.author().reason())));
        table.lines().forEach(terminal::print);
        if (publications.isEmpty()) {
            terminal.tell(new Text("該当する版はありません。", "There are no such versions."));
        }
    }
}
