package org.ryokin.application.receivables;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.account.Accounts;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.storage.Packed;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;

/** How a file's payments are posted. */
final class PaymentImport implements LedgerImport.Kind<PaymentImport.Received> {
    private static final Comparator<Payment> BY_DAY = Comparator.comparing(Payment::paidOn)
            .thenComparing(Payment::month, Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparingLong(Payment::amount)
            .thenComparing(Payment::key);

    private final AccountMoney money;
    private final @Nullable Accounts accounts;
    private final Function<LedgerWriter, RepeatedPayments> repeatsFor;
    private @Nullable RepeatedPayments repeats;

    /** A payment for a contract, or for the account whose id it has. */
    record Received(Payment payment, boolean forAccount) {}

    PaymentImport(
            AccountMoney money, @Nullable Accounts accounts, Function<LedgerWriter, RepeatedPayments> repeatsFor) {
        this.repeatsFor = repeatsFor;
        this.money = money;
        this.accounts = accounts;
    }

    @Override
    public Text noun() {
        return new Text("入金", "payments");
    }

    @Override
    public ImportReport report(ImportMode mode) {
        return new ImportReport(
                mode,
                ImportReport.Count.PAYMENTS_NEW,
                ImportReport.Count.PAYMENTS_UNCHANGED,
                ImportReport.Count.YEN_RECEIVED);
    }

    @Override
    public String owner(Received row) {
        return row.payment.contractId();
    }

    @Override
    public boolean isForAccount(Received row) {
        return row.forAccount;
    }

    @Override
    public Map<String, List<String>> contractsOf(Collection<String> ids) {
        return accounts == null
                ? Map.of()
                : accounts.contractsOf(accounts.find(ids).keySet());
    }

    @Override
    public void pack(Received row, Packed.Out out) {
        Payment payment = row.payment;
        out.text(payment.contractId())
                .month(payment.month())
                .day(payment.paidOn())
                .number(payment.amount())
                .text(payment.reference())
                .flag(row.forAccount);
    }

    @Override
    public Received unpack(Packed.In in) {
        return new Received(
                new Payment(requireNonNull(in.text()), in.month(), requireNonNull(in.day()), in.number(), in.text()),
                in.flag());
    }

    @Override
    public String identity(Received row) {
        return row.payment.month() + " " + row.payment.key();
    }

    @Override
    public Problem repeated() {
        return Problem.of(
                ErrorCode.INVALID_PAYMENT,
                "前の行と同じ入金です。重複なら削除し、別の入金なら reference 列に別々の値を入れてください。",
                "An earlier row has the same payment. Remove a repeat; for two real payments, give each its own value in a reference column.");
    }

    @Override
    public Comparator<Received> order() {
        return Comparator.comparing(Received::payment, BY_DAY);
    }

    @Override
    public Problem alreadyHeld(Received row) {
        return Problem.of(
                ErrorCode.INVALID_PAYMENT,
                "{0} の {1} の入金 {2} 円は登録済みのため、取り込みません。別の入金なら、ほかと違う整理番号（reference 列）を付けてください。",
                "The payment of {2} yen for {0} on {1} is already held, and is skipped. If it is another payment, give it a reference of its own.",
                Typed.quote(owner(row)),
                row.payment.paidOn(),
                row.payment.amount());
    }

    @Override
    public void beginBatch(LedgerWriter writer) {
        repeats = repeatsFor.apply(writer);
    }

    @Override
    public boolean post(Received row, @Nullable List<String> contracts, LedgerWriter writer, ImportReport report) {
        if (contracts == null) {
            throw Refusal.of(
                    ErrorCode.INVALID_PAYMENT,
                    "アカウント {0} はありません。番号を確認してください。",
                    "There is no account {0}. Check the id.",
                    Typed.quote(owner(row)));
        }
        boolean isNew = row.forAccount
                ? money.post(
                                row.payment,
                                AccountLedgers.runningFirst(contracts, writer::supply, writer.today()),
                                writer)
                        .isNew()
                : Payments.pay(row.payment, requireNonNull(repeats), writer).isNew();
        report.add(isNew ? ImportReport.Count.PAYMENTS_NEW : ImportReport.Count.PAYMENTS_UNCHANGED, 1);
        report.add(ImportReport.Count.YEN_RECEIVED, isNew ? row.payment.amount() : 0);
        return isNew;
    }
}
