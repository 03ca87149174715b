package org.ryokin.documents.statement;

import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.amount.WorkingSteps;
import org.ryokin.application.statement.Statement;
import org.ryokin.application.statement.StatementText.Row;
import org.ryokin.documents.printing.Wording;
import org.ryokin.documents.statement.PaperText.Workings;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.RateId;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.amount.WorkingKind;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.pricing.Wheeling;
import org.ryokin.domain.rating.Basis;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Line;

/** The tables that show how a bill was worked out: the contract, the usage, the month's unit prices and each charge. */
record BillDetails(Statement statement, Wording words) {
    String kwh() {
        return words.kwh(statement.bill().amounts().kwh());
    }

    /** The tables as an invoice or a breakdown has them. */
    Workings workings() {
        Bill bill = statement.bill();
        List<Row> contract = supply();
        String site = statement.circumstances().site().address();
        if (site != null) {
            contract.add(1, new Row(words.say("paper.site"), words.printable(site)));
        }
        return new Workings(
                contract,
                usage(),
                unitPrices(),
                charges(),
                new Row(
                        words.say("paper.bill-total", bill.number()),
                        words.yen(bill.amounts().total())),
                wheeling(),
                UsageChart.bars(statement, UsageChart.ON_INVOICE_POINTS),
                new PowerDetails(statement, words).history());
    }

    List<Row> contract() {
        List<Row> rows = supply();
        if (statement.byDirectDebit()) {
            rows.add(new Row(words.say("statement.contract.payment"), words.say("statement.contract.direct-debit")));
        }
        return rows;
    }

    private List<Row> supply() {
        Bill bill = statement.bill();
        List<Row> rows = new ArrayList<>();
        rows.add(new Row(words.say("statement.contract.id"), words.printable(bill.contractId())));
        rows.add(new Row(
                words.say("statement.contract.supply-point"), bill.supplyPoint().number()));
        calculation().map(Calculation::basis).forEach(basis -> {
            rows.add(period(basis.supplied()));
            rows.add(statement
                    .endDay()
                    .map(day -> new Row(words.say("statement.contract.end-day"), words.day(day)))
                    .orElseGet(() -> new Row(
                            words.say("statement.contract.reading-date"),
                            words.day(basis.period().days().to()))));
            basis.parts().forEach(part -> rows.add(plan(part)));
        });
        rows.addAll(new PowerDetails(statement, words).thisMonth());
        return rows;
    }

    private String wheeling() {
        Wheeling figure = statement.circumstances().wheeling();
        return figure == null
                ? ""
                : words.say(
                        "paper.wheeling",
                        words.yen(figure.yenFor(statement.bill().amounts().kwh())),
                        Figures.text(figure.yenPerKwh(), Unit.YEN_PER_KWH),
                        YearMonth.from(figure.from()));
    }

    /** A band that runs through several parts of the period is added up into one row. */
    List<Row> usage() {
        Map<Text, Long> byBand = new LinkedHashMap<>();
        calculation()
                .flatMap(calculation -> calculation.usage().stream())
                .forEach(metered -> byBand.merge(metered.name(), metered.kwh(), Long::sum));
        return byBand.entrySet().stream()
                .map(band -> new Row(words.of(band.getKey()), words.kwh(band.getValue())))
                .toList();
    }

    List<Row> unitPrices() {
        return statement.unitPrices().stream()
                .map(price ->
                        new Row(words.of(price.label()), words.of(Figures.text(price.yenPerKwh(), Unit.YEN_PER_KWH))))
                .toList();
    }

    List<Row> charges() {
        return calculation()
                .flatMap(calculation -> calculation.lines().stream())
                .sorted(Comparator.comparing(line -> line.kind() == Line.Kind.POINTS))
                .map(this::charge)
                .toList();
    }

    /** A line with the last step of its working, and its amount cut to sen (0.01 yen). */
    private Row charge(Line line) {
        List<String> steps = WorkingSteps.withoutRateIds(line.working(), words.language());
        Exact amount = Exact.of(line.amount().yen().decimal(2, RoundingMode.DOWN));
        return new Row(
                withDays(
                        isNegotiated(line.working())
                                ? words.say("statement.negotiated", words.of(line.label()))
                                : words.of(line.label()),
                        line.days()),
                line.working() instanceof Working.Figure ? "" : steps.get(steps.size() - 1),
                line.kind() == Line.Kind.POINTS ? words.of(Figures.amount(line)) : Figures.number(amount, 2));
    }

    /** Whether any rate in a working is the contract's own. */
    private static boolean isNegotiated(Working working) {
        return switch (WorkingKind.of(working)) {
            case FIGURE -> false;
            case RATE -> ((Working.Rate) working).id().negotiated();
            case CHOSEN ->
                Optional.ofNullable(((Working.Chosen) working).rateId())
                        .filter(RateId::negotiated)
                        .isPresent();
            case OPERATION ->
                isNegotiated(((Working.Operation) working).left())
                        || isNegotiated(((Working.Operation) working).right());
            case CAPPED ->
                isNegotiated(((Working.Capped) working).uncapped()) || isNegotiated(((Working.Capped) working).cap());
            case RAISED ->
                isNegotiated(((Working.Raised) working).unraised()) || isNegotiated(((Working.Raised) working).floor());
            case PRORATED -> isNegotiated(((Working.Prorated) working).monthly());
            case HALVED -> isNegotiated(((Working.Halved) working).full());
            case ROUNDED -> isNegotiated(((Working.Rounded) working).unrounded());
            case STEP -> isNegotiated(((Working.Step) working).working());
            case TIMED -> isNegotiated(((Working.Timed) working).working());
            case SUMMED -> isNegotiated(((Working.Summed) working).example());
        };
    }

    private Row period(Days days) {
        return new Row(
                words.say("statement.contract.period"),
                words.say("statement.days.counted", words.day(days.from()), words.day(days.last()), days.count()));
    }

    private Row plan(Basis.Part part) {
        // At high voltage the contract power has a row of its own, unless it changed in the period.
        boolean shownApart = calculation()
                .anyMatch(own -> own.power() != null && own.basis().parts().size() == 1);
        String plan = words.of(part.planName()) + " "
                + (shownApart ? "" : Objects.toString(part.terms().capacity(), ""));
        return new Row(words.say("statement.contract.plan"), withDays(plan, part.days()));
    }

    /** A label, followed by its days unless they are all the days billed. */
    private String withDays(String label, Days days) {
        String part = days.equals(statement.bill().supplied())
                ? ""
                : words.say("statement.days.part", words.shortDay(days.from()), words.shortDay(days.last()));
        return (label + " " + part).strip();
    }

    /** Empty on a cancellation. */
    private Stream<Calculation> calculation() {
        return Stream.ofNullable(statement.detail().calculation());
    }
}
