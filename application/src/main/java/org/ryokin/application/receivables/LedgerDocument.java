package org.ryokin.application.receivables;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.amount.WorkingSteps;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Tree;
import org.ryokin.application.tariff.Sources;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.billing.DueDate;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.receivables.BadDebt;
import org.ryokin.domain.receivables.Due;
import org.ryokin.domain.receivables.LateInterest;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.Source;

/** Ledgers, due dates and interest, in words and as JSON. */
public final class LedgerDocument {
    private LedgerDocument() {}

    public static Tree of(String contract, Ledger ledger, Language language) {
        return of(contract, ledger, Map.of(), language);
    }

    /** A ledger with its entries' authors, and what is overdue. */
    @Internal
    public static Tree of(LedgerView view, Language language) {
        List<Due> overdue = view.overdue();
        return of(view.contractId(), view.ledger(), view.authors(), language)
                .and("overdue", Due.sum(overdue.stream()))
                .and(
                        "dues",
                        view.ledger().dues().stream()
                                .map(due -> of(due).and("overdue", overdue.contains(due)))
                                .toList())
                .and(
                        "writeOffs",
                        view.ledger().badDebts().stream()
                                .map(LedgerDocument::of)
                                .toList());
    }

    @Internal
    public static Tree of(Adjustments.Outcome preview, Language language) {
        return Tree.of("alreadyHeld", !preview.recorded().isNew())
                .and("entry", of(preview.recorded().entry()))
                .and("balanceBefore", preview.balanceBefore())
                .and("ledger", of(preview.after(), language));
    }

    @Internal
    public static Tree of(AccountMoney.Shared payment, LongPredicate reversed) {
        return Tree.of(
                "entries",
                payment.shares().stream()
                        .map(share -> Tree.of("contractId", share.contractId())
                                .andAll(of(new Payments.Recorded(share.entry(), payment.isNew()), reversed)))
                        .toList());
    }

    /** An entry that was asked for. One that was already held says so if it has been reversed since. */
    @Internal
    public static Tree of(Payments.Recorded recorded, LongPredicate reversed) {
        return of(recorded.entry())
                .and(
                        "reversed",
                        (!recorded.isNew() && reversed.test(recorded.entry().id())) ? true : null);
    }

    @Internal
    public static Tree of(Balances.Balance balance) {
        return Tree.of("contractId", balance.contractId())
                .and("accountId", balance.accountId())
                .and("name", balance.name())
                .and("balance", balance.balance())
                .and("overdue", balance.overdue())
                .and("overdueSince", balance.overdueSince())
                .and("unclaimed", balance.unclaimed());
    }

    private static Tree of(BadDebt debt) {
        return Tree.of("day", debt.day())
                .and("entry", stored(debt.entry()))
                .and("givenUp", taxed(debt.givenUp()))
                .and("recovered", taxed(debt.recovered()));
    }

    private static Tree taxed(List<BadDebt.Part> parts) {
        return Tree.of("amount", BadDebt.amount(parts))
                .and("tax", BadDebt.tax(parts))
                .and(
                        "parts",
                        parts.stream()
                                .map(part -> Tree.of(
                                                "taxClass", part.treatment().taxClass())
                                        .and("taxPercent", part.treatment().percent())
                                        .and("amount", part.amount())
                                        .and("tax", part.knownTax()))
                                .toList());
    }

    private static Tree of(Due due) {
        return Tree.of("kind", due.kind())
                .and("amount", due.amount())
                .and("dueDate", due.day())
                .and("billMonth", due.month())
                .and("claimedWith", due.claimedWith())
                .and("bill", due.bill())
                .and("entry", stored(due.entry()));
    }

    /** An entry that is only previewed has no id yet. */
    private static @Nullable Long stored(@Nullable Long id) {
        return id == null || id < 0 ? null : id;
    }

    private static Tree of(String contract, Ledger ledger, Map<Long, Author> authors, Language language) {
        List<Tree> entries = new ArrayList<>();
        long balance = 0;
        for (Posting posting : ledger.postings()) {
            balance += posting.amount();
            Tree line = of(posting).and("balance", balance);
            if (posting instanceof Posting.Entry entry) {
                line.and("reversed", ledger.isReversed(entry.id()));
                Optional.ofNullable(authors.get(entry.id()))
                        .ifPresent(author -> line.and("actor", author.actor()).and("reason", author.reason()));
            }
            entries.add(line);
        }
        return Tree.of("contractId", contract)
                .and("balance", ledger.balance())
                .and("credit", ledger.credit())
                .and("unclaimedInterest", ledger.unclaimedInterest())
                .and("unclaimed", ledger.unclaimed())
                .and("entries", entries)
                .and(
                        "months",
                        ledger.months().stream()
                                .map(month -> of(month, language))
                                .toList());
    }

    public static Tree of(Posting posting) {
        if (posting instanceof Posting.Entry entry) {
            Posting.Particulars more = entry.particulars();
            boolean mayBeTaxed = entry.kind() == Posting.Kind.CHARGE || entry.kind() == Posting.Kind.CREDIT;
            return Tree.of("kind", entry.kind())
                    .and("id", stored(entry.id()))
                    .and("billMonth", entry.month())
                    .and("day", entry.day())
                    .and("amount", entry.amount())
                    .and("reference", entry.reference())
                    .and("reverses", entry.reverses())
                    .and("taxExempt", mayBeTaxed ? more.taxExempt() : null)
                    .and("soldOn", more.soldOn())
                    .and("dueDate", more.due())
                    .and("bill", more.bill())
                    .and("otherContract", more.otherContract());
        }
        Bill bill = ((Posting.Billed) posting).bill();
        return Tree.of("kind", bill.revision() == 1 ? "bill" : "superseding-bill")
                .and("bill", bill.number())
                .and("billMonth", bill.month())
                .and("day", posting.day())
                .and("amount", bill.difference())
                .and("dueDate", bill.dueDate());
    }

    /**
     * What the audit log keeps of an entry.
     *
     * @deprecated that is a stored form, and no part of the API's JSON. Read it from the audit log
     */
    @Deprecated(since = "0.2.0")
    @SuppressWarnings("InlineMeSuggester") // What it calls is internal.
    public static Tree recorded(LedgerStore.Stored stored) {
        return LedgerCodec.write(stored).asTree();
    }

    public static Tree of(Ledger.Month month, Language language) {
        Bill bill = month.bill();
        LateInterest interest = month.working();
        return Tree.of("contractId", bill.contractId())
                .and("billMonth", bill.month())
                .and("bill", bill.number())
                .and("dueDate", month.due())
                .and("total", bill.amounts().total())
                .and("paid", month.paid())
                .and("outstanding", month.outstanding())
                .and("interest", month.interest())
                .and("dueWorking", due(month.first(), language))
                .and(
                        "interestWorking",
                        interest == null
                                ? null
                                : working(steps(interest, language), interest.version(), interest.sources(), language));
    }

    public static Tree of(Receivables.Overdue overdue) {
        Bill bill = overdue.bill();
        return Tree.of("contractId", bill.contractId())
                .and("customerName", overdue.name())
                .and("billMonth", bill.month())
                .and("bill", bill.number())
                .and("dueDate", overdue.due())
                .and("outstanding", overdue.outstanding())
                .and("daysOverdue", overdue.days())
                .and("age", overdue.age());
    }

    /** The fields that stand beside a bill's total. */
    public static Tree of(Ledger.Claim claim, Language language) {
        Posting.Billed dueBy = claim.dueBy();
        return Tree.of("lateInterest", claim.lateInterest())
                .and("fees", claim.fees())
                .and("alreadyPaid", claim.paid())
                .and("toPay", claim.toPay())
                .and("dues", claim.dues().stream().map(LedgerDocument::of).toList())
                .and("dueWorking", dueBy == null ? null : due(dueBy, language));
    }

    public static Text kind(Posting posting) {
        if (posting instanceof Posting.Entry entry) {
            return switch (entry.kind()) {
                case PAYMENT -> new Text("入金", "payment");
                case REVERSAL -> new Text("取消", "reversal");
                case REFUND -> new Text("返金", "refund");
                case INTEREST -> new Text("延滞利息", "late interest");
                case OPENING_BALANCE -> new Text("開始残高", "opening balance");
                case CHARGE -> new Text("手数料等", "charge");
                case CREDIT -> new Text("値引き", "credit");
                case WAIVER -> new Text("利息の免除", "waiver");
                case WRITE_OFF -> new Text("貸倒償却", "write-off");
                case RECOVERY -> new Text("償却後の回収", "recovery");
                case MOVE -> new Text("契約間の振替", "credit moved");
                case INVOICE -> new Text("請求書の期日", "invoiced");
            };
        }
        return ((Posting.Billed) posting).bill().revision() == 1
                ? new Text("請求", "bill")
                : new Text("訂正請求", "superseding bill");
    }

    /** What an unpaid sum is for. */
    @Internal
    public static Text kind(Due due) {
        return switch (due.kind()) {
            case CHARGES -> new Text("電気料金", "electricity");
            case FEE -> new Text("手数料等", "fee");
            case INTEREST -> new Text("延滞利息", "late interest");
            case OPENING_BALANCE -> new Text("開始残高", "opening balance");
            case REFUND -> new Text("返金の過払い", "refunded too much");
            case MOVED -> new Text("振替の過払い", "moved too much");
            case WRITTEN_OFF -> new Text("償却済み", "written off");
        };
    }

    /** How a bill's due date was reached. */
    public static Text dueSteps(Posting.Billed billed) {
        Bill bill = billed.bill();
        DueDate.Rule rule = bill.dueRule();
        if (rule != null && rule.start() == DueDate.Start.NAMED_DAY) {
            return namedDay(rule.from(), requireNonNull(bill.dueDate()));
        }
        LocalDate from = rule != null
                ? rule.from()
                : isIncrease(bill)
                        ? bill.issuedOn()
                        : requireNonNull(bill.period()).to();
        int days = rule != null
                ? rule.days()
                : requireNonNull(billed.rules()).terms().dueDays().value();
        LocalDate counted = from.plusDays(days);
        Text sum = Text.of("{0} {1} + {2}日 = {3}", "{0} {1} + {2} days = {3}", start(bill), from, days, counted);
        return counted.equals(bill.dueDate())
                ? sum
                : Text.of(
                        "{0}（休日）→ 翌営業日 {1}",
                        "{0}, a bank holiday → next business day: {1}", sum, requireNonNull(bill.dueDate()));
    }

    public static List<String> steps(LateInterest interest, Language language) {
        return Stream.concat(
                        interest.payments().stream()
                                .map(late -> Text.of(
                                                "{0}: 支払期日 {1}、入金日 {2}、{3}日の遅れ",
                                                "{0}: due on {1}, paid on {2}, {3} days late",
                                                Figures.yen(Money.of(late.amount())),
                                                late.due(),
                                                late.paid(),
                                                late.days())
                                        .in(language)),
                        WorkingSteps.of(interest.working(), language).stream())
                .toList();
    }

    private static Tree due(Posting.Billed billed, Language language) {
        Posting.Rules rules = requireNonNull(billed.rules());
        Source source = rules.terms().dueDays().source();
        return working(
                List.of(dueSteps(billed).in(language)),
                rules.version(),
                isIncrease(billed.bill()) ? List.of(source, rules.terms().increase()) : List.of(source),
                language);
    }

    private static Tree working(List<String> steps, Edition version, List<Source> sources, Language language) {
        return Tree.of("steps", steps)
                .and("version", Sources.document(version))
                .and(
                        "sources",
                        sources.stream()
                                .map(source -> Sources.document(source, language))
                                .toList());
    }

    private static Text namedDay(LocalDate named, LocalDate due) {
        Text day = Text.of("約款または契約で定めた日 {0}", "the day that the terms or the contract name: {0}", named);
        if (due.equals(named)) {
            return day;
        }
        return due.isBefore(named)
                ? Text.of("{0}（休日）→ 前営業日 {1}", "{0}, a bank holiday → last business day before it: {1}", day, due)
                : Text.of("{0}（休日）→ 翌営業日 {1}", "{0}, a bank holiday → next business day: {1}", day, due);
    }

    private static Text start(Bill bill) {
        if (isIncrease(bill)) {
            return new Text("訂正日", "corrected on");
        }
        if (bill.dueRule() == null || bill.dueRule().start() == DueDate.Start.READING_DATE) {
            return new Text("検針日", "reading date");
        }
        return bill.dueRule().start() == DueDate.Start.END_DAY
                ? new Text("消滅日", "end day")
                : new Text("発行日", "issued on");
    }

    /** Release 0.1.0 kept no rule, so there the days tell. */
    private static boolean isIncrease(Bill bill) {
        return bill.dueRule() != null
                ? bill.dueRule().start() == DueDate.Start.CORRECTION
                : bill.revision() > 1
                        && bill.difference() > 0
                        && bill.issuedOn().isAfter(requireNonNull(bill.period()).to());
    }
}
