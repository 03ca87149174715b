package org.ryokin.documents.statement;

import static org.ryokin.documents.statement.SampleStatement.DAYS;
import static org.ryokin.documents.statement.SampleStatement.MONTH;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ryokin.application.invoice.InvoiceView;
import org.ryokin.application.statement.Circumstances;
import org.ryokin.application.statement.Paper;
import org.ryokin.application.statement.Site;
import org.ryokin.application.statement.Statement;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.InvoiceLine;
import org.ryokin.domain.invoice.InvoicePart;
import org.ryokin.domain.invoice.InvoicePart.Change;
import org.ryokin.domain.invoice.InvoicePart.Due;
import org.ryokin.domain.invoice.InvoicePart.Owed;
import org.ryokin.domain.invoice.InvoicePart.PayBy;
import org.ryokin.domain.pricing.Wheeling;
import org.ryokin.domain.supply.Area;

/** Invoice 77, of 12 January 2025, for {@link SampleStatement}'s bill. The factories give one of each kind. */
final class SampleInvoice {
    static final LocalDate DUE = LocalDate.of(2025, 2, 10);
    static final LocalDate PAST = LocalDate.of(2025, 1, 9);
    static final Exact TEN = Exact.of(10);

    final SampleStatement bill = new SampleStatement();
    Invoice.Kind kind = Invoice.Kind.SEPARATE;
    String name = "見本 花子";
    String postcode = "100-0001";
    String address = "東京都見本区見本町一丁目2番3号 見本ハイツ405号室";
    String site = "東京都見本区見本町1-2-3 見本ハイツ405";
    String registration = "T0000000000000";
    PayBy payBy = PayBy.TRANSFER;
    boolean sample;
    boolean last;
    int contracts = 1;
    long previous = 8000;
    Invoice.Original original;
    Long replacedBy;
    LocalDate copiedOn;
    Wheeling wheeling = new Wheeling(Area.TOKYO, LocalDate.of(2024, 4, 1), null, Exact.parse("9.44"));
    List<InvoiceLine> lines = List.of(electricity(null));
    List<Change> changes = List.of(paid(8000));
    List<Due> dues = List.of(due(DUE, 9797));
    List<InvoicePart.Applied> applied = List.of();
    List<InvoicePart.Excess> excess = List.of();
    long credit;

    /** With December's bill overdue, and November's in a debit. */
    static SampleInvoice inArrears() {
        SampleInvoice one = new SampleInvoice();
        one.payBy = PayBy.DEBIT;
        one.previous = 15000;
        one.changes = List.of();
        one.dues = List.of(
                new Due(
                        Owed.ELECTRICITY,
                        MONTH.minusMonths(2),
                        PAST.minusMonths(1),
                        7000,
                        true,
                        PAST.withDayOfMonth(27),
                        false),
                new Due(Owed.ELECTRICITY, MONTH.minusMonths(1), PAST, 8000, true, null, false),
                new Due(Owed.ELECTRICITY, MONTH, DUE, 9797, false, null, true));
        return one;
    }

    static SampleInvoice combined(int contracts) {
        SampleInvoice one = new SampleInvoice();
        one.kind = Invoice.Kind.COMBINED;
        one.name = "株式会社見本フードサービスホールディングス 東日本事業本部 経理部";
        one.contracts = contracts;
        return one;
    }

    static SampleInvoice sundry() {
        SampleInvoice one = new SampleInvoice();
        one.kind = Invoice.Kind.SUNDRY;
        one.payBy = PayBy.SLIP;
        one.last = true;
        one.lines = List.of(
                new InvoiceLine.Interest(MONTH.minusMonths(2), 66),
                new InvoiceLine.Fee(5, PAST, "払込票の発行手数料", 220, TEN));
        one.dues = List.of(
                new Due(Owed.INTEREST, MONTH.minusMonths(2), DUE, 66, false, null, false),
                new Due(Owed.FEE, null, DUE, 220, false, null, false));
        return one;
    }

    static SampleInvoice returned() {
        SampleInvoice one = new SampleInvoice();
        one.kind = Invoice.Kind.RETURN;
        one.changes = List.of();
        one.lines = List.of(new InvoiceLine.Return(6, PAST, PAST.minusMonths(1), "停電のおわび", -11000, TEN));
        one.dues = List.of();
        one.applied = List.of(new InvoicePart.Applied(Owed.ELECTRICITY, MONTH.minusMonths(1), 8000));
        one.credit = 3000;
        return one;
    }

    /** Raised by 32 yen, which is due later than the rest. */
    static SampleInvoice raised() {
        SampleInvoice one = replacing(9765, Invoice.Reason.READINGS);
        one.lines = List.of(electricity(9765L));
        one.dues = List.of(due(DUE, 9765), due(DUE.plusDays(2), 32));
        return one;
    }

    /** Lowered by 1,203 yen after it was paid. */
    static SampleInvoice lowered() {
        SampleInvoice one = replacing(11000, Invoice.Reason.PRICES);
        one.lines = List.of(electricity(11000L));
        one.previous += 66;
        one.changes = List.of(paid(11000), one.changes.get(0));
        one.dues = List.of();
        one.applied = List.of(new InvoicePart.Applied(Owed.INTEREST, MONTH.minusMonths(2), 66));
        one.credit = 1137;
        return one;
    }

    static SampleInvoice cancelled() {
        SampleInvoice one = replacing(9797, Invoice.Reason.MOVE_OUT_CALLED_OFF);
        one.bill.cancellation = true;
        one.lines = List.of(new InvoiceLine.Electricity(1234, MONTH, null, 0, 0, null, 9797L));
        one.dues = List.of();
        return one;
    }

    static SampleInvoice readdressed() {
        SampleInvoice one = new SampleInvoice();
        one.payBy = PayBy.CARD;
        one.original =
                new Invoice.Original(70L, null, PAST.plusDays(3), 9797, 890, List.of(Invoice.Reason.READDRESSED));
        return one;
    }

    static SampleInvoice copy() {
        SampleInvoice one = new SampleInvoice();
        one.copiedOn = DUE.minusDays(5);
        one.sample = true;
        return one;
    }

    static SampleInvoice lastInCredit() {
        SampleInvoice one = new SampleInvoice();
        one.last = true;
        one.changes = List.of(paid(20000));
        one.dues = List.of();
        one.credit = 2203;
        return one;
    }

    Paper build() {
        if (kind == Invoice.Kind.SEPARATE) {
            return statement(Circumstances.Role.INVOICE).paper().orElseThrow();
        }
        Map<String, Site> sites = new HashMap<>();
        view().invoice().parts().forEach(part -> sites.put(part.contractId(), site()));
        return new Paper(view(), sites, null);
    }

    Statement statement(Circumstances.Role role) {
        bill.issuer = SampleStatement.REGISTERED;
        bill.circumstances = new Circumstances(role, view(), name, site(), wheeling, DUE);
        return bill.build();
    }

    private Site site() {
        return new Site(
                site,
                last ? DAYS.to() : null,
                SampleStatement.RULES.terms().interest().value());
    }

    private InvoiceView view() {
        List<InvoicePart> parts = new ArrayList<>();
        for (int i = 1; i <= contracts; i++) {
            parts.add(new InvoicePart("C-" + i, payBy, last, lines, previous, changes, dues, credit, applied, excess));
        }
        long taxed = contracts
                * lines.stream()
                        .filter(line -> line.taxPercent() != null)
                        .mapToLong(InvoiceLine::amount)
                        .sum();
        Invoice invoice = new Invoice(
                77,
                kind,
                Instant.parse("2025-01-11T15:00:00Z"),
                MONTH,
                new Invoice.Recipient("A-1", 1, name),
                new Invoice.Issuer("見本電力（架空）", "東京都見本区電力町9-9-9", "0120-000-000（平日 9〜17時）", registration),
                "見本銀行 本店営業部 普通 1234567\n口座名義 ミホンデンリヨク（カ",
                sample,
                original,
                LocalDate.of(2025, 1, 12),
                parts,
                taxed == 0 ? List.of() : List.of(new Invoice.Tax(TEN, taxed, taxed * 10 / 110)),
                DUE);
        return new InvoiceView(
                invoice, new InvoiceView.Addressee(name, postcode, address, "0000012345"), replacedBy, copiedOn);
    }

    private static SampleInvoice replacing(long total, Invoice.Reason reason) {
        SampleInvoice one = new SampleInvoice();
        one.bill.supersededTotal = total;
        one.original = new Invoice.Original(70L, null, PAST.plusDays(2), total, total * 10 / 110, List.of(reason));
        one.previous = total;
        one.changes = List.of(new Change(Change.Kind.REPLACED, null, MONTH, -total, null));
        return one;
    }

    private static InvoiceLine electricity(Long was) {
        return new InvoiceLine.Electricity(1234, MONTH, DAYS, 300, 9797, TEN, was);
    }

    private static Change paid(long yen) {
        return new Change(Change.Kind.PAYMENT, PAST, null, -yen, null);
    }

    private static Due due(LocalDate day, long yen) {
        return new Due(Owed.ELECTRICITY, MONTH, day, yen, false, null, false);
    }
}
