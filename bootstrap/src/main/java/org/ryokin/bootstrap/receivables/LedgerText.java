package org.ryokin.bootstrap.receivables;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.audit.Author;
import org.ryokin.application.receivables.LedgerDocument;
import org.ryokin.application.receivables.LedgerView;
import org.ryokin.application.tariff.Sources;
import org.ryokin.bootstrap.terminal.Columns;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.receivables.BadDebt;
import org.ryokin.domain.receivables.Due;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;

/** A ledger for a terminal: its postings, what is due when, and the working of each month. */
record LedgerText(LedgerView view, Terminal terminal) {
    void print() {
        printPostings();
        printDues();
        view.ledger().badDebts().forEach(this::print);
        view.ledger().months().forEach(this::print);
    }

    void printPostings() {
        Columns table =
                new Columns().row(heads("日付,種類,番号,料金月,金額,残高,記録者,備考", "Day,Kind,Id,Month,Amount,Balance,By,Note"));
        long balance = 0;
        for (Posting posting : view.ledger().postings()) {
            balance += posting.amount();
            Author author = posting instanceof Posting.Entry ? view.authors().get(posting.id()) : null;
            table.row(
                    posting.day().toString(),
                    say(LedgerDocument.kind(posting)),
                    posting.id() < 0 ? say(new Text("新規", "new")) : String.valueOf(posting.id()),
                    Objects.toString(posting.month(), ""),
                    number(posting.amount()),
                    number(balance),
                    author == null ? "" : Typed.printable(author.actor()),
                    posting instanceof Posting.Entry entry ? Typed.printable(note(entry, author)) : "");
        }
        table.lines().forEach(terminal::print);
    }

    void printDues() {
        Ledger ledger = view.ledger();
        List<Due> overdue = view.overdue();
        terminal.print("");
        terminal.print(Text.of(
                "残高 {0}（期日超過 {1}、未請求 {2}、預り金 {3}）",
                "Balance {0} (overdue {1}, unclaimed {2}, credit {3})",
                number(ledger.balance()),
                number(Due.sum(overdue.stream())),
                number(ledger.unclaimed()),
                number(ledger.credit())));
        if (ledger.dues().isEmpty()) {
            return;
        }
        Columns table = new Columns().row(heads("支払期日,内容,料金月,未払額,", "Due,For,Month,Unpaid,"));
        for (Due due : ledger.dues()) {
            table.row(
                    Objects.toString(due.day(), say(new Text("未請求", "unclaimed"))),
                    say(LedgerDocument.kind(due)),
                    Objects.toString(due.month(), ""),
                    number(due.amount()),
                    overdue.contains(due) ? say(new Text("期日超過", "overdue")) : "");
        }
        table.lines().forEach(terminal::print);
    }

    static String number(long yen) {
        return Figures.number(Exact.of(yen), 0);
    }

    private void print(BadDebt debt) {
        terminal.print("");
        terminal.print(Text.of(
                "貸倒償却 {0}（{1}）: 償却額 {2}、回収額 {3}",
                "Write-off {0} of {1}: gives up {2}, recovered {3}",
                String.valueOf(debt.entry()),
                debt.day(),
                number(BadDebt.amount(debt.givenUp())),
                number(BadDebt.amount(debt.recovered()))));
        debt.givenUp().forEach(part -> terminal.print(Text.of("  償却: {0}", "  given up: {0}", taxed(part))));
        debt.recovered().forEach(part -> terminal.print(Text.of("  回収: {0}", "  recovered: {0}", taxed(part))));
    }

    private static Text taxed(BadDebt.Part part) {
        String yen = number(part.amount());
        return switch (part.treatment().taxClass()) {
            case TAXED ->
                Text.of(
                        "{0}（{1}%対象、うち消費税 {2}）",
                        "{0} taxed at {1}%, with tax of {2}",
                        yen,
                        String.valueOf(part.treatment().percent()),
                        number(part.tax()));
            case UNTAXED -> Text.of("{0}（消費税なし）", "{0} with no tax", yen);
            case UNKNOWN -> Text.of("{0}（開始残高のため消費税額は不明）", "{0} of opening arrears, whose tax is unknown", yen);
        };
    }

    private void print(Ledger.Month month) {
        terminal.print("");
        terminal.print(Text.of(
                "{0}分: 請求 {1}、入金 {2}、延滞利息 {3}",
                "{0}: billed {1}, paid {2}, late interest {3}",
                month.bill().month(),
                number(month.bill().amounts().total()),
                number(month.paid()),
                number(month.interest())));
        terminal.print(Text.of("  支払期日: {0}", "  due: {0}", LedgerDocument.dueSteps(month.first())));
        LocalDate due = month.due();
        if (due != null && !due.equals(month.first().bill().dueDate())) {
            terminal.print(Text.of("  現在の支払期日: {0}", "  now due on {0}", due));
        }
        Optional.ofNullable(month.working()).ifPresent(interest -> {
            LedgerDocument.steps(interest, terminal.language()).forEach(step -> terminal.print("  " + step));
            interest.sources().forEach(source -> terminal.print("  " + say(Sources.citation(source))));
        });
    }

    private String note(Posting.Entry entry, @Nullable Author author) {
        Posting.Particulars more = entry.particulars();
        List<Text> notes = new ArrayList<>();
        if (view.ledger().isReversed(entry.id())) {
            notes.add(new Text("取消済み", "reversed"));
        }
        Optional.ofNullable(entry.reverses()).ifPresent(id -> notes.add(Text.of("記録 {0} の取消", "undoes {0}", id)));
        Optional.ofNullable(more.otherContract())
                .ifPresent(other -> notes.add(
                        entry.amount() > 0 ? Text.of("{0} へ", "to {0}", other) : Text.of("{0} から", "from {0}", other)));
        if (more.taxExempt()) {
            notes.add(new Text("消費税なし", "no tax"));
        }
        Optional.ofNullable(more.soldOn()).ifPresent(day -> notes.add(Text.of("売上日 {0}", "sold on {0}", day)));
        Optional.ofNullable(more.due()).ifPresent(day -> notes.add(Text.of("支払期日 {0}", "due on {0}", day)));
        Optional.ofNullable(author).ifPresent(by -> notes.add(Text.of(by.reason())));
        return say(Text.join("; ", notes));
    }

    private String[] heads(String ja, String en) {
        return say(new Text(ja, en)).split(",", -1);
    }

    private String say(Text text) {
        return text.in(terminal.language());
    }

    static Text alreadyHeld(Posting.Entry entry, Platform platform) {
        return Text.of(
                "同じ内容が記録 {0} として登録済み{1}で、追加していません。別のものなら --reference で別の値を指定してください。",
                "This is already held as entry {0}{1}, and nothing was added. For a second one, give it a --reference of its own.",
                entry.id(),
                platform.receivables().isReversed(entry.id()) ? new Text("（取消済み）", " (since reversed)") : Text.of(""));
    }
}
