package org.ryokin.domain.tariff;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.metering.HalfHours;

/** A plan's registers. Every half hour of every day belongs to exactly one of them. */
public final class Registers {
    private static final int LEAP_YEAR = 2024;

    /** Consecutive half hours of one day that go to the register with this index. */
    public record Run(int from, int to, int register) {}

    private record RegisterWindow(Register.Window window, int register) {}

    private final List<Register> all;
    private final List<RegisterWindow> windows = new ArrayList<>();
    private final Map<MonthDay, List<Run>> onWeekdays = new HashMap<>();
    private final Map<MonthDay, List<Run>> onHolidays;

    /** Refuses with every overlap and gap. A problem's {@code item} is the index of the register at fault. */
    public Registers(List<Register> registers) {
        all = List.copyOf(registers);
        List<Problem> problems = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            if (indexOf(all.get(i).id()) != i) {
                problems.add(fault(
                                "区分 {0} が2回定義されています。",
                                "Register {0} is defined twice.", all.get(i).id())
                        .with("item", i));
            }
            for (Register.Window window : all.get(i).windows()) {
                windows.add(new RegisterWindow(window, i));
            }
        }
        layOutYear(false, onWeekdays, problems);
        onHolidays = hasDayTypes() ? new HashMap<>() : onWeekdays;
        if (hasDayTypes()) {
            layOutYear(true, onHolidays, problems);
        }
        Refusal.ifAny(problems);
    }

    public List<Register> all() {
        return all;
    }

    public boolean hasDayTypes() {
        return all.stream().anyMatch(Register::hasDayTypes);
    }

    /** The index of a register, or -1. */
    public int indexOf(String id) {
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).id().equals(id)) {
                return i;
            }
        }
        return -1;
    }

    /** Which register each of a day's 48 half hours belongs to, as runs in order of time. */
    public List<Run> runsOn(LocalDate day, boolean holiday) {
        return requireNonNull((holiday ? onHolidays : onWeekdays).get(MonthDay.from(day)));
    }

    private void layOutYear(boolean holiday, Map<MonthDay, List<Run>> year, List<Problem> problems) {
        Map<BitSet, List<Run>> byOpenWindows = new HashMap<>();
        for (LocalDate date = LocalDate.of(LEAP_YEAR, 1, 1); date.getYear() == LEAP_YEAR; date = date.plusDays(1)) {
            MonthDay day = MonthDay.from(date);
            BitSet open = new BitSet();
            for (int i = 0; i < windows.size(); i++) {
                open.set(i, windows.get(i).window.isOpenOn(day, holiday));
            }
            if (!byOpenWindows.containsKey(open)) {
                byOpenWindows.put(open, layOut(open, day, holiday, problems));
            }
            year.put(day, requireNonNull(byOpenWindows.get(open)));
        }
    }

    private List<Run> layOut(BitSet open, MonthDay day, boolean holiday, List<Problem> problems) {
        List<Run> runs = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= HalfHours.PER_DAY; to++) {
            BitSet takers = takers(open, from);
            if (to < HalfHours.PER_DAY && takers.equals(takers(open, to))) {
                continue;
            }
            if (takers.cardinality() == 1) {
                runs.add(new Run(from, to, takers.nextSetBit(0)));
            } else {
                problems.add(notTakenOnce(when(new Register.Hours(from, to), day, holiday), takers));
            }
            from = to;
        }
        return List.copyOf(runs);
    }

    private BitSet takers(BitSet open, int halfHour) {
        BitSet takers = new BitSet();
        for (int i = open.nextSetBit(0); i >= 0; i = open.nextSetBit(i + 1)) {
            if (windows.get(i).window.isOpenAt(halfHour)) {
                takers.set(windows.get(i).register);
            }
        }
        return takers;
    }

    private Text when(Register.Hours hours, MonthDay day, boolean holiday) {
        boolean seasonal =
                windows.stream().anyMatch(owned -> !owned.window.seasons().isEmpty());
        Text time = seasonal
                ? Text.of("{1} の {0}", "{0} on {1}", hours, day.toString().substring(2))
                : Text.of(hours.toString());
        return hasDayTypes()
                ? Text.of(
                        "{0}（{1}）",
                        "{0} ({1})", time, holiday ? new Text("休日", "holidays") : new Text("平日", "weekdays"))
                : time;
    }

    private Problem notTakenOnce(Text when, BitSet takers) {
        if (takers.isEmpty()) {
            return fault(
                    "{0} はどの区分にも入りません。すき間をなくしてください。",
                    "The registers leave a gap: {0} is in none. Extend one of them.", when);
        }
        List<String> ids = takers.stream().mapToObj(i -> all.get(i).id()).toList();
        return fault(
                        "{0} で区分 {1} が重なっています。どれか1つに入れてください。",
                        "Registers {1} overlap at {0}. Keep it in one of them.", when, ids)
                .with("item", takers.length() - 1);
    }

    private static Problem fault(String ja, String en, Object... values) {
        return Problem.of(ErrorCode.INVALID_CATALOG, ja, en, values);
    }
}
