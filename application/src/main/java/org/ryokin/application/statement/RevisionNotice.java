package org.ryokin.application.statement;

import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.impact.Revision;
import org.ryokin.application.invoice.InvoiceView;
import org.ryokin.application.tariff.VersionDiff;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.supply.SupplyPoint;

/**
 * A letter that tells one customer of a revision (料金改定のお知らせ).
 *
 * @param from the first day of the revision for this contract
 * @param months their own usage on this plan, priced both ways
 * @param negotiated whether some of the rates are their own
 */
@Internal
public record RevisionNotice(
        String contractId,
        SupplyPoint supplyPoint,
        @Nullable String site,
        InvoiceView.Addressee addressee,
        @Nullable InvoiceIssuer issuer,
        LocalDate issuedOn,
        LocalDate from,
        VersionDiff diff,
        List<Revision.Month> months,
        boolean negotiated,
        boolean sample) {

    public long before() {
        return months.stream().mapToLong(Revision.Month::before).sum();
    }

    public long after() {
        return months.stream().mapToLong(Revision.Month::after).sum();
    }

    /** The mean change of a whole month, to the nearest yen. Where there are only part months, they count by their days. */
    public long monthlyChange() {
        List<Revision.Month> counted = hasWholeMonth()
                ? months.stream().filter(month -> !month.isPart()).toList()
                : months;
        long change = counted.stream()
                .mapToLong(month -> month.after() - month.before())
                .sum();
        long days = counted.stream()
                .mapToLong(month -> month.period().days().count())
                .sum();
        long supplied = counted.stream().mapToLong(Revision.Month::daysSupplied).sum();
        return Exact.of(Math.multiplyExact(change, days), Math.max(1, supplied * counted.size()))
                .whole(RoundingMode.HALF_UP)
                .toLong();
    }

    public boolean hasWholeMonth() {
        return months.stream().anyMatch(month -> !month.isPart());
    }

    /** An id may have characters that a file's name may not. */
    public String fileName(Statement.Form form) {
        return "notice-"
                + Pattern.compile("[/\\\\:*?\"<>|%]")
                        .matcher(contractId)
                        .replaceAll(found -> "%"
                                + HexFormat.of()
                                        .toHexDigits((byte) found.group().charAt(0)))
                + "." + form.code();
    }
}
