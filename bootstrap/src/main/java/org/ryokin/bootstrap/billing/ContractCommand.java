package org.ryokin.bootstrap.billing;

import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.billing.BillPreviews;
import org.ryokin.application.billing.BillingHold;
import org.ryokin.application.billing.BillingRuns;
import org.ryokin.application.billing.ContractBilling;
import org.ryokin.application.billing.ContractBillingDocument;
import org.ryokin.application.document.Tree;
import org.ryokin.application.storage.Page;
import org.ryokin.bootstrap.rating.BillText;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.json.JacksonJson;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ryokin contract}: a clerk's work on one contract. */
@Internal
@Command(
        name = "contract",
        description = "Show, change, preview, bill, hold or release one contract.",
        subcommands = {
            ContractCommand.Preview.class,
            ContractCommand.BillNow.class,
            ContractCommand.Hold.class,
            ContractCommand.Release.class,
            ContractCommand.Holds.class,
            ContractTermsCommands.Show.class,
            ContractTermsCommands.Rates.class,
            ContractTermsCommands.Standby.class,
            ContractTermsCommands.Demand.class,
            ContractTermsCommands.ScheduleCode.class,
            ContractTermsCommands.Due.class
        })
public final class ContractCommand {
    private ContractCommand() {}

    /** What the subcommands share. */
    abstract static class OnContract implements Callable<Integer> {
        final Terminal terminal;

        @Parameters(paramLabel = "CONTRACT")
        String id = "";

        @Option(names = "--json", description = "Print the result as JSON.")
        boolean json;

        @Mixin
        DataOptions data = new DataOptions();

        OnContract(Terminal terminal) {
            this.terminal = terminal;
        }

        abstract int work(BillingRuns runs);

        @Override
        public Integer call() {
            try (Session session = data.open(terminal)) {
                return work(session.platform().runs());
            }
        }

        void print(Tree document, List<Text> lines) {
            if (json) {
                terminal.print(new JacksonJson().writePretty(document));
            } else {
                lines.forEach(terminal::print);
            }
        }

        int report(List<ContractBilling.Done> done, Text ifNone) {
            print(
                    ContractBillingDocument.of(done, terminal.language()),
                    done.isEmpty()
                            ? List.of(ifNone)
                            : done.stream().map(ContractBilling.Done::text).toList());
            return done.stream().allMatch(one -> one.item().problem() == null) ? Terminal.DONE : Terminal.REFUSED;
        }
    }

    @Command(name = "preview", description = "Work out a contract's next bill, and issue nothing.")
    static final class Preview extends OnContract {
        @Option(names = "--month", paramLabel = "YYYY-MM", description = "Default: the month after its last bill.")
        @Nullable
        String month;

        @Option(names = "--end", paramLabel = "DATE", description = "Try a move-out: the first day not supplied.")
        @Nullable
        String end;

        Preview(Terminal terminal) {
            super(terminal);
        }

        @Override
        int work(BillingRuns runs) {
            BillPreviews.Preview preview = runs.previews()
                    .of(id, month == null ? null : Dates.month(month), end == null ? null : Dates.day(end));
            print(
                    ContractBillingDocument.of(preview, terminal.language()),
                    Stream.concat(
                                    preview.notes().stream(),
                                    new BillText(preview.calculation(), terminal.language())
                                            .lines().stream().map(Text::of))
                            .toList());
            return Terminal.DONE;
        }
    }

    @Command(name = "bill", description = "Issue one contract's bills now, as after a move-out. Safe to run again.")
    static final class BillNow extends OnContract {
        @Option(
                names = "--month",
                paramLabel = "YYYY-MM",
                description = "Default: each month after its last bill that has ended.")
        @Nullable
        String month;

        @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the audit log.")
        String reason = "contract billed";

        BillNow(Terminal terminal) {
            super(terminal);
        }

        @Override
        int work(BillingRuns runs) {
            return report(
                    runs.oneContract().bill(id, month == null ? null : Dates.month(month), terminal.author(reason)),
                    new Text("発行する請求はありません。", "There is no bill to issue."));
        }
    }

    @Command(name = "hold", description = "Issue no bill or correction on a contract until it is released.")
    static final class Hold extends OnContract {
        @Option(
                names = "--reason",
                paramLabel = "TEXT",
                required = true,
                description = "Why, for the pending list and the audit log.")
        String reason = "";

        Hold(Terminal terminal) {
            super(terminal);
        }

        @Override
        int work(BillingRuns runs) {
            print(
                    ContractBillingDocument.of(runs.oneContract().hold(id, terminal.author(reason))),
                    List.of(Text.of("契約 {0} の請求を保留しました。", "Contract {0} is on hold.", id)));
            return Terminal.DONE;
        }
    }

    @Command(name = "release", description = "End a contract's hold, and issue the bills that waited for it.")
    static final class Release extends OnContract {
        @Option(names = "--reason", paramLabel = "TEXT", required = true, description = "Why, for the audit log.")
        String reason = "";

        Release(Terminal terminal) {
            super(terminal);
        }

        @Override
        int work(BillingRuns runs) {
            List<ContractBilling.Done> done = runs.oneContract().release(id, terminal.author(reason));
            terminal.tell(Text.of("契約 {0} の保留を解除しました。", "Contract {0} is released.", id));
            return report(
                    done,
                    new Text(
                            "解除を待っていた請求はありません。今すぐ請求するには contract bill を使ってください。",
                            "No bill was waiting for that. To bill it before the next run, use contract bill."));
        }
    }

    @Command(name = "holds", description = "List the contracts that are on hold.")
    static final class Holds implements Callable<Integer> {
        private final Terminal terminal;

        @Mixin
        DataOptions data = new DataOptions();

        Holds(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() {
            try (Session session = data.open(terminal)) {
                ContractBilling billing = session.platform().runs().oneContract();
                Page.forEach(
                        after -> billing.holds(after, 1000),
                        (BillingHold hold) ->
                                terminal.print(hold.contractId() + "  " + LocalDate.ofInstant(hold.since(), Dates.JST)
                                        + "  " + Typed.printable(hold.author().reason())));
            }
            return Terminal.DONE;
        }
    }
}
