package org.ryokin.domain.tariff;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.metering.HalfHours;

/** A plan's registers, which between them take every half hour of the year exactly once. */
public final class Registers {
    private static final int LEAP_YEAR = 2024;

    /** Consecutive half hours of one day that go to the register with this index. */
    public record Run(int from, int to, int register) {}

    private final List<Register> all;
    private final Map<MonthDay, List<Run>> runsByDay = new HashMap<>();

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
        }
        Map<BitSet, List<Run>> runsByOpen = new HashMap<>();
        for (LocalDate date = LocalDate.of(LEAP_YEAR, 1, 1); date.getYear() == LEAP_YEAR; date = date.plusDays(1)) {
            MonthDay day = MonthDay.from(date);
            BitSet open = new BitSet();
            for (int i = 0; i < all.size(); i++) {
                open.set(i, all.get(i).isOpenOn(day));
            }
            runsByDay.put(day, runsByOpen.computeIfAbsent(open, key -> layOut(key, day, problems)));
        }
        Refusal.ifAny(problems);
    }

    public List<Register> all() {
        return all;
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

    /** The day's 48 half hours, in order. */
    public List<Run> runsOn(LocalDate day) {
        return requireNonNull(runsByDay.get(MonthDay.from(day)));
    }

    /** Whether a register takes any half hour of the day. */
    public boolean isOpen(int register, LocalDate day) {
        return all.get(register).isOpenOn(MonthDay.from(day));
    }

    /** On how many of these days a register is open. */
    public int openDays(int register, Days days) {
        return (int) days.from()
                .datesUntil(days.to())
                .filter(day -> isOpen(register, day))
                .count();
    }

    private List<Run> layOut(BitSet open, MonthDay day, List<Problem> problems) {
        List<Run> runs = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= HalfHours.PER_DAY; to++) {
            List<Integer> takers = takers(open, from);
            if (to < HalfHours.PER_DAY && takers.equals(takers(open, to))) {
                continue;
            }
            if (takers.size() == 1) {
                runs.add(new Run(from, to, takers.get(0)));
            } else {
                problems.add(notTakenOnce(new Register.Hours(from, to), day, takers));
            }
            from = to;
        }
        return List.copyOf(runs);
    }

    private List<Integer> takers(BitSet open, int halfHour) {
        List<Integer> takers = new ArrayList<>();
        for (int i = open.nextSetBit(0); i >= 0; i = open.nextSetBit(i + 1)) {
            if (all.get(i).isOpenAt(halfHour)) {
                takers.add(i);
            }
        }
        return takers;
    }

    private Problem notTakenOnce(Register.Hours hours, MonthDay day, List<Integer> takers) {
        boolean seasonal = all.stream().anyMatch(register -> !register.seasons().isEmpty());
        Text when = seasonal
                ? Text.of("{1} の {0}", "{0} on {1}", hours, day.toString().substring(2))
                : Text.of(hours.toString());
        if (takers.isEmpty()) {
            return fault(
                    "{0} はどの区分にも入りません。すき間をなくしてください。",
                    "The registers leave a gap: {0} is in none. Extend one of them.", when);
        }
        List<String> ids = takers.stream().map(i -> all.get(i).id()).toList();
        return fault(
                        "{0} で区分 {1} が重なっています。どれか1つに入れてください。",
                        "Registers {1} overlap at {0}. Keep it in one of them.", when, ids)
                .with("item", takers.get(takers.size() - 1));
    }

    private static Problem fault(String ja, String en, Object... values) {
        return Problem.of(ErrorCode.INVALID_CATALOG, ja, en, values);
    }
}
