package org.ryokin.bootstrap.receivables;

import java.io.BufferedInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.debit.AccountDocument;
import org.ryokin.application.debit.Collector;
import org.ryokin.application.debit.DebitOrder;
import org.ryokin.application.debit.DebitRequest;
import org.ryokin.application.debit.Debits;
import org.ryokin.application.debit.Mandate;
import org.ryokin.application.debit.OmissionDocument;
import org.ryokin.application.debit.ResultGroup;
import org.ryokin.application.document.Tree;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.storage.Page;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.debit.ZenginRequest;
import org.ryokin.csv.debit.ZenginResult;
import org.ryokin.csv.output.WholeFile;
import org.ryokin.csv.table.InputFile;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.debit.Omission;
import org.ryokin.domain.receivables.BankAccount;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ryokin debit}. */
@Command(
        name = "debit",
        description = "Direct debit: mandates and request files. Results come in by 'import debit-results'.",
        synopsisSubcommandLabel = "COMMAND")
public final class DebitCommand {
    private final Terminal terminal;

    DebitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Command(name = "collector", description = "Set your own account, and your code at its bank.", sortOptions = false)
    int collector(
            @Option(
                            names = "--consignor-code",
                            paramLabel = "CODE",
                            required = true,
                            description = "委託者コード: up to 10 digits.")
                    String code,
            @Mixin AccountFlags account,
            @Mixin DataOptions data) {
        Collector collector = account.fields().and("consignorCode", code).read(Collector::read);
        return print(data, platform -> {
            platform.debits().set(collector, terminal.author("collector set"));
            return collector.document();
        });
    }

    @Command(name = "mandate", description = "Set or end a contract's mandate.", sortOptions = false)
    int mandate(
            @Parameters(paramLabel = "CONTRACT", description = "The contract's id.") String contract,
            @Mixin AccountFlags account,
            @Option(
                            names = "--customer-number",
                            paramLabel = "DIGITS",
                            description = "顧客番号, where the bank already has one.")
                    @Nullable
                    String number,
            @Option(names = "--end", description = "End the mandate.") boolean end,
            @Mixin DataOptions data) {
        return print(data, platform -> {
            Mandate mandate = end
                    ? platform.mandates().end(contract, terminal.author("mandate ended"))
                    : account.fields()
                            .and("customerNumber", number)
                            .read(node -> platform.mandates().read(contract, node))
                            .apply(terminal.author("mandate received"));
            warnOfOldMandates(platform, List.of(contract));
            return mandate.document();
        });
    }

    @Command(
            name = "account-mandate",
            description = "Set one bank account as the mandate of all an account's contracts.",
            sortOptions = false)
    int accountMandate(
            @Parameters(paramLabel = "ACCOUNT", description = "The account's id.") String id,
            @Mixin AccountFlags flags,
            @Option(names = "--dry-run", description = "Show what would change, and store nothing.") boolean dryRun,
            @Mixin DataOptions data) {
        BankAccount account = flags.fields().read(node -> AccountDocument.read(node, AccountDocument.HOLDER));
        return print(data, platform -> {
            List<String> contracts =
                    platform.accounts().contractsOf(platform.accounts().get(id).id());
            if (dryRun) {
                return Tree.of(
                        "items",
                        platform.mandates().preview(contracts, account).stream()
                                .map(one -> one.document(terminal.language()))
                                .toList());
            }
            List<Mandate> set = platform.mandates().setAll(contracts, account, terminal.author("mandate received"));
            warnOfOldMandates(platform, contracts);
            return Tree.of("items", set.stream().map(Mandate::document).toList());
        });
    }

    @Command(
            name = "request",
            description = "Ask for what is owed for a month on contracts that have mandates.",
            sortOptions = false)
    int request(
            @Option(names = "--month", paramLabel = "YYYY-MM", required = true, description = "The bill month.")
                    String month,
            @Option(names = "--on", paramLabel = "DATE", required = true, description = "The debit date.") String day,
            @Option(
                            names = "--arrears",
                            description =
                                    "Also ask for earlier months, opening balances, and invoices for interest and fees.")
                    boolean arrears,
            @Option(
                            names = "--output",
                            paramLabel = "FILE",
                            description =
                                    "Write the bank's file now, which fixes it. Or fetch it later with 'debit show'.")
                    @Nullable
                    Path output,
            @Option(
                            names = "--dry-run",
                            description = "Show what would be asked for and left out. Store and write nothing.")
                    boolean dryRun,
            @Mixin DataOptions data) {
        DebitOrder order = new DebitOrder(Dates.month(month), Dates.day(day), arrears);
        return print(data, platform -> {
            if (dryRun) {
                return platform.debits().preview(order, Integer.MAX_VALUE).document(terminal.language());
            }
            LongSupplier make = () -> platform.debits()
                    .request(order, terminal.author("debit requested"))
                    .id();
            long id = output == null ? make.getAsLong() : fetch(platform, make, output);
            if (output == null) {
                terminal.tell(Text.of(
                        "銀行に送るファイルは ryokin debit show {0} --output FILE で取得します。",
                        "Fetch the bank's file with 'ryokin debit show {0} --output FILE'.", String.valueOf(id)));
            }
            if (order.day().isBefore(platform.audit().today())) {
                terminal.tell(Text.of(
                        "警告: 振替日 {0} は過ぎています。誤りなら依頼を取り消してください。",
                        "warning: the debit day, {0}, has passed. If that is a slip, cancel the request.",
                        order.day()));
            }
            return platform.debits().get(id).document().and("leftOut", leftOut(platform, id));
        });
    }

    @Command(
            name = "show",
            description = "List the requests, or show one with its failures, what it left out, and its warnings.")
    int show(
            @Parameters(paramLabel = "ID", arity = "0..1", description = "A request's id.") @Nullable Long id,
            @Option(
                            names = "--output",
                            paramLabel = "FILE",
                            description =
                                    "Write an open request's file. The first time, it is checked against the ledger.")
                    @Nullable
                    Path output,
            @Mixin DataOptions data) {
        return print(data, platform -> {
            Debits debits = platform.debits();
            if (id == null) {
                return Tree.of("items", all(debits::list, DebitRequest::document));
            }
            if (output != null) {
                fetch(platform, () -> id, output);
            }
            DebitRequest request = debits.get(id);
            List<Tree> warnings = all((after, limit) -> debits.warnings(id, after, limit), this::document);
            if (request.fetched() && !warnings.isEmpty()) {
                terminal.tell(Text.of(
                        "警告: ファイルの確定後に {0} 件の振替に変更がありました。warnings を確認してください。",
                        "warning: {0} of the debits have changed since the file was fixed. See 'warnings'.",
                        warnings.size()));
            }
            return request.document()
                    .and(
                            "failures",
                            all(
                                    (after, limit) -> debits.debitsOf(id, true, after, limit),
                                    debit -> debit.itemDocument(terminal.language())))
                    .and("leftOut", leftOut(platform, id))
                    .and("warnings", warnings);
        });
    }

    @Command(name = "cancel", description = "Withdraw a request that the bank will not carry out.")
    int cancel(
            @Parameters(paramLabel = "ID", description = "The request's id.") long id,
            @Option(names = "--reason", paramLabel = "TEXT", required = true, description = "Why, for the audit log.")
                    String reason,
            @Mixin DataOptions data) {
        return print(data, platform -> stopped(platform.debits().cancel(id, terminal.author(reason))));
    }

    @Command(name = "withdraw", description = "Withdraw one contract's debit from an open request.")
    int withdraw(
            @Parameters(index = "0", paramLabel = "ID", description = "The request's id.") long id,
            @Parameters(index = "1", paramLabel = "CONTRACT", description = "The contract's id.") String contract,
            @Option(names = "--reason", paramLabel = "TEXT", required = true, description = "Why, for the audit log.")
                    String reason,
            @Mixin DataOptions data) {
        return print(data, platform -> stopped(platform.debits().withdraw(id, contract, terminal.author(reason))));
    }

    @Command(
            name = "result",
            description = "Load a result for one request, where 'import debit-results' cannot tell which it answers.")
    int result(
            @Parameters(index = "0", paramLabel = "ID", description = "The request's id.") long id,
            @Parameters(index = "1", paramLabel = "FILE", description = "The bank's result file.") Path file,
            @Option(names = "--dry-run", description = "Show what would be recorded, and store nothing.")
                    boolean dryRun,
            @Mixin DataOptions data) {
        List<ResultGroup> groups = ZenginResult.groups(
                new InputFile(file.toString(), () -> new BufferedInputStream(Files.newInputStream(file))));
        try (Session session = data.open(terminal)) {
            ImportReport report =
                    session.platform().debits().settleAs(id, groups, dryRun, terminal.author("debit result"));
            terminal.print(session.platform().json().writePretty(report.document(terminal.language())));
            return report.faultCount() == 0 ? Terminal.DONE : Terminal.REFUSED;
        }
    }

    @Command(name = "failures", description = "List the failed debits that are still unpaid.")
    int failures(@Mixin DataOptions data) {
        return print(
                data,
                platform -> Tree.of(
                        "items",
                        all(
                                platform.debits().history()::unpaidFailures,
                                failure -> failure.document(terminal.language()))));
    }

    @Command(name = "history", description = "List a contract's debits, newest first.")
    int history(
            @Parameters(paramLabel = "CONTRACT", description = "The contract's id.") String contract,
            @Mixin DataOptions data) {
        return print(data, platform -> {
            platform.contracts().get(contract);
            return Tree.of(
                    "items",
                    all(
                            (after, limit) -> platform.debits().history().of(contract, after, limit),
                            debit -> debit.document(terminal.language())));
        });
    }

    /** The request is made and fixed only after the file has been opened, so that a bad path changes nothing. */
    private long fetch(Platform platform, LongSupplier request, Path output) {
        AtomicLong id = new AtomicLong();
        WholeFile.write(output, out -> {
            id.set(request.getAsLong());
            out.write(platform.debits().file(id.get(), new ZenginRequest(), terminal.author("debit file fetched")));
        });
        warnIfSample(platform, output);
        return id.get();
    }

    private Tree stopped(DebitRequest request) {
        if (request.fetched()) {
            terminal.tell(Text.of(
                    "警告: 依頼 {0} のファイルは取得済みです。送信済みなら、銀行にも停止を依頼してください。",
                    "warning: request {0}'s file has been fetched. If it was sent, ask the bank to stop this too.",
                    String.valueOf(request.id())));
        }
        return request.document();
    }

    private void warnOfOldMandates(Platform platform, List<String> contracts) {
        platform.debits().history().underWay(contracts).values().stream()
                .flatMap(List::stream)
                .filter(debit -> debit.fetched()
                        && !platform.mandates()
                                .find(debit.contractId())
                                .equals(Optional.of(debit.item().mandate())))
                .forEach(debit -> terminal.tell(Text.of(
                        "警告: 取得済みの依頼 {0} は、契約 {1} の {2} 円を {3} に以前の口座から振り替えます。止めるには取り下げて、銀行に連絡してください。",
                        "warning: request {0} has been fetched, and takes {2} yen for contract {1} from the old account on {3}. To stop that, withdraw it and tell the bank.",
                        String.valueOf(debit.request()),
                        Typed.quote(debit.contractId()),
                        debit.yen(),
                        debit.day())));
    }

    private List<Tree> leftOut(Platform platform, long id) {
        return all((after, limit) -> platform.debits().leftOut(id, after, limit), this::document);
    }

    private Tree document(Omission omission) {
        return OmissionDocument.of(omission, terminal.language());
    }

    private static <T> List<Tree> all(BiFunction<String, Integer, Page<T>> pages, Function<T, Tree> document) {
        List<Tree> items = new ArrayList<>();
        Page.forEach(after -> pages.apply(after, 1000), item -> items.add(document.apply(item)));
        return items;
    }

    /** The bank's format has no place to say that a file is not real. */
    private void warnIfSample(Platform platform, Path file) {
        if (platform.settings().isSample()) {
            terminal.tell(Text.of(
                    "警告: {0} はリハーサルまたはデモの見本です。銀行に送らないでください。送ると実際に引き落とされます。",
                    "warning: {0} is a sample (見本) from a rehearsal or a demo. Do not send it to the bank, which would carry it out.",
                    file));
        }
    }

    private int print(DataOptions data, Function<Platform, Tree> work) {
        try (Session session = data.open(terminal)) {
            terminal.print(session.platform().json().writePretty(work.apply(session.platform())));
            return Terminal.DONE;
        }
    }
}
