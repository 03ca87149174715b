package org.ryokin.documents.statement;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ryokin.application.billing.BillStore;
import org.ryokin.application.billing.Bills;
import org.ryokin.application.billing.IssuedBill;
import org.ryokin.application.statement.Circumstances;
import org.ryokin.application.statement.InvoiceIssuer;
import org.ryokin.application.statement.Statement;
import org.ryokin.domain.amount.DayShare;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.rating.Basis;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Line;
import org.ryokin.domain.rating.Metered;
import org.ryokin.domain.rating.Warning;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.GeneralTerms;
import org.ryokin.domain.tariff.PaymentTerms;
import org.ryokin.domain.tariff.Source;
import org.ryokin.domain.tariff.Sourced;

/** Bill 1234, of 9,797 yen for 300 kWh on a made-up plan. A test sets the fields that it cares about. */
final class SampleStatement {
    static final InvoiceIssuer REGISTERED = new InvoiceIssuer("見本電力（架空）", "見本市1-1", null, "T0000000000000");

    static final YearMonth MONTH = YearMonth.of(2025, 1);
    static final Days DAYS = new Days(LocalDate.of(2024, 12, 10), LocalDate.of(2025, 1, 10));
    private static final Days IN_DECEMBER = new Days(DAYS.from(), LocalDate.of(2025, 1, 1));
    private static final Days IN_JANUARY = new Days(IN_DECEMBER.to(), DAYS.to());
    private static final Edition PLAN = new Edition(Edition.Kind.PLAN, "sample", LocalDate.of(2024, 4, 1));
    private static final Source SOURCE =
            new Source(new Source.Document(Text.of("Terms"), null), Text.of("1"), Source.Status.PUBLISHED, null);
    private static final Rounding FLOOR = Rounding.whole(Rounding.Mode.FLOOR);
    static final Posting.Rules RULES = new Posting.Rules(
            PLAN,
            new PaymentTerms(
                    new Sourced<>(30, SOURCE),
                    SOURCE,
                    new Sourced<>(new PaymentTerms.Interest(Exact.parse("0.1"), 10, 365, FLOOR), SOURCE),
                    SOURCE),
            new GeneralTerms.Tax(Exact.of(10), FLOOR));

    String customer = "見本 花子";
    Text planName = new Text("見本プラン", "Sample plan");
    InvoiceIssuer issuer;
    boolean sample;
    boolean byDirectDebit;
    boolean cancellation;
    Long supersededBy;
    Long supersededTotal;
    long paid;
    long lateInterest;
    long otherUnpaid;
    long credit;
    Circumstances circumstances = Circumstances.NONE;
    long points;
    final List<Warning> warnings = new ArrayList<>();

    Statement build() {
        Bill.Amounts amounts = cancellation ? Bill.Amounts.NOTHING : new Bill.Amounts(300, 9797, 1047, 890);
        Bills.Detail superseded = supersededTotal == null
                ? null
                : detail(bill(1000, new Bill.Amounts(0, supersededTotal, 0, 0), null), null, null, null);
        Bill bill = bill(1234, amounts, supersededTotal);
        return new Statement(
                issuer,
                detail(bill, supersededBy, cancellation ? null : calculation(), superseded),
                new Ledger.Claim(
                        amounts.total(),
                        paid,
                        lateInterest,
                        otherUnpaid,
                        credit,
                        cancellation ? null : new Posting.Billed(bill, RULES)),
                new TreeMap<>(Map.of(MONTH.minusMonths(12), 1200L, MONTH, 300L)),
                byDirectDebit,
                sample,
                circumstances);
    }

    private Bill bill(long number, Bill.Amounts amounts, Long earlierTotal) {
        boolean first = earlierTotal == null;
        boolean cancels = cancellation && !first;
        return new Bill(
                number,
                "C-1",
                customer,
                new SupplyPoint("0300000000000000000001"),
                MONTH,
                first ? 1 : 2,
                first ? null : 1000L,
                cancels ? null : DAYS,
                cancels ? null : DAYS,
                amounts,
                amounts.total() - (first ? 0 : earlierTotal),
                Instant.parse("2025-01-11T15:00:00Z"),
                cancels ? null : LocalDate.of(2025, 2, 10));
    }

    private static Bills.Detail detail(Bill bill, Long supersededBy, Calculation calculation, Bills.Detail superseded) {
        return new Bills.Detail(
                new BillStore.Listed(new IssuedBill(bill, 1, null, null), supersededBy),
                calculation,
                null,
                List.of(),
                superseded);
    }

    private Calculation calculation() {
        Basis basis = new Basis(
                new ReadingPeriod(DAYS, MONTH),
                DAYS,
                new DayShare(31, 31),
                List.of(new Basis.Part(DAYS, PLAN, planName, Terms.of("sample", Capacity.parse("30A")))),
                List.of(PLAN),
                List.of(),
                List.of(),
                warnings);
        Text fuel = new Text("燃料費調整額", "Fuel");
        List<Line> lines = new ArrayList<>(List.of(
                line(Line.Kind.BASIC, new Text("基本料金", "Basic"), DAYS, Working.of(Exact.parse("900.509"), Unit.YEN)),
                line(Line.Kind.ENERGY, new Text("電力量料金", "Energy"), DAYS, perKwh(300, "30")),
                line(Line.Kind.FUEL_ADJUSTMENT, new Text("最低料金分", "Covered"), DAYS, Working.of(50, Unit.YEN)),
                line(Line.Kind.FUEL_ADJUSTMENT, fuel, IN_DECEMBER, perKwh(200, "-1.5")),
                line(Line.Kind.FUEL_ADJUSTMENT, fuel, IN_JANUARY, perKwh(100, "-1.5")),
                line(Line.Kind.SUBSIDY, new Text("値引き", "Subsidy"), DAYS, perKwh(300, "2.5")),
                line(
                        Line.Kind.LEVY,
                        new Text("賦課金", "Levy"),
                        DAYS,
                        perKwh(300, "3.49").rounded(FLOOR))));
        if (points > 0) {
            lines.add(2, line(Line.Kind.POINTS, new Text("ポイント", "Points"), DAYS, Working.of(points, Unit.POINTS)));
        }
        return new Calculation(
                basis,
                List.of(metered(IN_DECEMBER, 200), metered(IN_JANUARY, 100)),
                lines,
                Working.of(9797, Unit.YEN),
                Working.of(890, Unit.YEN));
    }

    private static Metered metered(Days days, long kwh) {
        return new Metered("all", new Text("全日", "All day"), days, Working.of(kwh, Unit.KWH), PLAN, SOURCE);
    }

    private static Line line(Line.Kind kind, Text label, Days days, Working working) {
        return new Line(kind, label, days, working, PLAN, SOURCE);
    }

    private static Working perKwh(long kwh, String rate) {
        return Working.of(kwh, Unit.KWH).times(Working.of(Exact.parse(rate), Unit.YEN_PER_KWH), Unit.YEN);
    }
}
