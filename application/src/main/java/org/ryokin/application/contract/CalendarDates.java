package org.ryokin.application.contract;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.ReadingCalendar;
import org.ryokin.domain.supply.Area;
import org.ryokin.domain.tariff.Catalog;

/** Gives contracts that name a schedule code their calendar's dates. It lasts for one transaction. */
final class CalendarDates {
    private static final YearMonth EVER = YearMonth.of(9999, 12);

    private final ContractStore store;
    private final Catalog catalog;
    private final Map<Map.Entry<Area, String>, ReadingCalendar> found = new HashMap<>();

    CalendarDates(ContractStore store, Catalog catalog) {
        this.store = store;
        this.catalog = catalog;
    }

    /** A new contract, with its dates. Refuses a code that its area's calendar lacks. */
    Contract added(Contract contract) {
        return contract.scheduleCode() == null ? contract : known(contract).namedBy(contract, Map.of(), null, catalog);
    }

    /** A contract's next revision, with its dates. Naming a code moves no date that is billed. */
    Contract revised(Contract old, Contract next, Contracts.Watcher bills) {
        if (next.scheduleCode() == null) {
            return next;
        }
        ReadingCalendar calendar = known(next);
        ReadingCalendar former = old.scheduleCode() == null ? null : calendarOf(old);
        if (!calendar.equals(former)) {
            YearMonth lastBilled = bills.billedBefore(old.id(), EVER).stream()
                    .max(Comparator.naturalOrder())
                    .orElse(null);
            return calendar.namedBy(next, former == null ? Map.of() : former.dates(), lastBilled, catalog);
        }
        if (next.schedule().day() != null || !next.schedule().laterDays().isEmpty()) {
            throw Refusal.of(
                    ErrorCode.INVALID_TERMS,
                    "日程コードのある契約には、毎月の検針日を指定できません。月ごとの日付で指定するか、先に日程コードを外してください。",
                    "A contract with a schedule code has no usual reading day. Give the dates of particular months, or remove the code first.");
        }
        return calendar.followedBy(next, Map.of(), catalog);
    }

    /** Whether a revision is what was written, apart from the dates that a calendar or a message has added. */
    static boolean isAsWritten(Contract revision, Contract written) {
        if (written.scheduleCode() == null) {
            return revision.equals(written);
        }
        return revision.schedule()
                        .dates()
                        .entrySet()
                        .containsAll(written.schedule().dates().entrySet())
                && revision.equals(written.with(revision.schedule()));
    }

    private ReadingCalendar known(Contract contract) {
        if (contract.readOnFirst()) {
            throw Refusal.of(
                    ErrorCode.INVALID_TERMS,
                    "繰上検針の契約は毎月1日に検針するため、日程コードは指定できません。どちらかを外してください。",
                    "A contract with reading on the 1st follows no schedule code. Remove one or the other.");
        }
        ReadingCalendar calendar = calendarOf(contract);
        if (calendar.dates().isEmpty()) {
            throw Refusal.of(
                    ErrorCode.UNKNOWN_SCHEDULE_CODE,
                    "{0}エリアの検針日程表に、日程コード {1} はありません。コードを確認するか、先に import calendar で日程表を取り込んでください。",
                    "The reading calendar of {0} has no code {1}. Check the code, or first load the table with import calendar.",
                    calendar.area().text(),
                    Typed.quote(calendar.code()));
        }
        return calendar;
    }

    private ReadingCalendar calendarOf(Contract contract) {
        if (found.isEmpty()) {
            store.calendars().keepStill();
        }
        return found.computeIfAbsent(
                Map.entry(contract.supplyPoint().area(), ReadingCalendar.key(requireNonNull(contract.scheduleCode()))),
                key -> store.calendars().find(key.getKey(), key.getValue()));
    }
}
