package org.ryokin.application.receivables;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.storage.Packed;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.receivables.Adjustment;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;

/** How a file's adjustments are posted. */
final class AdjustmentImport implements LedgerImport.Kind<Adjustment> {
    private final Set<String> credited = new HashSet<>();

    /** The contracts that have been given a credit. */
    Set<String> credited() {
        return credited;
    }

    @Override
    public Text noun() {
        return new Text("調整", "adjustments");
    }

    @Override
    public ImportReport report(ImportMode mode) {
        return new ImportReport(
                mode,
                ImportReport.Count.ADJUSTMENTS_NEW,
                ImportReport.Count.ADJUSTMENTS_UNCHANGED,
                ImportReport.Count.YEN_ADDED,
                ImportReport.Count.YEN_TAKEN_OFF);
    }

    @Override
    public String owner(Adjustment row) {
        return row.contractId();
    }

    @Override
    public void pack(Adjustment row, Packed.Out out) {
        out.text(row.contractId())
                .text(row.kind().name())
                .day(row.on())
                .number(row.amount())
                .text(row.reason())
                .month(row.month())
                .flag(row.taxExempt())
                .day(row.soldOn())
                .text(row.reference());
    }

    @Override
    public Adjustment unpack(Packed.In in) {
        return new Adjustment(
                requireNonNull(in.text()),
                Adjustment.Kind.valueOf(requireNonNull(in.text())),
                requireNonNull(in.day()),
                in.number(),
                requireNonNull(in.text()),
                in.month(),
                in.flag(),
                in.day(),
                in.text());
    }

    @Override
    public String identity(Adjustment row) {
        return row.key();
    }

    @Override
    public Problem repeated() {
        return Problem.of(
                ErrorCode.INVALID_ADJUSTMENT,
                "前の行に、同じ種類・日付・金額（または同じ reference）の調整があります。重複なら削除し、別の調整なら reference 列に別々の値を入れてください。",
                "An earlier row has the same kind, day and amount, or the same reference. Remove a repeat; for two real adjustments, give each its own value in a reference column.");
    }

    @Override
    public Comparator<Adjustment> order() {
        return Comparator.comparing(Adjustment::on)
                .thenComparing(Adjustment::kind)
                .thenComparing(Adjustment::month, Comparator.nullsLast(Comparator.naturalOrder()))
                .thenComparing(Adjustment::key);
    }

    @Override
    public Problem alreadyHeld(Adjustment row) {
        return Problem.of(
                ErrorCode.INVALID_ADJUSTMENT,
                "{0} の {1} の調整 {2} 円は登録済みのため、取り込みません。別の調整なら、ほかと違う整理番号（reference 列）を付けてください。",
                "The adjustment of {2} yen for {0} on {1} is already held, and is skipped. If it is another adjustment, give it a reference of its own.",
                Typed.quote(owner(row)),
                row.on(),
                row.amount());
    }

    @Override
    public boolean post(Adjustment row, @Nullable List<String> contracts, LedgerWriter writer, ImportReport report) {
        boolean opening = row.kind() == Adjustment.Kind.OPENING_BALANCE;
        // Another system's list of balances has its settled contracts too.
        if (opening && row.amount() == 0) {
            writer.supply(row.contractId());
            report.add(ImportReport.Count.ZERO_BALANCES, 1);
            return true;
        }
        Payments.Recorded recorded = Adjustments.post(row, writer);
        if (!recorded.isNew()) {
            report.add(ImportReport.Count.ADJUSTMENTS_UNCHANGED, 1);
            return false;
        }
        long yen = recorded.entry().amount();
        report.add(ImportReport.Count.ADJUSTMENTS_NEW, 1);
        report.add(yen > 0 ? ImportReport.Count.YEN_ADDED : ImportReport.Count.YEN_TAKEN_OFF, Math.abs(yen));
        if (row.kind() == Adjustment.Kind.CREDIT) {
            credited.add(row.contractId());
        }
        if (opening && row.reference() == null && openingBalances(writer.ledger(row.contractId())) > 1) {
            report.warn(Problem.of(
                    ErrorCode.INVALID_ADJUSTMENT,
                    "契約 {0} には開始残高がすでにあり、この行はそれに加算されます。置き換えるなら、前の記録を取り消してください。",
                    "Contract {0} already has an opening balance, and this one adds to it. To replace the earlier one, reverse it.",
                    Typed.quote(row.contractId())));
        }
        return true;
    }

    private static long openingBalances(Ledger ledger) {
        return ledger.entries()
                .filter(entry -> entry.kind() == Posting.Kind.OPENING_BALANCE && !ledger.isReversed(entry.id()))
                .count();
    }
}
