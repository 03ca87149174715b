package org.ryokin.bootstrap.files;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.json.JacksonJson;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.PlanMove;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ryokin move-plan}. */
@Internal
@Command(
        name = "move-plan",
        description = "Move every contract off a plan, and name those that cannot move. Safe to run again.",
        sortOptions = false)
public final class MovePlanCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "FROM", description = "The id of the plan that is withdrawn.")
    String from = "";

    @Parameters(index = "1", paramLabel = "TO", description = "The id of the plan to move to.")
    String to = "";

    @Option(names = "--on", paramLabel = "DATE", description = "The first day on the new plan.")
    @Nullable
    String on;

    @Option(
            names = "--next-reading",
            description = "From each contract's first reading date after today; with --on, on or after that day.")
    boolean nextReading;

    @Option(names = "--option", paramLabel = "ID", description = "An option of the new plan, for everyone.")
    List<String> options = new ArrayList<>();

    @Option(names = "--override", paramLabel = "RULE", description = "A rule to set aside, for the --reason.")
    List<String> overrides = new ArrayList<>();

    @Option(names = "--reason", paramLabel = "TEXT", required = true, description = "Why, for the audit log.")
    String reason = "";

    @Option(names = "--dry-run", description = "Say who can move and who cannot, and store nothing.")
    boolean dryRun;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Mixin
    DataOptions data = new DataOptions();

    MovePlanCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        LocalDate day = on == null ? null : Dates.day(on);
        Contracts.Request request = new Contracts.Request(
                terminal.author(reason),
                overrides.stream().distinct().collect(Collectors.toMap(rule -> rule, rule -> reason)));
        ImportReport report;
        try (Session session = data.open(terminal)) {
            Platform platform = session.platform();
            report = platform.changes()
                    .move(
                            PlanMove.of(
                                    Typed.plain(from),
                                    Typed.plain(to),
                                    day,
                                    nextReading,
                                    Set.copyOf(options),
                                    platform.audit().today()),
                            dryRun,
                            request);
        }
        ReportText.tellProblems(report, terminal);
        if (json) {
            terminal.print(new JacksonJson().writePretty(report.document(terminal.language())));
        } else {
            ReportText.print(report, terminal);
        }
        return report.faultCount() == 0 ? Terminal.DONE : Terminal.REFUSED;
    }
}
