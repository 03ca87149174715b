package org.ryokin.application.billing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.codec.ValueCodec;
import org.ryokin.application.document.Node;
import org.ryokin.domain.amount.DayShare;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.RateId;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.amount.Topic;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.Series;
import org.ryokin.domain.rating.Basis;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Line;
import org.ryokin.domain.rating.Metered;
import org.ryokin.domain.rating.PowerFigures;
import org.ryokin.domain.rating.Warning;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.Source;

/** Restores a calculation from a form and its figures, computing nothing. {@link CalculationEncoder} is its mirror. */
final class CalculationDecoder {
    private final String[] figures;
    private List<Source> sources = List.of();

    CalculationDecoder(String figures) {
        this.figures = figures.split(" ", -1);
    }

    Calculation calculation(Node form) {
        StoredFields.requireFormat(form, 1);
        sources = all(form, "sources", ValueCodec::readSource);
        YearMonth month =
                YearMonth.parse(form.required("billMonth", this::figure).get());
        Basis basis = new Basis(
                new ReadingPeriod(form.required("period", this::days).get(), month),
                form.required("supplied", this::days).get(),
                form.required("share", this::share).get(),
                all(form, "parts", node -> part(items(node))),
                all(form, "versions", CalculationDecoder::edition),
                all(form, "prices", node -> price(items(node), month)),
                all(form, "caveats", this::source),
                all(
                        form,
                        "warnings",
                        node -> new Warning(
                                code(Warning.Code.class, items(node).get(0)),
                                ValueCodec.readText(items(node).get(1)))));
        return new Calculation(
                basis,
                all(form, "usage", node -> metered(items(node))),
                all(form, "lines", node -> line(items(node))),
                form.required("total", this::working).get(),
                form.required("tax", this::working).get(),
                form.optional("power", node -> power(items(node))).orNull());
    }

    private PowerFigures power(List<Node> at) {
        return new PowerFigures(
                number(at.get(0)),
                at.get(3).text().equals("agreed"),
                figure(at.get(1)).isEmpty() ? null : number(at.get(1)),
                Integer.parseInt(figure(at.get(2))));
    }

    /** Ids and their figures, in turn. */
    private <T> Map<String, T> byId(Node node, Function<Exact, T> as) {
        List<Node> at = items(node);
        Map<String, T> values = new HashMap<>();
        for (int i = 0; i < at.size(); i += 2) {
            values.put(at.get(i).text(), as.apply(number(at.get(i + 1))));
        }
        return values;
    }

    private Basis.Part part(List<Node> at) {
        Edition version = edition(at.get(1));
        String capacity = figure(at.get(3));
        String powerFactor = at.size() > 6 ? figure(at.get(6)) : "";
        Terms terms = new Terms(
                version.id(),
                capacity.isEmpty() ? null : Capacity.parse(capacity),
                Equipment.parseAll(figure(at.get(4))),
                Set.copyOf(Node.listOf(Node::text).apply(at.get(5))),
                powerFactor.isEmpty() ? null : Integer.valueOf(powerFactor));
        if (at.size() > 7) {
            terms = terms.withRates(byId(at.get(7), Money::new)).withStandby(byId(at.get(8), kw -> kw));
        }
        return new Basis.Part(days(at.get(0)), version, ValueCodec.readText(at.get(2)), terms);
    }

    private Price price(List<Node> at, YearMonth month) {
        return new Price(
                Series.parse(at.get(0).text()),
                month,
                number(at.get(1)),
                code(Price.Status.class, at.get(2)),
                ValueCodec.readText(at.get(3)));
    }

    private Metered metered(List<Node> at) {
        return new Metered(
                at.get(0).text(),
                ValueCodec.readText(at.get(1)),
                days(at.get(2)),
                working(at.get(3)),
                edition(at.get(4)),
                source(at.get(5)));
    }

    private Line line(List<Node> at) {
        return new Line(
                code(Line.Kind.class, at.get(0)),
                ValueCodec.readText(at.get(1)),
                days(at.get(2)),
                working(at.get(3)),
                edition(at.get(4)),
                source(at.get(5)));
    }

    private Working working(Node node) {
        List<Node> at = items(node);
        Exact value = number(at.get(1));
        Unit unit = code(Unit.class, at.get(2));
        return switch (at.get(0).text()) {
            case "figure" -> new Working.Figure(value, unit);
            case "rate" -> new Working.Rate(new RateId(at.get(3).text(), false), value, unit);
            case "negotiated" -> new Working.Rate(new RateId(at.get(3).text(), true), value, unit);
            case "operation" ->
                new Working.Operation(
                        working(at.get(3)), code(Working.Operator.class, at.get(4)), working(at.get(5)), value, unit);
            case "prorated" -> new Working.Prorated(working(at.get(3)), share(at.get(4)), value, unit);
            case "halved" -> new Working.Halved(working(at.get(3)), value, unit);
            case "rounded" ->
                new Working.Rounded(
                        working(at.get(3)),
                        new Rounding(
                                code(Rounding.Mode.class, at.get(4)),
                                Exact.parseFraction(at.get(5).text())),
                        value,
                        unit);
            case "capped" -> new Working.Capped(working(at.get(3)), working(at.get(4)), value, unit);
            case "step" -> new Working.Step(code(Topic.class, at.get(4)), working(at.get(3)), value, unit);
            case "chosen" ->
                (at.size() > 4 ? working(at.get(4)) : Working.of(value, unit)).chosenBy(working(at.get(3)));
            case "raised" -> new Working.Raised(working(at.get(3)), working(at.get(4)), value, unit);
            case "timed" -> new Working.Timed(figure(at.get(4)).replace('_', ' '), working(at.get(3)), value, unit);
            case "summed" ->
                new Working.Summed(
                        Integer.parseInt(figure(at.get(4))), number(at.get(5)), working(at.get(3)), value, unit);
            default -> throw new IllegalStateException("A stored working has a step of a later format");
        };
    }

    private Source source(Node node) {
        return sources.get(Integer.parseInt(node.text()));
    }

    private static Edition edition(Node node) {
        List<Node> at = items(node);
        return new Edition(
                code(Edition.Kind.class, at.get(0)), at.get(1).text(), at.get(2).day());
    }

    private Days days(Node node) {
        return new Days(
                LocalDate.parse(figure(items(node).get(0))),
                LocalDate.parse(figure(items(node).get(1))));
    }

    private DayShare share(Node node) {
        return new DayShare(
                Integer.parseInt(figure(items(node).get(0))),
                Integer.parseInt(figure(items(node).get(1))));
    }

    private Exact number(Node node) {
        return Exact.parseFraction(figure(node));
    }

    private String figure(Node node) {
        return figures[Integer.parseInt(node.text())];
    }

    private static <E extends Enum<E> & Coded> E code(Class<E> type, Node node) {
        return Coded.parse(type, node.text());
    }

    private static <T> List<T> all(Node form, String key, Function<Node, T> reader) {
        return form.required(key, Node.listOf(reader)).get();
    }

    private static List<Node> items(Node node) {
        return Node.listOf(item -> item).apply(node);
    }
}
