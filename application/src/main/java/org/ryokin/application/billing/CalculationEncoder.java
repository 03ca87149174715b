package org.ryokin.application.billing;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.ryokin.application.codec.Spelling;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.application.codec.ValueCodec;
import org.ryokin.domain.amount.DayShare;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.amount.WorkingKind;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.rating.Basis;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.Source;

/**
 * Writes a calculation in its stored form, format 1: a form, which is its structure and words with a numbered blank for
 * each figure, and the figures that fill the blanks. {@link CalculationDecoder} reads it back.
 */
final class CalculationEncoder {
    private final StringJoiner figures = new StringJoiner(" ");
    private final Map<Object, Integer> dates = new HashMap<>();
    private final Map<Source, Integer> sources = new LinkedHashMap<>();
    private final StoredObject body;
    private int count;

    CalculationEncoder(Calculation bill) {
        body = body(bill);
    }

    /** A key that is equal for two bills only if their forms are, and is quicker to make than the form's text. */
    Object shape() {
        return List.of(body, List.copyOf(sources.keySet()));
    }

    StoredObject form() {
        return new StoredObject()
                .withAll(body)
                .with(
                        "sources",
                        sources.keySet().stream().map(ValueCodec::write).toList());
    }

    private StoredObject body(Calculation bill) {
        Basis basis = bill.basis();
        return StoredObject.of("format", 1)
                .with("period", days(basis.period().days()))
                .with("billMonth", date(basis.period().billMonth()))
                .with("supplied", days(basis.supplied()))
                .with("share", share(basis.share()))
                .with("parts", basis.parts().stream().map(this::part).toList())
                .with(
                        "versions",
                        basis.versions().stream()
                                .map(CalculationEncoder::edition)
                                .toList())
                .with(
                        "prices",
                        basis.prices().stream()
                                .map(price -> List.of(
                                        price.series(),
                                        number(price.value()),
                                        price.status(),
                                        ValueCodec.write(price.source())))
                                .toList())
                .with("caveats", basis.caveats().stream().map(this::source).toList())
                .with(
                        "warnings",
                        basis.warnings().stream()
                                .map(warning -> List.of(warning.code(), ValueCodec.write(warning.message())))
                                .toList())
                .with(
                        "usage",
                        bill.usage().stream()
                                .map(one -> item(
                                        one.register(),
                                        one.name(),
                                        one.days(),
                                        one.working(),
                                        one.version(),
                                        one.source()))
                                .toList())
                .with(
                        "lines",
                        bill.lines().stream()
                                .map(one -> item(
                                        one.kind(),
                                        one.label(),
                                        one.days(),
                                        one.working(),
                                        one.version(),
                                        one.source()))
                                .toList())
                .with("total", working(bill.totalWorking()))
                .with("tax", working(bill.taxWorking()));
    }

    String figures() {
        return figures.toString();
    }

    private List<Object> part(Basis.Part part) {
        Terms terms = part.terms();
        String capacity = terms.capacity() == null ? "" : Spelling.of(terms.capacity());
        String equipment =
                terms.equipment().stream().map(CalculationEncoder::equipment).collect(joining(";"));
        return List.of(
                days(part.days()),
                edition(part.version()),
                ValueCodec.write(part.planName()),
                figure(capacity),
                figure(equipment),
                terms.options(),
                figure(terms.powerFactor() == null ? "" : Integer.toString(terms.powerFactor())));
    }

    private List<Object> item(Object kind, Text label, Days days, Working working, Edition version, Source source) {
        return List.of(kind, ValueCodec.write(label), days(days), working(working), edition(version), source(source));
    }

    /** A step's type, its result and unit, then what it was made from. */
    private List<Object> working(Working working) {
        int value = number(working.value());
        Unit unit = working.unit();
        return switch (WorkingKind.of(working)) {
            case FIGURE -> List.of("figure", value, unit);
            case OPERATION -> {
                Working.Operation operation = (Working.Operation) working;
                yield List.of(
                        "operation",
                        value,
                        unit,
                        working(operation.left()),
                        operation.operator(),
                        working(operation.right()));
            }
            case PRORATED -> {
                Working.Prorated prorated = (Working.Prorated) working;
                yield List.of("prorated", value, unit, working(prorated.monthly()), share(prorated.share()));
            }
            case HALVED -> List.of("halved", value, unit, working(((Working.Halved) working).full()));
            case ROUNDED -> {
                Working.Rounded rounded = (Working.Rounded) working;
                Rounding rounding = rounded.rounding();
                yield List.of(
                        "rounded",
                        value,
                        unit,
                        working(rounded.unrounded()),
                        rounding.mode(),
                        rounding.step().toFraction());
            }
            case CAPPED -> {
                Working.Capped capped = (Working.Capped) working;
                yield List.of("capped", value, unit, working(capped.uncapped()), working(capped.cap()));
            }
            case STEP -> {
                Working.Step step = (Working.Step) working;
                yield List.of("step", value, unit, working(step.working()), step.topic());
            }
            case CHOSEN -> List.of("chosen", value, unit, working(((Working.Chosen) working).key()));
            case RAISED -> {
                Working.Raised raised = (Working.Raised) working;
                yield List.of("raised", value, unit, working(raised.unraised()), working(raised.floor()));
            }
            case TIMED -> {
                Working.Timed timed = (Working.Timed) working;
                yield List.of(
                        "timed",
                        value,
                        unit,
                        working(timed.working()),
                        figure(timed.moment().replace(' ', '_')));
            }
            case SUMMED -> {
                Working.Summed summed = (Working.Summed) working;
                yield List.of(
                        "summed",
                        value,
                        unit,
                        working(summed.example()),
                        figure(String.valueOf(summed.halfHours())),
                        number(summed.kwh()));
            }
        };
    }

    private int source(Source source) {
        return sources.computeIfAbsent(source, key -> sources.size());
    }

    private static List<Object> edition(Edition edition) {
        return List.of(edition.kind(), edition.id(), edition.effective());
    }

    private List<Integer> days(Days days) {
        return List.of(date(days.from()), date(days.to()));
    }

    private List<Integer> share(DayShare share) {
        return List.of(figure(String.valueOf(share.days())), figure(String.valueOf(share.divisor())));
    }

    private int date(Object date) {
        return dates.computeIfAbsent(date, key -> figure(Spelling.of(key)));
    }

    private int number(Exact value) {
        return figure(value.toFraction());
    }

    private int figure(String text) {
        figures.add(text);
        return count++;
    }

    /** As {@code kind}, {@code kind:kVA} or {@code kind:kVA:200V}. */
    private static String equipment(Equipment item) {
        String input = item.inputKva() == null ? "" : Spelling.of(item.inputKva());
        String kind = item.kind().code();
        return item.volts() != null
                ? kind + ":" + input + ":" + item.volts() + "V"
                : input.isEmpty() ? kind : kind + ":" + input;
    }
}
