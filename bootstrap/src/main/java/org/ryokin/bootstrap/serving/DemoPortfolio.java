package org.ryokin.bootstrap.serving;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ryokin.application.contract.ContractSource;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.metering.ReadingSource;
import org.ryokin.csv.table.Row;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Facts;
import org.ryokin.domain.contract.ReadingSchedule;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.domain.supply.Voltage;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.Condition;
import org.ryokin.domain.tariff.PlanVersion;

/** Made-up contracts on every plan in a catalog, and readings for them. The same arguments give the same portfolio. */
final class DemoPortfolio {
    private static final List<String> GIVEN_NAMES = List.of("一郎", "花子", "次郎", "髙子", "三郎", "桜", "太郎", "雪");

    private final Catalog catalog;
    private final List<String> plans;
    private final List<String> businessPlans;
    private final YearMonth first;
    private final YearMonth last;
    private final int size;

    /** Edits a day's generated Wh in place, to plant a gap or a spike for the demo to show. */
    interface ReadingEditor {
        void apply(int contract, LocalDate day, int[] wh);
    }

    DemoPortfolio(Catalog catalog, YearMonth first, YearMonth last, int size) {
        this.catalog = catalog;
        this.plans = catalog.planIds().stream()
                .filter(id -> catalog.versions(id).get(0).voltage() == Voltage.LOW)
                .toList();
        this.businessPlans =
                catalog.planIds().stream().filter(id -> !plans.contains(id)).toList();
        this.first = first;
        this.last = last;
        this.size = size;
    }

    static String id(int index) {
        return String.format(Locale.ROOT, "D-%04d", index + 1);
    }

    /** The last contracts are at high voltage, one on each such plan. */
    List<Contract> businesses() {
        return IntStream.range(size - businessPlans.size(), size)
                .mapToObj(this::contract)
                .toList();
    }

    private boolean isBusiness(int index) {
        return index >= size - businessPlans.size();
    }

    private Contract business(int index) {
        PlanVersion version =
                catalog.versions(businessPlans.get(size - 1 - index)).get(0);
        ReadingSchedule schedule = ReadingSchedule.onDay(1);
        LocalDate start = Collections.max(
                List.of(schedule.period(first).days().from(), version.edition().effective()));
        return new Contract(
                id(index),
                "株式会社見本工業 第" + (size - index) + "工場",
                new SupplyPoint(
                        String.format(Locale.ROOT, "%02d19%018d", version.area().prefix(), index + 1)),
                new Supply(start, null, false),
                schedule,
                List.of(stage(version, start, new SplittableRandom(index))),
                List.of(),
                null);
    }

    /** One contract in ten moves in, moves out or changes capacity during the demo's months. */
    Contract contract(int index) {
        if (isBusiness(index)) {
            return business(index);
        }
        SplittableRandom random = new SplittableRandom(index);
        List<PlanVersion> versions = catalog.versions(plans.get(index % plans.size()));
        ReadingSchedule schedule = ReadingSchedule.onDay(1 + random.nextInt(31));
        LocalDate opening = schedule.period(first).days().from();
        LocalDate start =
                Collections.max(List.of(opening, versions.get(0).edition().effective()));
        LocalDate event = start.plusDays(1
                + random.nextLong(Math.max(
                        1,
                        ChronoUnit.DAYS.between(
                                        start, schedule.period(last).days().to())
                                - 1)));
        int story = index % 30;
        start = story == 19 ? event : start;
        PlanVersion version = catalog.plan(versions.get(0).id(), start);
        List<Stage> stages = new ArrayList<>(List.of(stage(version, start, random)));
        if (story == 23
                && version.conditions().stream()
                        .noneMatch(condition -> condition.requirement() instanceof Condition.CapacityLock)) {
            stages.add(stage(version, event, random));
        }
        int area = version.area().prefix();
        return new Contract(
                id(index),
                "見本 " + GIVEN_NAMES.get(random.nextInt(GIVEN_NAMES.size())),
                new SupplyPoint(String.format(Locale.ROOT, "%02d99%018d", area, index + 1)),
                new Supply(start, story == 29 ? event : null, false),
                schedule,
                stages,
                List.of(),
                null);
    }

    ContractSource contracts() {
        return new ContractSource() {
            @Override
            public String name() {
                return "generated contracts";
            }

            @Override
            public void read(Catalog unused, ContractSource.Sink sink, ImportReport report) {
                for (int index = 0; index < size; index++) {
                    Contract whole = contract(index);
                    for (Stage stage : whole.stages()) {
                        Stage only = new Stage(whole.start(), stage.terms(), List.of(), stage.facts());
                        Contract row = new Contract(
                                whole.id(),
                                whole.customerName(),
                                whole.supplyPoint(),
                                whole.supply(),
                                whole.schedule(),
                                List.of(only),
                                List.of(),
                                null);
                        sink.accept(index + 1, whole.id(), () -> new Row(row, stage.from()));
                    }
                }
            }
        };
    }

    ReadingSource readings(ReadingEditor editor) {
        return new ReadingSource() {
            @Override
            public String name() {
                return "generated readings";
            }

            @Override
            public void read(ReadingSource.Sink sink, ImportReport report) {
                for (int index = 0; index < size; index++) {
                    Contract contract = contract(index);
                    HouseholdLoadProfile home = new HouseholdLoadProfile(
                            index, !contract.stages().get(0).terms().equipment().isEmpty());
                    Account account = new Account(contract.supplyPoint(), Quality.CONFIRMED, Block.UNNUMBERED);
                    LocalDate end = Objects.requireNonNullElse(
                            contract.supply().end(),
                            contract.schedule().period(last).days().to());
                    for (LocalDate day = contract.start(); day.isBefore(end); day = day.plusDays(1)) {
                        int[] wh = isBusiness(index) ? DemoBusinesses.use(index, day) : home.use(day);
                        editor.apply(index, day, wh);
                        sink.accept(account, day, 0, wh);
                    }
                }
            }
        };
    }

    /** Terms that meet the plan's conditions, at a capacity that a home might have. */
    private static Stage stage(PlanVersion version, LocalDate from, SplittableRandom random) {
        List<Capacity.Stated> sizes = version.capacities().stream()
                .flatMap(offer -> offer.sizes().stream())
                .filter(size -> size.measure() == Capacity.Measure.AMPERES
                        ? size.amount().toLong() >= 30
                        : size.amount().compareTo(Exact.of(6)) >= 0
                                && size.amount().compareTo(Exact.of(12)) <= 0)
                .toList();
        List<Equipment> equipment = new ArrayList<>();
        Map<String, Boolean> facts = new HashMap<>();
        for (Condition condition : version.conditions()) {
            if (condition.requirement() instanceof Condition.Declared declared) {
                facts.put(declared.fact(), true);
            } else if (condition.requirement() instanceof Condition.HasEquipment needed) {
                equipment.add(
                        new Equipment(needed.anyOf().iterator().next(), Exact.of(10 + random.nextInt(45), 10), null));
            }
        }
        Terms terms = new Terms(
                version.id(),
                sizes.isEmpty() || version.voltage() != Voltage.LOW ? null : sizes.get(random.nextInt(sizes.size())),
                equipment,
                Set.of());
        return new Stage(from, terms, List.of(), new Facts(facts, null, null, false));
    }
}
