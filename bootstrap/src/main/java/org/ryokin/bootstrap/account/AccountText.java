package org.ryokin.bootstrap.account;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.account.AccountErasure;
import org.ryokin.application.account.AccountRevision;
import org.ryokin.application.account.ErasureStore;
import org.ryokin.application.account.FoundAccount;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.account.Contact;
import org.ryokin.domain.account.Placement;
import org.ryokin.domain.account.WayToPay;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;

/** Accounts and erasures in words, for the terminal. */
final class AccountText {
    private AccountText() {}

    static Text line(FoundAccount found) {
        return Text.of(Typed.printable(found.account().id() + "  "
                + found.account().names().latest() + "  " + String.join(" ", found.contracts())));
    }

    static Text line(AccountRevision revision) {
        return Text.of(Typed.printable(String.join(
                "  ",
                String.valueOf(revision.account().revision()),
                LocalDate.ofInstant(revision.at(), Dates.JST).toString(),
                revision.account().names().latest(),
                revision.author().actor(),
                revision.author().reason())));
    }

    static List<Text> of(Account account, Collection<Placement> contracts) {
        List<Text> lines = new ArrayList<>();
        lines.add(Text.of("アカウント {0}（第 {1} 版）", "Account {0}, revision {1}", account.id(), account.revision()));
        add(lines, "名義", "Name", account.names().first());
        account.names().changes().forEach((from, name) -> add(lines, from + " からの名義", "Name from " + from, name));
        Contact contact = account.contact();
        add(lines, "フリガナ", "Kana", contact.kana());
        add(lines, "郵便番号", "Postcode", contact.postcode());
        add(lines, "住所", "Address", contact.address());
        add(lines, "メール", "Email", contact.email());
        add(lines, "電話", "Phone", contact.phone());
        add(lines, "請求書", "Invoices", account.invoiceMode().code());
        WayToPay way = account.wayToPay();
        add(lines, "支払方法", "Way to pay", way == null ? null : way.code());
        add(lines, "振込依頼人コード", "Payer code", account.payerCode());
        contracts.stream()
                .sorted(Comparator.comparing(Placement::contractId))
                .forEach(one -> add(
                        lines,
                        "契約",
                        "Contract",
                        (one.contractId() + "  " + requireNonNullElse(one.siteAddress(), "")).strip()));
        if (account.erased()) {
            lines.add(new Text("連絡先と口座は消去済みです。", "Its contact and bank details have been erased."));
        }
        return lines;
    }

    static List<Text> of(AccountErasure.Preview preview, boolean done) {
        ErasureStore.Copies copies = preview.copies();
        List<Text> lines = new ArrayList<>();
        lines.add(Text.of(
                "アカウント {0} で{6}: 連絡先 {1} 件、需要場所 {2} 件、口座振替の登録 {3} 件、過去の振替の口座 {4} 件、ジョブの結果 {5} 件。",
                "{6} account {0}: {1} set(s) of contact details, {2} site address(es), the bank details of {3} mandate(s) and {4} debit(s), and the files of {5} job(s).",
                preview.account().id(),
                copies.contacts(),
                copies.siteAddresses(),
                copies.mandates(),
                copies.debits(),
                copies.jobs(),
                done ? new Text("消去したもの", "Erased from") : new Text("消去するもの", "To be erased from")));
        lines.add(new Text(
                "名義、請求、請求書、台帳は残ります。過去のバックアップは変わりません。",
                "Names, bills, invoices and ledgers stay, and earlier backups do not change."));
        if (!preview.formerAccounts().isEmpty()) {
            lines.add(Text.of(
                    "契約が以前に属したアカウント {0} の連絡先は残ります。同じお客さまなら、別に消去してください。",
                    "Its contracts were once in {0}, whose contact details stay. If that is the same customer, erase those too.",
                    preview.formerAccounts()));
        }
        preview.obstacles().forEach(problem -> lines.add(problem.message()));
        return lines;
    }

    private static void add(List<Text> lines, String ja, String en, @Nullable String value) {
        if (value != null) {
            lines.add(Text.of("  {0}: {1}", "  {0}: {1}", new Text(ja, en), Typed.printable(value)));
        }
    }
}
