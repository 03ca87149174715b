package org.ryokin.domain.receivables;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.receivables.BadDebt.Part;
import org.ryokin.domain.receivables.BadDebt.Treatment;

/**
 * What one day did to a write-off. A write-off's changes add up to how it {@linkplain BadDebt now stands}, tax included,
 * so what happens later leaves an earlier month's report as it was.
 *
 * @param entry the write-off's id
 * @param part negative where less is now given up, or less recovered
 */
@Internal
public record BadDebtChange(LocalDate day, long entry, LocalDate writtenOffOn, Kind kind, Part part) {

    /** All but a recovery change what is given up. */
    public enum Kind implements Coded {
        WRITE_OFF,
        /** A debt that was given up has been lowered, or has come back. */
        CORRECTION,
        REVERSAL,
        RECOVERY
    }

    private record Key(LocalDate day, long entry, LocalDate writtenOffOn, Kind kind, Treatment treatment) {
        static final Comparator<Key> ORDER = Comparator.comparing(Key::day)
                .thenComparingLong(Key::entry)
                .thenComparing(Key::kind)
                .thenComparing(Key::treatment, Treatment.ORDER);
    }

    /** All of a ledger's changes, by day. Each has the day of the posting that made it, but none precedes its write-off. */
    public static List<BadDebtChange> of(Ledger ledger) {
        Map<Key, Part> sums = new TreeMap<>(Key.ORDER);
        Map<Long, BadDebt> before = new HashMap<>();
        ledger.retrace((then, posting) -> {
            before.values().forEach(debt -> add(sums, debt, posting, -1));
            before.clear();
            for (BadDebt debt : then.badDebts()) {
                add(sums, debt, posting, 1);
                before.put(debt.entry(), debt);
            }
        });
        return sums.entrySet().stream()
                .filter(sum -> sum.getValue().amount() != 0 || sum.getValue().tax() != 0)
                .map(sum -> new BadDebtChange(
                        sum.getKey().day,
                        sum.getKey().entry,
                        sum.getKey().writtenOffOn,
                        sum.getKey().kind,
                        sum.getValue()))
                .toList();
    }

    private static void add(Map<Key, Part> sums, BadDebt debt, Posting cause, int sign) {
        LocalDate day = Collections.max(List.of(cause.day(), debt.day()));
        Map.of(kind(debt, cause), debt.givenUp(), Kind.RECOVERY, debt.recovered())
                .forEach((kind, parts) -> parts.forEach(part -> sums.merge(
                        new Key(day, debt.entry(), debt.day(), kind, part.treatment()),
                        new Part(part.treatment(), sign * part.amount(), sign * part.tax()),
                        (one, other) ->
                                new Part(one.treatment(), one.amount() + other.amount(), one.tax() + other.tax()))));
    }

    private static Kind kind(BadDebt debt, Posting cause) {
        if (cause instanceof Posting.Entry made && made.id() == debt.entry()) {
            return Kind.WRITE_OFF;
        }
        return cause instanceof Posting.Entry undoing
                        && Long.valueOf(debt.entry()).equals(undoing.reverses())
                ? Kind.REVERSAL
                : Kind.CORRECTION;
    }
}
