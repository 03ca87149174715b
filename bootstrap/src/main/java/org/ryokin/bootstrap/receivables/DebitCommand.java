package org.ryokin.bootstrap.receivables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.debit.Collector;
import org.ryokin.application.debit.DebitRequest;
import org.ryokin.application.document.Tree;
import org.ryokin.application.storage.Page;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.debit.ZenginRequest;
import org.ryokin.csv.output.WholeFile;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Text;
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
        return print(
                data,
                platform -> (end
                                ? platform.mandates().end(contract, terminal.author("mandate ended"))
                                : account.fields()
                                        .and("customerNumber", number)
                                        .read(node -> platform.mandates().read(contract, node))
                                        .apply(terminal.author("mandate received")))
                        .document());
    }

    @Command(
            name = "request",
            description = "Write the bank's file for a month's unpaid bills that have mandates.",
            sortOptions = false)
    int request(
            @Option(names = "--month", paramLabel = "YYYY-MM", required = true, description = "The bill month.")
                    String month,
            @Option(names = "--on", paramLabel = "DATE", required = true, description = "The debit date.") String day,
            @Option(names = "--output", paramLabel = "FILE", required = true, description = "Where the file goes.")
                    Path output,
            @Mixin DataOptions data) {
        return print(data, platform -> {
            List<DebitRequest> made = new ArrayList<>();
            // The request is stored only after the file has been opened, so that a bad path leaves no open request.
            WholeFile.write(output, out -> {
                made.add(platform.debits()
                        .request(Dates.month(month), Dates.day(day), terminal.author("debit requested")));
                out.write(platform.debits().file(made.get(0).id(), new ZenginRequest()));
            });
            warnIfSample(platform, output);
            return made.get(0).document();
        });
    }

    @Command(name = "show", description = "List the requests, or show one with its failures.")
    int show(
            @Parameters(paramLabel = "ID", arity = "0..1", description = "A request's id.") @Nullable Long id,
            @Option(names = "--output", paramLabel = "FILE", description = "Write an open request's file again.")
                    @Nullable
                    Path output,
            @Mixin DataOptions data) {
        return print(data, platform -> {
            List<Tree> items = new ArrayList<>();
            if (id == null) {
                Page.<DebitRequest>forEach(
                        after -> platform.debits().list(after, 1000), request -> items.add(request.document()));
                return Tree.of("items", items);
            }
            if (output != null) {
                WholeFile.write(output, out -> out.write(platform.debits().file(id, new ZenginRequest())));
                warnIfSample(platform, output);
            }
            Page.<DebitRequest.Item>forEach(
                    after -> platform.debits().items(id, true, after, 1000),
                    item -> items.add(item.document(terminal.language())));
            return platform.debits().get(id).document().and("failures", items);
        });
    }

    @Command(name = "cancel", description = "Withdraw a request that the bank will not carry out.")
    int cancel(
            @Parameters(paramLabel = "ID", description = "The request's id.") long id,
            @Option(names = "--reason", paramLabel = "TEXT", required = true, description = "Why, for the audit log.")
                    String reason,
            @Mixin DataOptions data) {
        return print(
                data,
                platform ->
                        platform.debits().cancel(id, terminal.author(reason)).document());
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
