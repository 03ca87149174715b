package org.ryokin.bootstrap.invoice;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Tree;
import org.ryokin.application.invoice.InvoiceDocument;
import org.ryokin.application.invoice.InvoiceFilter;
import org.ryokin.application.invoice.InvoiceView;
import org.ryokin.application.invoice.Invoices;
import org.ryokin.application.storage.Page;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Fields;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.json.JacksonJson;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ryokin invoice}. */
@Internal
@Command(
        name = "invoice",
        description = "Find, issue and reissue invoices. 'bill' issues the usual ones, and 'statement' prints them.",
        subcommands = {
            InvoiceCommand.Find.class,
            InvoiceCommand.Show.class,
            InvoiceCommand.Waiting.class,
            InvoiceCommand.Issue.class,
            InvoiceCommand.Reissue.class
        })
public final class InvoiceCommand {
    private static final int AT_ONCE = 1_000;

    private InvoiceCommand() {}

    /** What the subcommands share. */
    abstract static class OnInvoices implements Callable<Integer> {
        final Terminal terminal;

        @Option(names = "--json", description = "Print JSON. A list has one object a line.")
        boolean json;

        @Mixin
        DataOptions data = new DataOptions();

        OnInvoices(Terminal terminal) {
            this.terminal = terminal;
        }

        abstract void work(Invoices invoices);

        @Override
        public Integer call() {
            try (Session session = data.open(terminal)) {
                work(session.platform().invoices());
                return Terminal.DONE;
            }
        }

        void print(Tree document, List<Text> lines) {
            if (json) {
                terminal.print(new JacksonJson().write(document));
            } else {
                lines.forEach(terminal::print);
            }
        }

        void show(InvoiceView view) {
            print(InvoiceDocument.withAddress(view), InvoiceText.whole(view));
        }
    }

    @Command(
            name = "list",
            description = "List the invoices that meet every condition, in order of number.",
            sortOptions = false)
    static final class Find extends OnInvoices {
        @Option(names = "--account", paramLabel = "ID")
        @Nullable
        String account;

        @Option(names = "--contract", paramLabel = "ID")
        @Nullable
        String contract;

        @Option(names = "--month", paramLabel = "YYYY-MM", description = "The bill month.")
        @Nullable
        String month;

        @Option(names = "--issued-from", paramLabel = "DATE", description = "The first day of issue.")
        @Nullable
        String issuedFrom;

        @Option(names = "--issued-to", paramLabel = "DATE", description = "The day after the last day of issue.")
        @Nullable
        String issuedTo;

        @Option(names = "--total-from", paramLabel = "YEN", description = "The least total.")
        @Nullable
        String totalFrom;

        @Option(names = "--total-to", paramLabel = "YEN", description = "One yen more than the greatest total.")
        @Nullable
        String totalTo;

        @Option(names = "--all", description = "Also those that were replaced, and cancellations.")
        boolean all;

        Find(Terminal terminal) {
            super(terminal);
        }

        @Override
        void work(Invoices invoices) {
            InvoiceFilter filter = new Fields()
                    .and("accountId", account)
                    .and("contractId", contract)
                    .and("month", month)
                    .and("issuedFrom", issuedFrom)
                    .and("issuedTo", issuedTo)
                    .and("totalFrom", totalFrom)
                    .and("totalTo", totalTo)
                    .and("status", all ? "all" : null)
                    .read(InvoiceFilter::read);
            AtomicLong count = new AtomicLong();
            invoices.forEach(filter, view -> {
                count.incrementAndGet();
                print(InvoiceDocument.summary(view), List.of(InvoiceText.summary(view)));
            });
            terminal.tell(Text.of("請求書は {0} 件です。", "{0} invoice(s).", count));
        }
    }

    @Command(name = "show", description = "Show an invoice's figures.")
    static final class Show extends OnInvoices {
        @Parameters(paramLabel = "NUMBER")
        long number;

        Show(Terminal terminal) {
            super(terminal);
        }

        @Override
        void work(Invoices invoices) {
            show(invoices.get(number));
        }
    }

    @Command(
            name = "waiting",
            description = "List the combined invoices that wait, and the contracts that hold them up.")
    static final class Waiting extends OnInvoices {
        @Option(names = "--account", paramLabel = "ID")
        @Nullable
        String account;

        Waiting(Terminal terminal) {
            super(terminal);
        }

        @Override
        void work(Invoices invoices) {
            AtomicLong count = new AtomicLong();
            Page.forEach(after -> invoices.waiting(account, after, AT_ONCE), waiting -> {
                count.incrementAndGet();
                print(InvoiceDocument.of(waiting, terminal.language()), InvoiceText.of(waiting));
            });
            terminal.tell(Text.of("発行待ちの請求書は {0} 件です。", "{0} invoice(s) waiting.", count));
        }
    }

    @Command(name = "issue", description = "Issue an invoice now that would otherwise wait.", sortOptions = false)
    static final class Issue extends OnInvoices {
        @CommandLine.ArgGroup(multiplicity = "1")
        Target target = new Target();

        @Option(names = "--dry-run", description = "Show what would be issued, and issue nothing.")
        boolean dryRun;

        @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the audit log.")
        String reason = "invoice issued on demand";

        static final class Target {
            @CommandLine.ArgGroup(exclusive = false)
            @Nullable
            OfAccount account;

            @Option(
                    names = "--contract",
                    paramLabel = "ID",
                    description = "Its interest and fees, without waiting for its next bill.")
            @Nullable
            String contract;
        }

        static final class OfAccount {
            @Option(
                    names = "--account",
                    paramLabel = "ID",
                    required = true,
                    description = "Its combined invoice, without the contracts that hold it up.")
            String id = "";

            @Option(names = "--month", paramLabel = "YYYY-MM", description = "Default: every month that waits.")
            @Nullable
            String month;
        }

        Issue(Terminal terminal) {
            super(terminal);
        }

        @Override
        void work(Invoices invoices) {
            Author author = terminal.author(reason);
            OfAccount account = target.account;
            Function<Invoices, List<InvoiceView>> issue = account == null
                    ? with -> with.issueCharges(requireNonNull(target.contract), author)
                    : with -> with.issueWaiting(
                            account.id, account.month == null ? null : Dates.month(account.month), author);
            (dryRun ? invoices.preview(issue) : issue.apply(invoices)).forEach(this::show);
            if (dryRun) {
                terminal.tell(new Text("試行のため、何も発行していません。", "This was a dry run, and nothing was issued."));
            }
        }
    }

    @Command(
            name = "reissue",
            description = "Record a copy (再発行) of an invoice, or replace it with one that is addressed anew.")
    static final class Reissue extends OnInvoices {
        @Parameters(paramLabel = "NUMBER")
        long number;

        @Option(
                names = "--readdress",
                description = "Issue a linked invoice with the corrected name, and today's address and issuer.")
        boolean readdress;

        @Option(names = "--reason", paramLabel = "TEXT", required = true, description = "Why, for the audit log.")
        String reason = "";

        Reissue(Terminal terminal) {
            super(terminal);
        }

        @Override
        void work(Invoices invoices) {
            Author author = terminal.author(reason);
            InvoiceView view = readdress ? invoices.readdress(number, author) : invoices.copy(number, author);
            show(view);
            terminal.tell(Text.of(
                    "ryokin statement --invoice {0}{1} で印刷できます。",
                    "Print it with ryokin statement --invoice {0}{1}.",
                    String.valueOf(view.invoice().number()),
                    readdress ? "" : " --copy"));
        }
    }
}
