package org.ryokin.bootstrap.account;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.account.AccountErasure;
import org.ryokin.application.account.AccountRevision;
import org.ryokin.application.account.CustomerAccountDocument;
import org.ryokin.application.account.FoundAccount;
import org.ryokin.application.contract.ContractDocument;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.application.storage.Page;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.json.JacksonJson;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.account.AccountDetails;
import org.ryokin.domain.account.ContactForms;
import org.ryokin.domain.account.PlacementOrder;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ryokin account}. */
@Internal
@Command(
        name = "account",
        description = "Find, open, change or erase an account: who pays, and where papers go.",
        synopsisSubcommandLabel = "COMMAND")
public final class AccountCommand {
    private static final String WHY = "Why, for the audit log.";
    private static final int AT_ONCE = 1_000;

    private final Terminal terminal;

    /** What the subcommands share. */
    static final class Flags {
        @Option(names = "--json", description = "Print the result as JSON.")
        boolean json;

        @Mixin
        DataOptions data = new DataOptions();
    }

    AccountCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Command(
            name = "find",
            description =
                    "List the accounts with a name, kana, id, phone, email, payer code, contract or supply point.")
    int find(@Parameters(paramLabel = "TEXT") String text, @Mixin Flags flags) {
        return with(flags, platform -> {
            List<FoundAccount> found = new ArrayList<>();
            Page.forEach(
                    after -> platform.accounts().search(text, after, AT_ONCE), (FoundAccount one) -> found.add(one));
            print(
                    flags,
                    Tree.of(
                            "items",
                            found.stream().map(CustomerAccountDocument::of).toList()),
                    found.stream().map(AccountText::line).toList());
            if (found.isEmpty()) {
                terminal.tell(new Text("該当するアカウントはありません。", "No account was found."));
            }
            return Terminal.DONE;
        });
    }

    @Command(name = "show", description = "Show an account and its contracts.")
    int show(@Parameters(paramLabel = "ACCOUNT") String id, @Mixin Flags flags) {
        return showing(flags, platform -> platform.accounts().get(id));
    }

    @Command(name = "history", description = "List an account's revisions, with who made each and why.")
    int history(@Parameters(paramLabel = "ACCOUNT") String id, @Mixin Flags flags) {
        return with(flags, platform -> {
            List<AccountRevision> revisions = platform.accounts().history(id);
            print(
                    flags,
                    Tree.of(
                            "items",
                            revisions.stream().map(CustomerAccountDocument::of).toList()),
                    revisions.stream().map(AccountText::line).toList());
            return Terminal.DONE;
        });
    }

    @Command(name = "open", description = "Open an account.", sortOptions = false)
    int open(
            @Parameters(paramLabel = "ACCOUNT") String id,
            @Option(names = "--name", paramLabel = "NAME", required = true, description = "Who pays.") String name,
            @Mixin DetailFlags details,
            @Option(names = "--reason", paramLabel = "TEXT", defaultValue = "new account", description = WHY)
                    String reason,
            @Mixin Flags flags) {
        AccountDetails given = details.over(Account.named(id, ContractDocument.name(name)));
        return showing(flags, platform -> platform.accounts().changes().open(id, given, terminal.author(reason)));
    }

    @Command(
            name = "set",
            description = "Change the details that are given. An empty value removes one.",
            sortOptions = false)
    int set(
            @Parameters(paramLabel = "ACCOUNT") String id,
            @Mixin DetailFlags details,
            @Option(names = "--reason", paramLabel = "TEXT", required = true, description = WHY) String reason,
            @Mixin Flags flags) {
        return showing(flags, platform -> {
            Account old = platform.accounts().get(id);
            return platform.accounts()
                    .changes()
                    .correct(id, revision -> revision == old.revision(), details.over(old), terminal.author(reason));
        });
    }

    @Command(
            name = "change-name",
            description = "Record a change of name (名義変更), which holds from a day.",
            sortOptions = false)
    int changeName(
            @Parameters(paramLabel = "ACCOUNT") String id,
            @Option(names = "--name", paramLabel = "NAME", required = true, description = "The new name.") String name,
            @Option(names = "--on", paramLabel = "DATE", required = true, description = "Its first day.") String on,
            @Option(names = "--kana", paramLabel = "TEXT", description = "Its reading.") @Nullable String kana,
            @Option(names = "--reason", paramLabel = "TEXT", required = true, description = WHY) String reason,
            @Mixin Flags flags) {
        return showing(
                flags,
                platform -> platform.accounts()
                        .changes()
                        .changeName(
                                id,
                                revision -> true,
                                Dates.day(on),
                                ContractDocument.name(name),
                                kana == null ? null : ContactForms.kana(kana),
                                terminal.author(reason)));
    }

    @Command(
            name = "correct-name",
            description = "Correct a misspelt name, for all the time that it holds.",
            sortOptions = false)
    int correctName(
            @Parameters(paramLabel = "ACCOUNT") String id,
            @Option(names = "--name", paramLabel = "NAME", required = true, description = "The right spelling.")
                    String name,
            @Option(
                            names = "--on",
                            paramLabel = "DATE",
                            description = "A day on which it holds. Default: the latest name.")
                    @Nullable
                    String on,
            @Option(names = "--reason", paramLabel = "TEXT", required = true, description = WHY) String reason,
            @Mixin Flags flags) {
        return showing(
                flags,
                platform -> platform.accounts()
                        .changes()
                        .correctName(
                                id,
                                revision -> true,
                                on == null ? null : Dates.day(on),
                                ContractDocument.name(name),
                                terminal.author(reason)));
    }

    @Command(
            name = "add",
            description = "Put a contract in an account, or give it a site address.",
            sortOptions = false)
    int add(
            @Parameters(
                            index = "0",
                            paramLabel = "ACCOUNT",
                            description = "The contract's own id makes it its own account.")
                    String id,
            @Parameters(index = "1", paramLabel = "CONTRACT") String contract,
            @Option(
                            names = "--site-address",
                            paramLabel = "TEXT",
                            description = "The place supplied. Empty removes it.")
                    @Nullable
                    String site,
            @Option(names = "--reason", paramLabel = "TEXT", required = true, description = WHY) String reason,
            @Mixin Flags flags) {
        PlacementOrder order =
                new PlacementOrder(id, site == null ? null : site.isBlank() ? "" : ContactForms.address(site));
        return showing(flags, platform -> {
            platform.contracts().place(contract, revision -> true, order, terminal.author(reason));
            return platform.accounts().get(id);
        });
    }

    @Command(
            name = "erase",
            description = "Erase a settled account's contact and bank details, for good.",
            sortOptions = false)
    int erase(
            @Parameters(paramLabel = "ACCOUNT") String id,
            @Option(names = "--dry-run", description = "Say what would be erased, or why it cannot be.") boolean dryRun,
            @Option(
                            names = "--reason",
                            paramLabel = "TEXT",
                            description = "Why, for the audit log. Needed unless --dry-run.")
                    @Nullable
                    String reason,
            @Mixin Flags flags) {
        if (!dryRun && reason == null) {
            throw Node.fault("消去には --reason が必要です。", "An erasure needs a --reason.")
                    .refusal();
        }
        return with(flags, platform -> {
            AccountErasure erasure = platform.accounts().erasure();
            AccountErasure.Preview result =
                    dryRun ? erasure.preview(id) : erasure.erase(id, terminal.author(requireNonNull(reason)));
            print(flags, CustomerAccountDocument.of(result, terminal.language()), AccountText.of(result, !dryRun));
            return result.obstacles().isEmpty() ? Terminal.DONE : Terminal.REFUSED;
        });
    }

    private int showing(Flags flags, Function<Platform, Account> work) {
        return with(flags, platform -> {
            Account account = work.apply(platform);
            List<String> contracts = platform.accounts().contractsOf(account.id());
            print(
                    flags,
                    CustomerAccountDocument.of(new FoundAccount(account, contracts)),
                    AccountText.of(
                            account, platform.accounts().placements(contracts).values()));
            return Terminal.DONE;
        });
    }

    private int with(Flags flags, ToIntFunction<Platform> work) {
        try (Session session = flags.data.open(terminal)) {
            return work.applyAsInt(session.platform());
        }
    }

    private void print(Flags flags, Tree document, List<Text> lines) {
        if (flags.json) {
            terminal.print(new JacksonJson().writePretty(document));
        } else {
            lines.forEach(terminal::print);
        }
    }
}
