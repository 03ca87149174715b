package org.ryokin.catalog;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.Onset;
import org.ryokin.domain.tariff.Source;
import org.ryokin.domain.tariff.Sourced;

/** Reads the {@code revision} of a plan or of general terms: which bills the version starts with. */
final class OnsetReader {
    private static final List<String> KEYS = List.of("periods-from", "bill-months-from", "transition-through");

    /** A revision's clause, with no onset where the version simply holds from its effective day. */
    record Revision(Source source, @Nullable Onset onset) {
        static @Nullable Sourced<Onset> onsetOf(@Nullable Revision revision) {
            return revision == null || revision.onset == null ? null : new Sourced<>(revision.onset, revision.source);
        }
    }

    private final FileScope scope;
    private final Supplier<Edition> edition;

    OnsetReader(FileScope scope, Supplier<Edition> edition) {
        this.scope = scope;
        this.edition = edition;
    }

    Revision read(Node node) {
        List<Field<Onset>> onsets = List.of(
                node.optional("periods-from", value -> new Onset.PeriodsFrom(day(value))),
                node.optional("bill-months-from", value -> new Onset.BillMonthsFrom(month(value))),
                node.optional("transition-through", value -> new Onset.TransitionThrough(day(value))));
        Field<Source> source = scope.sourceOf(node);
        if (KEYS.stream().filter(node::has).count() > 1) {
            throw Node.fault("{0} は、どれか1つだけ書いてください。", "Give only one of {0}.", KEYS)
                    .refusal();
        }
        for (Field<Onset> field : onsets) {
            Onset onset = field.orNull();
            if (onset != null) {
                return new Revision(source.get(), onset);
            }
        }
        return new Revision(source.get(), null);
    }

    private LocalDate day(Node node) {
        LocalDate day = node.day();
        requireNearEffective(node, day, day);
        return day;
    }

    private YearMonth month(Node node) {
        YearMonth month = node.month();
        requireNearEffective(node, month.atDay(1), month.atEndOfMonth());
        return month;
    }

    private void requireNearEffective(Node node, LocalDate first, LocalDate last) {
        LocalDate effective = edition.get().effective();
        if (last.isBefore(effective) || first.isAfter(effective.plusYears(1))) {
            throw Node.fault(
                            "{0} は範囲外です。実施日（effective）の {1} から、1年後の {2} までにしてください。",
                            "{0} is out of range. It must fall between the effective day, {1}, and one year later, {2}.",
                            node.text(),
                            effective,
                            effective.plusYears(1))
                    .refusal();
        }
    }
}
