package org.ryokin.bootstrap.receivables;

import org.jspecify.annotations.Nullable;
import org.ryokin.bootstrap.terminal.Fields;
import picocli.CommandLine.Option;

/** The options that describe a bank account. */
final class AccountFlags {
    @Option(names = "--bank", paramLabel = "CODE", description = "The bank's 4 digits.")
    @Nullable
    String bank;

    @Option(names = "--bank-name", paramLabel = "KANA", description = "Optional.")
    @Nullable
    String bankName;

    @Option(names = "--branch", paramLabel = "CODE", description = "The branch's 3 digits.")
    @Nullable
    String branch;

    @Option(names = "--branch-name", paramLabel = "KANA", description = "Optional.")
    @Nullable
    String branchName;

    @Option(
            names = "--account-type",
            paramLabel = "TYPE",
            description = "ordinary (the default), current, tax-reserve or other.")
    @Nullable
    String type;

    @Option(names = "--account", paramLabel = "NUMBER", description = "Up to 7 digits.")
    @Nullable
    String account;

    @Option(names = "--holder", paramLabel = "KANA", description = "The name as the bank has it.")
    @Nullable
    String holder;

    Fields fields() {
        return new Fields()
                .and("bank", bank)
                .and("bankName", bankName)
                .and("branch", branch)
                .and("branchName", branchName)
                .and("accountType", type)
                .and("account", account)
                .and("holder", holder);
    }
}
