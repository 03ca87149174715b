package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ryokin.application.debit.AccountDocument;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.receivables.BankAccount;

/** A bank account in a form, and in words. Its number is never shown again in full. */
final class BankQuestions {
    private BankQuestions() {}

    static Answer<BankAccount> ask(Form form, Optional<BankAccount> old, int longestHolder) {
        form.section("bank.title");
        Question bank = form.field("bank", "bank.code")
                .initially(old.map(BankAccount::bank).orElse(null));
        Question bankName = form.field("bankName", "bank.name")
                .initially(old.map(BankAccount::bankName).orElse(null));
        Question branch = form.field("branch", "bank.branch")
                .startsRow()
                .initially(old.map(BankAccount::branch).orElse(null));
        Question branchName = form.field("branchName", "bank.branch-name")
                .initially(old.map(BankAccount::branchName).orElse(null));
        Question type = form.field("accountType", "bank.type")
                .startsRow()
                .choices(List.of(BankAccount.Type.values()), one -> one, BankQuestions::name)
                .initially(old.map(BankAccount::type).orElse(BankAccount.Type.ORDINARY));
        Question number = form.field("account", "bank.number");
        Question holder = form.field("holder", "bank.holder")
                .hint("bank.holder-hint")
                .initially(old.map(BankAccount::holder).orElse(null));
        return form.document(
                node -> AccountDocument.read(node, longestHolder),
                List.of(bank, branch, type, number, holder),
                List.of(bankName, branchName));
    }

    static Map<String, String> rows(PageBuilder page, BankAccount account) {
        return page.rows(
                "bank.code", (account.bank() + " " + account.bankName()).strip(),
                "bank.branch", (account.branch() + " " + account.branchName()).strip(),
                "bank.type", name(account.type()),
                "bank.number", account.masked(),
                "bank.holder", account.holder());
    }

    static Part.Cell cell(PageBuilder page, BankAccount account) {
        return page.cell(account.bank() + "-" + account.branch() + " "
                        + name(account.type()).in(page.language) + " " + account.masked())
                .noted(account.holder());
    }

    private static Text name(BankAccount.Type type) {
        return message(
                switch (type) {
                    case ORDINARY -> "bank.ordinary";
                    case CURRENT -> "bank.current";
                    case TAX_RESERVE -> "bank.tax-reserve";
                    case OTHER -> "bank.other";
                });
    }
}
