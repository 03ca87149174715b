package org.ryokin.application.statement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.billing.Bills;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.invoice.QualifiedInvoicePolicy;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;

/**
 * All that a statement shows.
 *
 * @param issuer null where none was set on the day of issue
 * @param kwhByMonth the live bills of its own and the 12 months before
 * @param sample whether it is from a demonstration or a rehearsal, and so is no real bill
 */
public record Statement(
        @Nullable InvoiceIssuer issuer,
        Bills.Detail detail,
        Ledger.Claim claim,
        SortedMap<YearMonth, Long> kwhByMonth,
        boolean byDirectDebit,
        boolean sample,
        @Internal Circumstances circumstances) {
    public static final int CHART_MONTHS = 13;

    /** The statement of a bill that has no invoice. */
    public Statement(
            @Nullable InvoiceIssuer issuer,
            Bills.Detail detail,
            Ledger.Claim claim,
            SortedMap<YearMonth, Long> kwhByMonth,
            boolean byDirectDebit,
            boolean sample) {
        this(issuer, detail, claim, kwhByMonth, byDirectDebit, sample, Circumstances.NONE);
    }

    /** The forms in which it is printed. */
    public enum Form implements Coded {
        HTML,
        PDF
    }

    /** The port to printing. */
    public interface Printer {
        /** Refuses a PDF where there is no font, or no glyph for some character. */
        byte[] print(Statement statement, Form form, Language language);

        /** Prints an invoice. A printer that knows only statements can print only those that are one paper with theirs. */
        @Internal
        default byte[] print(Paper paper, Form form, Language language) {
            Statement statement = paper.statement();
            if (statement == null) {
                throw new UnsupportedOperationException("This printer prints only the statements of bills");
            }
            return print(statement, form, language);
        }
    }

    public Bill bill() {
        return detail.listed().issued().bill();
    }

    /** The separate invoice with which it is one paper. */
    @Internal
    public Optional<Paper> paper() {
        return Optional.ofNullable(circumstances.invoice())
                .filter(view -> circumstances.role() == Circumstances.Role.INVOICE)
                .map(view -> new Paper(view, Map.of(bill().contractId(), circumstances.site()), this));
    }

    /** The end day (消滅日), if this is the contract's last bill. */
    @Internal
    public Optional<LocalDate> endDay() {
        Days period = bill().period();
        return Optional.ofNullable(bill().supplied())
                .map(Days::to)
                .filter(day ->
                        day.equals(circumstances.site().endedOn()) || (period != null && day.isBefore(period.to())));
    }

    /** The payment terms and tax rate of what it asks for. A cancellation has none. */
    @Internal
    public Optional<Posting.Rules> rules() {
        return Optional.ofNullable(claim.dueBy()).map(Posting.Billed::rules);
    }

    /** Whether it is a qualified invoice, and if so what it must state. A breakdown never is. */
    @Internal
    public QualifiedInvoicePolicy.Decision qualification() {
        return QualifiedInvoicePolicy.decide(
                issuer == null || circumstances.role() == Circumstances.Role.BREAKDOWN
                        ? null
                        : issuer.registrationNumber(),
                rules().map(rules -> rules.tax().percent()).orElse(null),
                sample);
    }

    /** The month's unit prices in the order of the bill's lines, each once. */
    @Internal
    public List<UnitPrice> unitPrices() {
        return Stream.ofNullable(detail.calculation())
                .flatMap(calculation -> calculation.lines().stream())
                .flatMap(line -> UnitPrice.of(line).stream())
                .distinct()
                .toList();
    }
}
