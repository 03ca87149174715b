package org.ryokin.catalog;

import java.time.Month;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.EquipmentKind;
import org.ryokin.domain.tariff.BasicCharge;
import org.ryokin.domain.tariff.CapacityOffer;
import org.ryokin.domain.tariff.Charge;
import org.ryokin.domain.tariff.ChargeKind;
import org.ryokin.domain.tariff.EnergyCharge;
import org.ryokin.domain.tariff.EquipmentDiscount;
import org.ryokin.domain.tariff.FlatCharge;
import org.ryokin.domain.tariff.MarketCharge;
import org.ryokin.domain.tariff.MinimumCharge;
import org.ryokin.domain.tariff.PlanVersion;
import org.ryokin.domain.tariff.Source;
import org.ryokin.domain.tariff.Sourced;
import org.ryokin.domain.tariff.ZeroFloor;

/** Reads a plan's charges. */
final class ChargeReader {
    private static final int MAX_KWH = 1_000_000;

    private final FileScope scope;
    private final List<String> registers;
    private final Supplier<List<CapacityOffer>> capacities;

    ChargeReader(FileScope scope, List<String> registers, Supplier<List<CapacityOffer>> capacities) {
        this.scope = scope;
        this.registers = registers;
        this.capacities = capacities;
    }

    List<Charge> readAll(Node node) {
        return Node.someOf(this::charge).apply(node);
    }

    private Charge charge(Node node) {
        Field<ChargeKind> type = node.required("type", Node.oneOf(ChargeKind.class));
        if (type.isFaulty()) {
            node.ignore(node.keys());
        }
        Field<Text> name = node.required("name", TariffValues::text);
        Field<Source> source = scope.sourceOf(node);
        return ScopeReader.read(node, type.get(), () -> plain(type.get(), node, name, source));
    }

    private Charge plain(ChargeKind kind, Node node, Field<Text> name, Field<Source> source) {
        FeeAndDiscountReader extras = new FeeAndDiscountReader(scope, node, name, source);
        return switch (kind) {
            case BASIC -> basic(node, name, source);
            case ENERGY -> energy(node, name, source);
            case FLAT -> flat(node, name, source);
            case EQUIPMENT_DISCOUNT -> equipmentDiscount(node, name, source);
            case MINIMUM -> minimum(node, name, source);
            case MARKET -> market(node, name, source);
            case MARKET_ADJUSTMENT -> new MarketAdjustmentReader(this::register).read(node, name, source);
            case PER_KWH -> extras.perKwh();
            case MINIMUM_MONTHLY -> extras.minimumMonthly();
            case ADD_ON -> extras.addOn();
            case FIXED_DISCOUNT -> extras.fixedDiscount();
            case PERCENT_DISCOUNT -> extras.percent(true);
            case FIXED_FEE -> extras.fixedFee();
            case LEAVING_FEE -> extras.leavingFee();
            case POINTS -> extras.points();
            case ZERO_FLOOR -> new ZeroFloor(name.get(), source.get());
            case PERCENT_FEE -> extras.percent(false);
        };
    }

    private BasicCharge basic(Node node, Field<Text> name, Field<Source> source) {
        Field<List<BasicCharge.Step>> steps = node.required(
                "steps",
                Node.someOf(ChargeReader::step).andThen(BasicCharge::inOrder).andThen(this::covering));
        Field<Source> half = node.optional("half-on-no-use", scope::rule);
        Field<BasicCharge.PowerFactor> factor = node.optional("power-factor", this::powerFactor);
        return new BasicCharge(name.get(), steps.get(), half.orNull(), factor.orNull(), source.get());
    }

    private BasicCharge.PowerFactor powerFactor(Node node) {
        Field<Integer> about = node.required("about", Node.between(1, 100));
        Field<Exact> ratio = node.required("percent", TariffValues::ratio);
        Field<Source> source = scope.sourceOf(node);
        return new BasicCharge.PowerFactor(about.get(), ratio.get(), source.get());
    }

    private MinimumCharge minimum(Node node, Field<Text> name, Field<Source> source) {
        Field<Money> yen = node.required("yen", TariffValues::money);
        Field<Sourced<Integer>> covers = node.required("covers", scope.sourced("kwh", Node.between(1, MAX_KWH)));
        EnergyCharge above = energy(node, node.required("energy-name", TariffValues::text), source);
        return new MinimumCharge(
                name.get(), yen.get(), covers.get().value(), above, covers.get().source(), source.get());
    }

    private MarketCharge market(Node node, Field<Text> name, Field<Source> source) {
        Field<String> register = node.required("register", this::register);
        Field<Exact> loss = node.required("loss-percent", TariffValues::ratio);
        Field<Exact> tax = node.required("tax-factor", TariffValues::positive);
        Field<Rounding> rounding = node.required("rounding", TariffValues::rounding);
        Field<Exact> cap = node.optional("cap", TariffValues::positive);
        return new MarketCharge(
                name.get(), register.get(), loss.get(), tax.get(), rounding.get(), cap.orNull(), source.get());
    }

    private List<BasicCharge.Step> covering(List<BasicCharge.Step> steps) {
        Refusal.ifAny(BasicCharge.unpriced(steps, capacities.get()));
        return steps;
    }

    private static BasicCharge.Step step(Node node) {
        Field<Capacity.Stated> exactly = node.optional("capacity", TariffValues::capacity);
        Field<Capacity.Stated> upTo = node.optional("up-to", TariffValues::capacity);
        Field<Money> yen = node.optional("yen", TariffValues::money);
        Field<Capacity.Stated> above = node.optional("above", TariffValues::capacity);
        boolean sloped = node.has("rate") || node.has("per") || node.has("above");
        Field<Money> rate =
                sloped ? node.required("rate", TariffValues::money) : node.optional("rate", TariffValues::money);
        Field<Capacity.Stated> per =
                sloped ? node.required("per", TariffValues::capacity) : node.optional("per", TariffValues::capacity);
        BasicCharge.Slope slope = null;
        if (sloped) {
            Capacity.Stated from =
                    above.orElse(new Capacity.Stated(Exact.ZERO, per.get().measure()));
            if (from.measure() != per.get().measure()) {
                throw Node.fault("above と per の単位をそろえてください。", "above and per must be in the same unit.")
                        .refusal();
            }
            slope = new BasicCharge.Slope(rate.get(), per.get(), from.amount());
        }
        return new BasicCharge.Step(exactly.orNull(), upTo.orNull(), yen.orNull(), slope);
    }

    private EnergyCharge energy(Node node, Field<Text> name, Field<Source> source) {
        Field<String> register = node.required("register", this::register);
        Field<Money> rate = node.optional("rate", TariffValues::money);
        Field<List<EnergyCharge.Tier>> tiers =
                node.optional("tiers", Node.someOf(ChargeReader::tier).andThen(EnergyCharge::inOrder));
        Field<Sourced<Rounding>> proration =
                node.optional("tier-proration", scope.sourced("rounding", TariffValues::wholeRounding));
        if (node.has("rate") == node.has("tiers")) {
            throw Node.fault("rate か tiers のどちらか一方を書いてください。", "Give either rate or tiers.")
                    .refusal();
        }
        List<EnergyCharge.Tier> all = node.has("rate") ? List.of(new EnergyCharge.Tier(null, rate.get())) : tiers.get();
        return new EnergyCharge(name.get(), register.get(), all, proration.orNull(), source.get());
    }

    private static EnergyCharge.Tier tier(Node node) {
        Field<Integer> upTo = node.optional("up-to", Node.between(1, MAX_KWH));
        Field<Money> rate = node.required("rate", TariffValues::money);
        return new EnergyCharge.Tier(upTo.orNull(), rate.get());
    }

    private FlatCharge flat(Node node, Field<Text> name, Field<Source> source) {
        Field<String> register = node.required("register", this::register);
        Field<Money> yen = node.required("yen", TariffValues::money);
        Field<Integer> allowance = node.required("allowance", Node.between(0, MAX_KWH));
        Field<Money> rate = node.required("rate", TariffValues::money);
        Field<Sourced<Rounding>> proration =
                node.required("allowance-proration", scope.sourced("rounding", TariffValues::wholeRounding));
        return new FlatCharge(
                name.get(), register.get(), yen.get(), allowance.get(), rate.get(), proration.get(), source.get());
    }

    private EquipmentDiscount equipmentDiscount(Node node, Field<Text> name, Field<Source> source) {
        Function<Node, Set<Month>> months =
                Node.someOf(Node.between(1, 12).andThen(Month::of)).andThen(LinkedHashSet::new);
        Field<Sourced<Set<Month>>> season = node.required("season", scope.sourced("bill-months", months));
        Field<List<EquipmentDiscount.Counted>> counted = node.required("equipment", Node.someOf(this::counted));
        Field<List<EquipmentDiscount.DiscountClass>> classes =
                node.required("classes", Node.someOf(this::discountClass));
        Field<Sourced<Rounding>> input =
                node.required("total-input", scope.sourced("rounding", TariffValues::rounding));
        Field<Source> proration = node.required("proration", scope::rule);
        Field<Source> noClass = node.required("no-class", scope::rule);
        return node.from(
                "classes",
                () -> new EquipmentDiscount(
                        name.get(),
                        season.get(),
                        counted.get(),
                        classes.get(),
                        input.get(),
                        proration.get(),
                        noClass.get(),
                        source.get()));
    }

    private EquipmentDiscount.Counted counted(Node node) {
        Field<EquipmentKind> kind = node.required("kind", Node.oneOf(EquipmentKind.class));
        Field<EquipmentKind> countsAs = node.optional("counts-as", Node.oneOf(EquipmentKind.class));
        Field<Integer> volts = node.optional("volts", Node.between(100, 200));
        Field<Sourced<EquipmentKind>> onlyWith =
                node.optional("only-with", scope.sourced("kind", Node.oneOf(EquipmentKind.class)));
        Field<Source> source = scope.sourceOf(node);
        return new EquipmentDiscount.Counted(
                kind.get(), countsAs.orElse(kind.get()), volts.orNull(), onlyWith.orNull(), source.get());
    }

    private EquipmentDiscount.DiscountClass discountClass(Node node) {
        Field<List<EquipmentKind>> kinds = node.required("kinds", Node.someOf(Node.oneOf(EquipmentKind.class)));
        Field<Exact> percent = node.required("percent", TariffValues::percent);
        Field<Money> cap = node.required("cap-per-kva", TariffValues::money);
        Field<Exact> limit = node.required("kva-limit", TariffValues::positive);
        Field<Source> source = scope.sourceOf(node);
        return new EquipmentDiscount.DiscountClass(
                Set.copyOf(kinds.get()), percent.get().dividedBy(Exact.of(100)), cap.get(), limit.get(), source.get());
    }

    private String register(Node node) {
        if (!registers.contains(node.text())) {
            throw PlanVersion.unknownRegister(node.text(), registers).refusal();
        }
        return node.text();
    }
}
