package org.ryokin.catalog;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.supply.Area;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.tariff.Adjustments;
import org.ryokin.domain.tariff.CapacityOffer;
import org.ryokin.domain.tariff.Charge;
import org.ryokin.domain.tariff.Condition;
import org.ryokin.domain.tariff.Demand;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.HighVoltage;
import org.ryokin.domain.tariff.Holidays;
import org.ryokin.domain.tariff.PlanExtras;
import org.ryokin.domain.tariff.PlanOption;
import org.ryokin.domain.tariff.PlanVersion;
import org.ryokin.domain.tariff.Registers;
import org.ryokin.domain.tariff.Source;
import org.ryokin.domain.tariff.Sourced;

/** Reads a plan version. */
final class PlanReader {
    private final FileScope scope;

    PlanReader(FileScope scope) {
        this.scope = scope;
    }

    PlanVersion read(Node node, Supplier<Edition> edition) {
        Field<Text> name = node.required("name", TariffValues::text);
        Field<Text> retailer = node.required("retailer", TariffValues::text);
        Field<Area> area = node.required("area", Node.oneOf(Area.class));
        Field<Source> source = scope.sourceOf(node);
        Field<Sourced<LocalDate>> through =
                node.required("current-through", scope.sourced("day", day -> currentThrough(day, edition)));
        Field<Sourced<String>> general =
                node.required("general-terms", scope.sourced("id", scope.reference(Edition.Kind.GENERAL_TERMS)));
        Field<OnsetReader.Revision> revision = node.required("revision", new OnsetReader(scope, edition)::read);
        Field<Source> beforeTax = node.optional("rates-before-tax", scope::rule);
        Field<List<CapacityOffer>> capacities = node.optional("capacities", Node.listOf(this::offer));
        Field<Sourced<PlanVersion.CapacityChange>> change =
                node.optional("capacity-change", scope.sourced("splits", Node.oneOf(PlanVersion.CapacityChange.class)));
        Field<Sourced<Rounding>> usage = node.required("usage", scope.sourced("rounding", TariffValues::wholeRounding));
        RegisterReader times = new RegisterReader(scope);
        Field<Holidays> holidays = node.optional("holidays", times::holidays);
        Field<Demand> demand = node.optional("demand", this::demand);
        Field<HighVoltage> highVoltage = node.optional("high-voltage", new HighVoltageReader(scope)::read);
        Field<List<PlanOption>> options = node.optional("options", Node.listOf(this::option));
        Field<Registers> registers =
                node.required("registers", Node.someOf(times::register).andThen(Registers::new));
        Field<List<Charge>> charges = node.required(
                "charges",
                list -> new ChargeReader(
                                scope,
                                times.ids(),
                                () -> node.has("high-voltage")
                                        ? List.of(highVoltage.get().asOffer())
                                        : node.has("demand")
                                                ? List.of(demand.get().asOffer())
                                                : capacities.orElse(List.of()))
                        .readAll(list));
        Field<Adjustments> adjustments = node.required("adjustments", this::adjustments);
        Field<Source> levy = node.required("levy", scope::rule);
        Field<List<Condition>> conditions = node.optional("conditions", Node.listOf(new ConditionReader(scope)::read));
        node.ignore(List.of(WorkedExamples.KEY));
        if (node.has("capacities") && !node.has("capacity-change")) {
            node.required("capacity-change", Node::text);
        }
        return node.from(
                "charges",
                () -> new PlanVersion(
                        edition.get(),
                        name.get(),
                        retailer.get(),
                        area.get(),
                        source.get(),
                        through.get(),
                        general.get(),
                        revision.get().source(),
                        capacities.orElse(List.of()),
                        change.orElse(new Sourced<>(
                                PlanVersion.CapacityChange.EVERYTHING,
                                revision.get().source())),
                        usage.get(),
                        registers.get(),
                        charges.get(),
                        adjustments.get(),
                        levy.get(),
                        conditions.orElse(List.of()),
                        holidays.orNull(),
                        demand.orNull(),
                        options.orElse(List.of()),
                        PlanExtras.NONE
                                .with(highVoltage.orNull())
                                .withOnset(revision.get().onset())
                                .withBeforeTax(beforeTax.orNull())));
    }

    private static LocalDate currentThrough(Node node, Supplier<Edition> edition) {
        LocalDate day = node.day();
        if (day.isBefore(edition.get().effective())) {
            throw Node.fault("{0} は実施日より前です。", "{0} is before the version takes effect.", day)
                    .refusal();
        }
        return day;
    }

    private CapacityOffer offer(Node node) {
        Field<List<Capacity.Stated>> sizes = node.optional("sizes", Node.someOf(TariffValues::capacity));
        Field<Capacity.Stated> from = node.optional("from", TariffValues::capacity);
        Field<Capacity.Stated> to = node.optional("to", TariffValues::capacity);
        Field<Exact> perKva = node.optional("amperes-per-kva", TariffValues::positive);
        Field<Source> source = scope.sourceOf(node);
        if (node.has("from") != node.has("to") || node.has("from") == node.has("sizes")) {
            throw Node.fault("sizes か、from と to の組のどちらかを書いてください。", "Give either sizes, or both from and to.")
                    .refusal();
        }
        return new CapacityOffer(
                node.has("sizes") ? sizes.get() : range(from.get(), to.get()), perKva.orNull(), source.get());
    }

    private static List<Capacity.Stated> range(Capacity.Stated from, Capacity.Stated to) {
        return Stream.iterate(
                        from,
                        size -> size.isAtMost(to),
                        size -> new Capacity.Stated(size.amount().plus(Exact.ONE), size.measure()))
                .toList();
    }

    private Adjustments adjustments(Node node) {
        Function<Node, Sourced<String>> formula = scope.sourced("formula", scope.reference(Edition.Kind.FUEL_FORMULA));
        Field<Sourced<String>> fuel = node.optional("fuel", formula);
        Field<Sourced<String>> island = node.optional("island", formula);
        Field<Source> subsidy = node.optional("subsidy", scope::rule);
        return new Adjustments(fuel.orNull(), island.orNull(), subsidy.orNull());
    }

    private Demand demand(Node node) {
        Field<Integer> periods = node.required("periods", Node.between(1, 12));
        Field<Rounding> rounding = node.required("rounding", TariffValues::wholeRounding);
        Field<Exact> least = node.required("least-kw", TariffValues::positive);
        Field<Source> source = scope.sourceOf(node);
        return new Demand(periods.get(), rounding.get(), least.get(), source.get());
    }

    private PlanOption option(Node node) {
        Field<String> id = node.required("id", TariffValues::id);
        Field<Text> name = node.required("name", TariffValues::text);
        Field<Source> source = scope.sourceOf(node);
        Field<String> fact = node.optional("needs-fact", TariffValues::id);
        return new PlanOption(id.get(), name.get(), source.get(), fact.orNull());
    }
}
