package org.ryokin.application.billing;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ryokin.application.codec.Spelling;
import org.ryokin.domain.amount.DayShare;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.RateId;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.amount.WorkingKind;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.SpecialTerms;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.rating.Basis;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.PowerFigures;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.Source;

/**
 * Writes a calculation in its stored form, format 1: a form, which is its structure and words with a numbered blank for
 * each figure, and the figures that fill the blanks. {@link CalculationDecoder} reads it back.
 */
final class CalculationEncoder {
    private final Form form = new Form();
    private final StringBuilder figures = new StringBuilder(512);
    private final Map<Object, Integer> dates = new HashMap<>();
    private final List<Source> sources = new ArrayList<>();
    private int count;

    CalculationEncoder(Calculation bill) {
        Basis basis = bill.basis();
        form.add("format").add(1);
        form.add("period");
        days(basis.period().days());
        form.add("billMonth").add(date(basis.period().billMonth()));
        form.add("supplied");
        days(basis.supplied());
        form.add("share");
        share(basis.share());
        list("parts", basis.parts(), this::part);
        list("versions", basis.versions(), form::add);
        list(
                "prices",
                basis.prices(),
                price -> form.open()
                        .add(price.series())
                        .add(number(price.value()))
                        .add(price.status())
                        .add(price.source())
                        .close());
        list("caveats", basis.caveats(), caveat -> form.add(source(caveat)));
        list(
                "warnings",
                basis.warnings(),
                warning ->
                        form.open().add(warning.code()).add(warning.message()).close());
        list(
                "usage",
                bill.usage(),
                one -> item(one.register(), one.name(), one.days(), one.working(), one.version(), one.source()));
        list(
                "lines",
                bill.lines(),
                one -> item(one.kind(), one.label(), one.days(), one.working(), one.version(), one.source()));
        form.add("total");
        working(bill.totalWorking());
        form.add("tax");
        working(bill.taxWorking());
        Optional.ofNullable(bill.power()).ifPresent(this::power);
        list("sources", sources, form::add);
    }

    private void power(PowerFigures power) {
        form.add("power").open().add(number(power.contractKw()));
        form.add(figure(power.demandKw() == null ? "" : power.demandKw().toFraction()))
                .add(figure(String.valueOf(power.powerFactor())))
                .add(power.agreed() ? "agreed" : "demand")
                .close();
    }

    Form form() {
        return form;
    }

    String figures() {
        return figures.toString();
    }

    private <T> void list(String key, Collection<T> items, Consumer<T> writer) {
        form.add(key).open();
        items.forEach(writer);
        form.close();
    }

    private void part(Basis.Part part) {
        Terms terms = part.terms();
        String capacity = terms.capacity() == null ? "" : Spelling.of(terms.capacity());
        String equipment = terms.equipment().isEmpty()
                ? ""
                : terms.equipment().stream().map(CalculationEncoder::equipment).collect(joining(";"));
        form.open();
        days(part.days());
        form.add(part.version())
                .add(part.planName())
                .add(figure(capacity))
                .add(figure(equipment))
                .add(terms.options())
                .add(figure(terms.powerFactor() == null ? "" : Integer.toString(terms.powerFactor())));
        if (!terms.special().equals(SpecialTerms.NONE)) {
            form.open();
            terms.rates().forEach((id, rate) -> form.add(id).add(number(rate.yen())));
            form.close().open();
            terms.standby().forEach((id, kw) -> form.add(id).add(number(kw)));
            form.close();
        }
        form.close();
    }

    private void item(Object kind, Text label, Days days, Working working, Edition version, Source source) {
        form.open().add(kind).add(label);
        days(days);
        working(working);
        form.add(version).add(source(source)).close();
    }

    /** A step's type, its result and unit, then what it was made from. */
    private Form working(Working working) {
        Form step = switch (WorkingKind.of(working)) {
            case FIGURE -> begin("figure", working);
            case RATE -> {
                RateId id = ((Working.Rate) working).id();
                yield begin(id.negotiated() ? "negotiated" : "rate", working).add(id.id());
            }
            case OPERATION -> {
                Working.Operation operation = (Working.Operation) working;
                begin("operation", working, operation.left()).add(operation.operator());
                yield working(operation.right());
            }
            case PRORATED -> {
                Working.Prorated prorated = (Working.Prorated) working;
                begin("prorated", working, prorated.monthly());
                yield share(prorated.share());
            }
            case HALVED -> begin("halved", working, ((Working.Halved) working).full());
            case ROUNDED -> {
                Working.Rounded rounded = (Working.Rounded) working;
                Rounding rounding = rounded.rounding();
                yield begin("rounded", working, rounded.unrounded())
                        .add(rounding.mode())
                        .add(rounding.step().toFraction());
            }
            case CAPPED -> {
                Working.Capped capped = (Working.Capped) working;
                begin("capped", working, capped.uncapped());
                yield working(capped.cap());
            }
            case STEP -> {
                Working.Step topical = (Working.Step) working;
                yield begin("step", working, topical.working()).add(topical.topic());
            }
            case CHOSEN -> {
                Working.Chosen chosen = (Working.Chosen) working;
                RateId id = chosen.rateId();
                begin("chosen", working, chosen.key());
                yield id == null ? form : working(new Working.Rate(id, chosen.value(), chosen.unit()));
            }
            case RAISED -> {
                Working.Raised raised = (Working.Raised) working;
                begin("raised", working, raised.unraised());
                yield working(raised.floor());
            }
            case TIMED -> {
                Working.Timed timed = (Working.Timed) working;
                yield begin("timed", working, timed.working())
                        .add(figure(timed.moment().replace(' ', '_')));
            }
            case SUMMED -> {
                Working.Summed summed = (Working.Summed) working;
                yield begin("summed", working, summed.example())
                        .add(figure(String.valueOf(summed.halfHours())))
                        .add(number(summed.kwh()));
            }
        };
        return step.close();
    }

    private Form begin(String type, Working step) {
        return form.open().add(type).add(number(step.value())).add(step.unit());
    }

    private Form begin(String type, Working step, Working firstInput) {
        begin(type, step);
        return working(firstInput);
    }

    private int source(Source source) {
        int known = sources.indexOf(source);
        if (known >= 0) {
            return known;
        }
        sources.add(source);
        return sources.size() - 1;
    }

    private void days(Days days) {
        form.open().add(date(days.from())).add(date(days.to())).close();
    }

    private Form share(DayShare share) {
        return form.open()
                .add(figure(String.valueOf(share.days())))
                .add(figure(String.valueOf(share.divisor())))
                .close();
    }

    private int date(Object date) {
        Integer blank = dates.get(date);
        if (blank == null) {
            blank = figure(Spelling.of(date));
            dates.put(date, blank);
        }
        return blank;
    }

    private int number(Exact value) {
        return figure(value.toFraction());
    }

    private int figure(String text) {
        if (count > 0) {
            figures.append(' ');
        }
        figures.append(text);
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
