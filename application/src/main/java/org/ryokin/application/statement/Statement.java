package org.ryokin.application.statement;

import java.time.YearMonth;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.billing.Bills;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.receivables.Ledger;

/**
 * All that a statement shows.
 *
 * @param issuer null where none is set
 * @param kwhByMonth the live bills of its own and the 12 months before
 * @param sample whether it is from a demonstration's data
 */
public record Statement(
        @Nullable InvoiceIssuer issuer,
        Bills.Detail detail,
        Ledger.Claim claim,
        SortedMap<YearMonth, Long> kwhByMonth,
        boolean byDirectDebit,
        boolean sample) {
    public static final int CHART_MONTHS = 13;

    /** The forms in which it is printed. */
    public enum Form implements Coded {
        HTML,
        PDF
    }

    /** The port to printing. */
    public interface Printer {
        /** Refuses a PDF where there is no font, or no glyph for some character. */
        byte[] print(Statement statement, Form form, Language language);
    }

    public Bill bill() {
        return detail.listed().issued().bill();
    }
}
