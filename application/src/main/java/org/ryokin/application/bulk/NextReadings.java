package org.ryokin.application.bulk;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.MonthState;
import org.ryokin.application.calendar.CalendarStore;
import org.ryokin.application.contract.RevisionBatch;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.metering.NextReadingWatcher;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.Change;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.NextReading;
import org.ryokin.domain.contract.ReadingCalendar;
import org.ryokin.domain.supply.SupplyPoint;

/**
 * Takes in the next reading dates of monthly messages. One is about a single meter, so it outranks the usual day and the
 * calendar. It moves neither a date that is billed nor one that a person has given the contract.
 */
@Internal
public final class NextReadings implements NextReadingWatcher {
    private final BulkPorts ports;

    private record Reading(SupplyPoint point, LocalDate on) {
        static Reading of(NextReading named) {
            return new Reading(named.supplyPoint(), named.readOn());
        }
    }

    public NextReadings(BulkPorts ports) {
        this.ports = ports;
    }

    @Override
    public void named(List<NextReading> readings, ImportReport report, Author author) {
        List<NextReading> inOrder = readings.stream()
                .sorted(Comparator.comparing(
                                (NextReading one) -> one.supplyPoint().number())
                        .thenComparing(NextReading::readOn))
                .toList();
        for (int from = 0; from < inOrder.size(); from += RevisionBatch.SIZE) {
            take(inOrder.subList(from, Math.min(inOrder.size(), from + RevisionBatch.SIZE)), report, author);
        }
    }

    private void take(List<NextReading> readings, ImportReport report, Author author) {
        CalendarStore store = ports.store().calendars();
        Map<Reading, NextReading> earlier = new HashMap<>();
        store.earlier(readings).forEach(one -> earlier.put(Reading.of(one), one));
        Map<Reading, NextReading> latest = new LinkedHashMap<>();
        for (NextReading one : readings) {
            NextReading known = latest.getOrDefault(Reading.of(one), earlier.get(Reading.of(one)));
            if (known == null || one.corrects(known) || one.revision() > known.revision()) {
                latest.put(Reading.of(one), one);
            }
        }
        Map<SupplyPoint, List<Contract>> onPoint =
                ports
                        .store()
                        .onSupplyPoints(latest.keySet().stream()
                                .map(Reading::point)
                                .distinct()
                                .toList())
                        .stream()
                        .map(StoredContract::contract)
                        .collect(Collectors.groupingBy(Contract::supplyPoint));
        Map<String, List<NextReading>> differing = new HashMap<>();
        Set<NextReading> taken = new HashSet<>();
        for (NextReading one : latest.values()) {
            for (Contract contract : onPoint.getOrDefault(one.supplyPoint(), List.of())) {
                if (one.concerns(contract)) {
                    taken.add(one);
                    if (!one.monthIn(contract.schedule())
                            .flatMap(contract.schedule()::dateFor)
                            .equals(Optional.of(one.next()))) {
                        differing
                                .computeIfAbsent(contract.id(), id -> new ArrayList<>())
                                .add(one);
                    }
                }
            }
        }
        if (!differing.isEmpty()) {
            // One that could not be taken is not kept, so that importing its message again tries again.
            move(differing, earlier, report, author).forEach(taken::remove);
        }
        if (report.isApplied()) {
            store.put(taken);
        }
    }

    /** Moves the contracts' dates, and gives the readings that some contract could not take. */
    private List<NextReading> move(
            Map<String, List<NextReading>> differing,
            Map<Reading, NextReading> earlier,
            ImportReport report,
            Author author) {
        RevisionBatch batch = ports.contracts().batch(differing.keySet());
        Map<String, List<MonthState>> billed =
                ports.months().states(List.copyOf(differing.keySet()), firstMonth(differing)).stream()
                        .filter(state -> state.live() != null && state.live().supplied() != null)
                        .collect(Collectors.groupingBy(MonthState::contractId));
        List<NextReading> refused = new ArrayList<>();
        differing.forEach((id, readings) -> {
            RevisionBatch.Draft draft = batch.draft(id);
            for (NextReading one : readings) {
                try {
                    ports.reschedule(
                            draft,
                            moved(
                                    draft.contract(),
                                    one,
                                    earlier.get(Reading.of(one)),
                                    billed.getOrDefault(id, List.of())),
                            author,
                            report);
                } catch (Refusal refusal) {
                    if (refusal.code() == ErrorCode.DATABASE_UNAVAILABLE) {
                        throw refusal;
                    }
                    refused.add(one);
                    report.warn(Reports.about(
                            id,
                            Problem.of(
                                    ErrorCode.READING_DATE_KEPT,
                                    "次回検針日 {0} は取り込んでいません。{1}この日付が正しければ、契約の検針日程を変更してください。",
                                    "The next reading date {0} was not taken in. {1} If the date is right, change the contract's reading schedule.",
                                    one.next(),
                                    refusal.text())));
                }
            }
            if (draft.changes() > 0) {
                report.add(ImportReport.Count.CONTRACTS_RESCHEDULED, 1);
            }
        });
        if (report.isApplied()) {
            batch.store();
        }
        return refused;
    }

    private Contract moved(
            Contract contract, NextReading named, @Nullable NextReading earlier, List<MonthState> billed) {
        if (!named.isPlausible()) {
            throw kept("今回の検針日 {0} の次の検針日とは考えられません。", "It cannot be the one that follows {0}.", named.readOn());
        }
        YearMonth month = named.monthIn(contract.schedule())
                .orElseThrow(() ->
                        kept("契約の検針日程からは、何月分か分かりません。", "The contract's schedule does not show which month it closes."));
        LocalDate listed = contract.schedule().dates().get(month);
        if (listed != null
                && !listed.equals(named.next())
                && (earlier == null || !listed.equals(earlier.next()))
                && !listed.equals(published(contract, month))) {
            throw kept(
                    "この契約には{0}分の検針日 {1} が個別に登録されています。", "The contract has its own date for {0}, {1}.", month, listed);
        }
        Contract next = new Change.OfSchedule(Map.of(), Map.of(month, named.next())).applyTo(contract, ports.catalog());
        for (MonthState state : billed) {
            if (state.month().equals(month) || state.month().equals(month.plusMonths(1))) {
                throw kept("{0}分は請求済みです。", "{0} has been billed.", state.month());
            }
        }
        return next;
    }

    private @Nullable LocalDate published(Contract contract, YearMonth month) {
        String code = contract.scheduleCode();
        return code == null
                ? null
                : ports.store()
                        .calendars()
                        .find(contract.supplyPoint().area(), ReadingCalendar.key(code))
                        .dates()
                        .get(month);
    }

    private static YearMonth firstMonth(Map<String, List<NextReading>> readings) {
        return readings.values().stream()
                .flatMap(List::stream)
                .map(one -> YearMonth.from(one.readOn()).minusMonths(1))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private static Refusal kept(String ja, String en, Object... values) {
        return Refusal.of(ErrorCode.READING_DATE_KEPT, ja, en, values);
    }
}
