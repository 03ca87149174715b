package org.ryokin.application.billing;

import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.codec.FieldHash;
import org.ryokin.application.codec.Spelling;
import org.ryokin.application.storage.Sha256;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Line;
import org.ryokin.domain.supply.SupplyPoint;

/** The hashes of a bill: the one that the audit log keeps, and the one by which a run tells that it has changed. Format 1. */
final class BillCodec {
    private static final int DIGEST_DECIMALS = 6;
    private static final int DIGEST_LENGTH = 32;

    private BillCodec() {}

    /** Covers every stored field of the bill. */
    static String hash(IssuedBill issued) {
        Bill bill = issued.bill();
        Bill.Amounts amounts = bill.amounts();
        IssuedBill.Inputs inputs = issued.inputs();
        return new FieldHash()
                .add(bill.number())
                .add(bill.contractId())
                .add(bill.customerName())
                .add(bill.supplyPoint())
                .add(bill.month())
                .add(bill.revision())
                .add(bill.supersedes())
                .add(days(bill.period()))
                .add(days(bill.supplied()))
                .add(amounts.kwh())
                .add(amounts.total())
                .add(amounts.levy())
                .add(amounts.tax())
                .add(bill.difference())
                .add(bill.issuedAt())
                .add(bill.dueDate())
                .add(issued.contractRevision())
                .add(issued.run())
                .add(inputs == null ? null : hash(inputs))
                .addIfPresent("correctedByRelease", issued.correctedByRelease())
                .addIfPresent(
                        "dueRule",
                        bill.dueRule() == null ? null : bill.dueRule().stored())
                .hex();
    }

    /**
     * Equal for two calculations only where the supply point, the days and every line's amount are. It is stored with
     * each live bill, so a change to this text would supersede them all.
     */
    static String digest(SupplyPoint point, Calculation calculation) {
        StringBuilder text = new StringBuilder(point.number());
        for (Days days :
                List.of(calculation.basis().period().days(), calculation.basis().supplied())) {
            text.append("Days[from=")
                    .append(Spelling.of(days.from()))
                    .append(", to=")
                    .append(Spelling.of(days.to()))
                    .append(']');
        }
        text.append("Amounts[kwh=")
                .append(calculation.kwh())
                .append(", total=")
                .append(calculation.total())
                .append(", levy=")
                .append(calculation.levy())
                .append(", tax=")
                .append(calculation.tax())
                .append(']');
        for (Line line : calculation.lines()) {
            text.append(line.kind().name())
                    .append(line.figure()
                            .decimal(DIGEST_DECIMALS, RoundingMode.FLOOR)
                            .toPlainString());
        }
        return Sha256.of(text.toString()).substring(0, DIGEST_LENGTH);
    }

    private static String hash(IssuedBill.Inputs inputs) {
        return new FieldHash()
                .add(inputs.grounds())
                .add(Spelling.numbers(inputs.blocks()))
                .add(inputs.form())
                .add(inputs.figures())
                .hex();
    }

    private static @Nullable String days(@Nullable Days days) {
        return days == null ? null : Spelling.of(days.from()) + "/" + Spelling.of(days.to());
    }
}
