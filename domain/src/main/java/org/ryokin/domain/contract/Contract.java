package org.ryokin.domain.contract;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.DueRule;

/**
 * One customer's supply at one supply point, over its whole life.
 *
 * @param stages in order, the first from the day supply starts
 * @param reliefs levy relief by bill month; where two cover a month, the later in the list stands
 * @param firstBillMonth where set, earlier months are not billed here, because another system billed them
 * @param capacityOrders the changes of capacity that were deferred to a reading date, in the order recorded
 * @param particulars reading on the 1st, earlier demand and the like
 */
public record Contract(
        String id,
        String customerName,
        SupplyPoint supplyPoint,
        Supply supply,
        ReadingSchedule schedule,
        List<Stage> stages,
        List<Relief> reliefs,
        @Nullable YearMonth firstBillMonth,
        @Internal List<CapacityOrder> capacityOrders,
        @Internal Particulars particulars) {

    private static final int MAX_STAGES = 400;

    /** Levy relief for a run of bill months. */
    public record Relief(YearMonth from, YearMonth through, LevyRelief relief) {
        public Relief {
            if (through.isBefore(from)) {
                throw Refusal.of(
                        ErrorCode.INVALID_VALUE,
                        "減免の最終月 {1} が開始月 {0} より前です。",
                        "The relief's last month {1} is before its first {0}.",
                        from,
                        through);
            }
        }
    }

    public Contract(
            String id,
            String customerName,
            SupplyPoint supplyPoint,
            Supply supply,
            ReadingSchedule schedule,
            List<Stage> stages,
            List<Relief> reliefs,
            @Nullable YearMonth firstBillMonth) {
        this(
                id,
                customerName,
                supplyPoint,
                supply,
                schedule,
                stages,
                reliefs,
                firstBillMonth,
                List.of(),
                Particulars.NONE);
    }

    public Contract {
        stages = List.copyOf(stages);
        capacityOrders = List.copyOf(capacityOrders);
        reliefs = List.copyOf(reliefs);
        if (stages.isEmpty() || !stages.get(0).from().equals(supply.start())) {
            throw Refusal.of(
                    ErrorCode.INVALID_TERMS,
                    "最初の契約内容は供給開始日から始まる必要があります。",
                    "The first terms must hold from the day supply starts.");
        }
        if (stages.size() > MAX_STAGES || reliefs.size() > MAX_STAGES) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "1契約の契約内容と減免は、それぞれ {0} 件までです。",
                    "A contract can have {0} entries of terms, and as many of relief.",
                    MAX_STAGES);
        }
        if (particulars.readOnFirst() && !isAlwaysOnFirst(schedule)) {
            throw Refusal.of(
                    ErrorCode.INVALID_TERMS,
                    "繰上検針の契約の検針日は毎月1日です。検針日を 1 にして、月ごとの検針日は指定しないでください。",
                    "A contract with reading on the 1st (繰上検針) is read on the 1st of every month. Give it the reading day 1, and no other days or dates.");
        }
        LocalDate end = supply.end();
        for (int i = 1; i < stages.size(); i++) {
            LocalDate from = stages.get(i).from();
            if (!from.isAfter(stages.get(i - 1).from()) || (end != null && !from.isBefore(end))) {
                throw Refusal.of(
                        ErrorCode.INVALID_TERMS,
                        "{0} からの契約内容は、前のものより後で、供給終了日より前に始まる必要があります。",
                        "The terms from {0} must begin after those before them, and before supply ends.",
                        from);
            }
        }
    }

    public LocalDate start() {
        return stages.get(0).from();
    }

    /** Whether it was called off before supply began. */
    public boolean isWithdrawn() {
        return start().equals(supply.end());
    }

    /** Whether the two would both be billed for some day's usage. */
    public boolean overlaps(Contract other) {
        return !isWithdrawn()
                && !other.isWithdrawn()
                && start().isBefore(other.meteredUntil())
                && other.start().isBefore(meteredUntil());
    }

    /** The day after a stage's last day. */
    public LocalDate endOf(int stage) {
        return stage + 1 < stages.size() ? stages.get(stage + 1).from() : endOrMax();
    }

    /** The stage on a day. Before the start that is the first, and after the end the last. */
    public Stage stageOn(LocalDate day) {
        int index = stages.size() - 1;
        while (index > 0 && stages.get(index).from().isAfter(day)) {
            index--;
        }
        return stages.get(index);
    }

    /** The first day of the unbroken stay on the plan that it has on a day. */
    @Internal
    public LocalDate onPlanSince(LocalDate day) {
        Stage stage = stageOn(day);
        int index = stages.indexOf(stage);
        while (index > 0
                && stages.get(index - 1).terms().plan().equals(stage.terms().plan())) {
            index--;
        }
        return stages.get(index).from();
    }

    /** 繰上検針: whether 1 May to 1 June is the bill month of May, and not of June. */
    @Internal
    public boolean readOnFirst() {
        return particulars.readOnFirst();
    }

    @Internal
    public NavigableMap<YearMonth, Exact> earlierDemand() {
        return particulars.earlierDemand();
    }

    @Internal
    public @Nullable String scheduleCode() {
        return particulars.scheduleCode();
    }

    /** The rule for due dates that replaces the general terms', if there is one. */
    @Internal
    public @Nullable DueRule dueRule() {
        return particulars.dueRule();
    }

    /** The reading date that closes a bill month, if it is known. Unlike the schedule, this allows for reading on the 1st. */
    @Internal
    public Optional<LocalDate> readingDateFor(YearMonth month) {
        return schedule.dateFor(monthRead(month));
    }

    /** A bill month's period, supplied or not. Refuses where either of its dates is not known. */
    @Internal
    public ReadingPeriod periodOf(YearMonth month) {
        ReadingPeriod read = schedule.period(monthRead(month));
        return readOnFirst() ? new ReadingPeriod(read.days(), month) : read;
    }

    private YearMonth monthRead(YearMonth billMonth) {
        return readOnFirst() ? billMonth.plusMonths(1) : billMonth;
    }

    private static boolean isAlwaysOnFirst(ReadingSchedule schedule) {
        return Objects.equals(schedule.day(), 1)
                && schedule.laterDays().values().stream().allMatch(day -> day == 1)
                && schedule.dates().entrySet().stream()
                        .allMatch(date -> date.getValue().equals(date.getKey().atDay(1)));
    }

    /** The period to bill in a month, if any day of it is supplied. Refuses where a reading date that matters is unknown. */
    public Optional<ReadingPeriod> periodIn(YearMonth month) {
        // A listed reading date is within a month of its bill month, so these bounds need no schedule.
        boolean before = (firstBillMonth != null && month.isBefore(firstBillMonth))
                || month.isBefore(YearMonth.from(start()).minusMonths(1))
                || Stream.of(0, 1, 2)
                        .flatMap(ahead -> readingDateFor(month.plusMonths(ahead)).stream())
                        .anyMatch(date -> !date.isAfter(start()));
        boolean after = month.minusMonths(2).atDay(1).isAfter(endOrMax())
                || Stream.of(1, 2, 3)
                        .flatMap(back -> readingDateFor(month.minusMonths(back)).stream())
                        .anyMatch(date -> !date.isBefore(endOrMax()));
        return before || after || isWithdrawn() ? Optional.empty() : Optional.of(periodOf(month));
    }

    /** The days of a bill month that are supplied, if any are. Refuses as {@link #periodIn} does. */
    @Internal
    public Optional<Days> suppliedIn(YearMonth month) {
        return periodIn(month).flatMap(period -> supply.within(period.days()));
    }

    /** The terms over some days only, so that contracts with the same terms on those days give equal timelines. */
    public Timeline termsOver(Days days) {
        Timeline timeline = Timeline.of(stageOn(days.from()).terms());
        for (Stage stage : stages) {
            if (days.contains(stage.from()) && !stage.terms().equals(timeline.on(stage.from()))) {
                timeline = timeline.then(stage.from(), stage.terms());
            }
        }
        return timeline;
    }

    /** The supply's start and end, each left out unless it affects the bill for these days. */
    public Supply supplyOver(Days days) {
        boolean ends = endOrMax().isBefore(days.to())
                || (supply.includeEndDay() && days.to().equals(supply.end()));
        return new Supply(
                start().isAfter(days.from()) ? start() : null,
                ends ? supply.end() : null,
                ends && supply.includeEndDay());
    }

    public LevyRelief reliefIn(YearMonth month) {
        return reliefs.stream()
                .filter(one -> !month.isBefore(one.from) && !month.isAfter(one.through))
                .reduce((earlier, later) -> later)
                .map(Relief::relief)
                .orElse(LevyRelief.NONE);
    }

    /**
     * The contract with a change from a day. Later stages take the change too, except in values that they changed
     * themselves.
     */
    Contract changedFrom(LocalDate day, UnaryOperator<Stage> change) {
        if (day.isBefore(start()) || !day.isBefore(endOrMax())) {
            throw Refusal.of(
                    ErrorCode.INVALID_TERMS,
                    "変更日 {0} は供給期間の外です。",
                    "A change from {0} is outside the days of supply.",
                    day);
        }
        Stage before = stageOn(day).movedTo(day);
        Stage after = change.apply(before);
        List<Stage> changed = new ArrayList<>(
                stages.stream().filter(stage -> stage.from().isBefore(day)).toList());
        addUnlessSame(changed, after);
        for (Stage later : stages) {
            if (later.from().isAfter(day)) {
                after = Backdating.follow(later, before, after);
                before = later;
                addUnlessSame(changed, after);
            }
        }
        return new Contract(
                id,
                customerName,
                supplyPoint,
                supply,
                schedule,
                changed,
                reliefs,
                firstBillMonth,
                capacityOrders,
                particulars);
    }

    /** The contract as it is written in a request or a file, which has no place for capacity orders. */
    @Internal
    public Contract asWritten() {
        return with(List.of());
    }

    /** The contract given anew. Its capacity orders are kept, and follow the reading dates unless the terms were rewritten too. */
    @Internal
    public Contract correctedTo(Contract written, Catalog catalog) {
        Contract corrected = written.with(capacityOrders);
        return written.stages.equals(stages) && !capacityOrders.isEmpty()
                ? corrected
                        .with(Particulars.NONE)
                        .with(schedule, stages)
                        .rescheduled(written.schedule, catalog)
                        .with(written.particulars)
                : corrected;
    }

    /** The same contract under another customer name. */
    @Internal
    public Contract named(String name) {
        return new Contract(
                id, name, supplyPoint, supply, schedule, stages, reliefs, firstBillMonth, capacityOrders, particulars);
    }

    @Internal
    public Contract with(Particulars other) {
        return new Contract(
                id,
                customerName,
                supplyPoint,
                supply,
                schedule,
                stages,
                reliefs,
                firstBillMonth,
                capacityOrders,
                other);
    }

    /** The same terms on the same days, under another schedule. */
    @Internal
    public Contract with(ReadingSchedule other) {
        return with(other, stages);
    }

    Contract rescheduled(ReadingSchedule other, Catalog catalog) {
        return with(other, DeferredCapacity.rescheduled(this, other, catalog));
    }

    Contract with(List<CapacityOrder> orders) {
        return new Contract(
                id, customerName, supplyPoint, supply, schedule, stages, reliefs, firstBillMonth, orders, particulars);
    }

    Contract with(ReadingSchedule otherSchedule, List<Stage> otherStages) {
        return new Contract(
                id,
                customerName,
                supplyPoint,
                supply,
                otherSchedule,
                otherStages,
                reliefs,
                firstBillMonth,
                capacityOrders,
                particulars);
    }

    static void addUnlessSame(List<Stage> stages, Stage next) {
        if (stages.isEmpty()
                || !stages.get(stages.size() - 1).movedTo(next.from()).equals(next)) {
            stages.add(next);
        }
    }

    private LocalDate meteredUntil() {
        return supply.includeEndDay() ? endOrMax().plusDays(1) : endOrMax();
    }

    private LocalDate endOrMax() {
        return Objects.requireNonNullElse(supply.end(), LocalDate.MAX);
    }
}
