package org.ryokin.domain.tariff;

import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.supply.Area;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.EquipmentKind;
import org.ryokin.domain.supply.Voltage;

/**
 * A made-up plan, built from only the charges that a test is about. Unless one of them prices usage, energy is 10 yen a
 * kWh. Every rule is marked assumed, so a bill's caveats name exactly the rules that it used.
 */
public final class TestPlan {
    public static final Rounding HALF_UP = Rounding.whole(Rounding.Mode.HALF_UP);
    public static final Rounding FLOOR = Rounding.whole(Rounding.Mode.FLOOR);

    private final List<Charge> charges;
    private LocalDate effective = LocalDate.of(2025, 1, 1);
    private List<CapacityOffer> capacities = List.of(offer("30A", "40A", "60A"), offer("6kVA", "10kVA", "12kVA"));
    private List<Register> registers = List.of(register("all", List.of(), List.of(), null));
    private Adjustments adjustments = new Adjustments(null, null, null);
    private Holidays holidays;
    private Demand demand;
    private HighVoltage highVoltage;

    private TestPlan(List<Charge> charges) {
        this.charges = charges;
    }

    public static TestPlan of(Charge... charges) {
        List<Charge> all = new ArrayList<>(List.of(charges));
        if (all.stream().noneMatch(UsageCharge.class::isInstance)) {
            all.add(energy("all", 10));
        }
        return new TestPlan(all);
    }

    public TestPlan effective(String day) {
        effective = LocalDate.parse(day);
        return this;
    }

    public TestPlan withoutCapacity() {
        capacities = List.of();
        return this;
    }

    /** Contract power is twice the largest half hour of so many periods, half up, and at least 0.5 kW. */
    public TestPlan byDemandOver(int periods) {
        demand = new Demand(periods, HALF_UP, Exact.of(1, 2), rule("demand"));
        return withoutCapacity();
    }

    /** About a power factor of 85, agreed from 500 kW, with an excess charge of 1.5 times and two kinds of standby. */
    public TestPlan at(Voltage voltage) {
        highVoltage = new HighVoltage(
                sourced(voltage, "voltage"),
                sourced(500, "agreed from"),
                sourced(85, "power factor"),
                sourced(Exact.of(3, 2), "excess"),
                List.of(
                        new HighVoltage.Standby("line", Text.of("Line"), Money.of(100), rule("standby")),
                        new HighVoltage.Standby("source", Text.of("Source"), null, rule("standby"))));
        return withoutCapacity();
    }

    public TestPlan registers(Register... all) {
        registers = List.of(all);
        return this;
    }

    public TestPlan holidays(Holidays days) {
        holidays = days;
        return this;
    }

    /** With the fuel adjustment and the subsidy. */
    public TestPlan adjusted() {
        adjustments = new Adjustments(sourced("fuel", "fuel"), null, rule("subsidy"));
        return this;
    }

    public PlanVersion version() {
        return new PlanVersion(
                new Edition(Edition.Kind.PLAN, "plan", effective),
                Text.of("Plan"),
                Text.of("Sample Power"),
                Area.TOKYO,
                rule("plan"),
                sourced(LocalDate.of(2025, 12, 31), "current through"),
                sourced("general", "general terms"),
                rule("revision"),
                capacities,
                sourced(PlanVersion.CapacityChange.EVERYTHING, "capacity change"),
                sourced(HALF_UP, "usage"),
                new Registers(registers),
                charges,
                adjustments,
                rule("levy"),
                List.of(),
                holidays,
                demand,
                List.of(new PlanOption("extra", Text.of("Extra"), rule("option"))),
                PlanExtras.NONE.with(highVoltage));
    }

    public static GeneralTerms generalTerms(String effective, GeneralTerms.NoUseTest noUse) {
        return new GeneralTerms(
                new Edition(Edition.Kind.GENERAL_TERMS, "general", LocalDate.parse(effective)),
                Text.of("General terms"),
                rule("bill month"),
                sourced(new GeneralTerms.Divisor(5, null), "divisor"),
                sourced(new GeneralTerms.Proration(null), "proration"),
                rule("split usage"),
                rule("end day"),
                rule("adjustments"),
                sourced(noUse, "no use"),
                sourced(new GeneralTerms.Breaker(Exact.parse("1.732"), HALF_UP), "breaker"),
                sourced(FLOOR, "total"),
                sourced(FLOOR, "levy rounding"),
                sourced(FLOOR, "levy relief"),
                sourced(new GeneralTerms.Tax(Exact.of(10), FLOOR), "tax"),
                new PaymentTerms(
                        sourced(30, "due date"),
                        rule("increase"),
                        sourced(new PaymentTerms.Interest(Exact.of(1, 10), 10, 365, FLOOR), "interest"),
                        rule("partial payment")),
                new Holidays(Set.of(), false, List.of(), rule("bank holidays")));
    }

    /** For each 1,000 yen of average above the base: 0.2 yen a kWh, and 3 yen for a minimum charge's kWh together. */
    public static FuelFormula fuel(String effective, int basePrice) {
        return new FuelFormula(
                new Edition(Edition.Kind.FUEL_FORMULA, "fuel", LocalDate.parse(effective)),
                Text.of("Fuel"),
                sourced(new FuelFormula.Weights(Exact.ONE, Exact.ZERO, Exact.ZERO), "weights"),
                sourced(Exact.of(basePrice), "base price"),
                sourced(Exact.of(1, 5), "base unit"),
                sourced(Exact.of(3), "covered base unit"),
                null,
                sourced(
                        new FuelFormula.Roundings(
                                new Rounding(Rounding.Mode.HALF_UP, Exact.of(100)),
                                new Rounding(Rounding.Mode.HALF_UP, Exact.of(1, 100))),
                        "fuel roundings"));
    }

    public static EnergyCharge energy(String register, int rate) {
        return new EnergyCharge(
                Text.of("Energy"),
                register,
                List.of(new EnergyCharge.Tier(null, Money.of(rate))),
                null,
                rule("energy"));
    }

    /** So many yen for each unit of capacity, halved on no use. */
    public static BasicCharge basic(int rate, String per, BasicCharge.PowerFactor powerFactor) {
        BasicCharge.Slope slope = new BasicCharge.Slope(Money.of(rate), size(per), Exact.ZERO);
        return new BasicCharge(
                Text.of("Basic"),
                List.of(
                        new BasicCharge.Step(null, null, null, slope),
                        new BasicCharge.Step(null, null, Money.of(0), null)),
                rule("half basic"),
                powerFactor,
                rule("basic"));
    }

    /** So many yen a kW, halved on no use, as high voltage needs. */
    public static BasicCharge perKw(int rate) {
        return new BasicCharge(
                Text.of("Basic"),
                basic(rate, "1kW", null).steps().subList(0, 1),
                rule("half basic"),
                null,
                rule("basic"));
    }

    /** 500 yen for the first 15 kWh, then 20 yen up to 120 kWh, and 30 yen above. */
    public static MinimumCharge minimum() {
        EnergyCharge above = new EnergyCharge(
                Text.of("Energy"),
                "all",
                List.of(new EnergyCharge.Tier(120, Money.of(20)), new EnergyCharge.Tier(null, Money.of(30))),
                sourced(HALF_UP, "tier proration"),
                rule("energy"));
        return new MinimumCharge(Text.of("Minimum"), Money.of(500), 15, above, rule("covered kWh"), rule("minimum"));
    }

    /** 10% off energy in July's bill, up to 100 yen a kVA. An other heater counts only beside a heat pump. */
    public static EquipmentDiscount heatingDiscount() {
        EquipmentKind pump = EquipmentKind.HEAT_PUMP_HEATER;
        EquipmentKind other = EquipmentKind.OTHER_HEATER;
        return new EquipmentDiscount(
                Text.of("Heating"),
                sourced(Set.of(Month.JULY), "season"),
                List.of(
                        new EquipmentDiscount.Counted(pump, pump, null, null, rule("heat pump")),
                        new EquipmentDiscount.Counted(
                                other, other, null, sourced(pump, "only with"), rule("other heater"))),
                Stream.of(Set.of(pump), Set.of(pump, other))
                        .map(kinds -> new EquipmentDiscount.DiscountClass(
                                kinds, Exact.of(1, 10), Money.of(100), Exact.of(5), rule("class")))
                        .toList(),
                sourced(HALF_UP, "input"),
                rule("cap proration"),
                rule("no class"),
                rule("heating"));
    }

    public static Register register(
            String id, List<Register.Hours> hours, List<Register.Season> seasons, Register.DayType days) {
        return new Register(
                id, Text.of(id), List.of(new Register.Window(hours, seasons, days)), rule("register " + id));
    }

    public static Capacity.Stated size(String text) {
        return (Capacity.Stated) Capacity.parse(text);
    }

    public static Source rule(String name) {
        return new Source(
                new Source.Document(Text.of("Sample terms"), null),
                Text.of(name),
                Source.Status.ASSUMED,
                Text.of(name));
    }

    public static <T> Sourced<T> sourced(T value, String name) {
        return new Sourced<>(value, rule(name));
    }

    private static CapacityOffer offer(String... sizes) {
        return new CapacityOffer(Arrays.stream(sizes).map(TestPlan::size).toList(), null, rule("capacities"));
    }
}
