package org.ryokin.domain.contract;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;

/** A contract's terms over time. Each entry is complete, and holds from its day to the next entry's. */
public record Timeline(List<Entry> entries) {

    /** Terms and their first day. Only the first entry may leave the day out, and then holds from the beginning. */
    public record Entry(@Nullable LocalDate from, Terms terms) {}

    public Timeline {
        entries = List.copyOf(entries);
        if (entries.isEmpty()) {
            throw Refusal.of(
                    ErrorCode.INVALID_TERMS, "契約内容（terms）が1つ以上必要です。", "At least one entry of terms is needed.");
        }
        for (int i = 1; i < entries.size(); i++) {
            LocalDate before = entries.get(i - 1).from();
            LocalDate from = entries.get(i).from();
            if (from == null || (before != null && !from.isAfter(before))) {
                throw Problem.of(
                                ErrorCode.INVALID_TERMS,
                                "2つ目以降の契約内容には、前のものより後の from（適用開始日）が必要です。",
                                "Each entry of terms after the first needs a from date later than the one before it.")
                        .with("item", i)
                        .refusal();
            }
        }
    }

    /** Terms that never change. */
    public static Timeline of(Terms terms) {
        return new Timeline(List.of(new Entry(null, terms)));
    }

    /** The same timeline, with new terms from a later day. */
    public Timeline then(LocalDate from, Terms terms) {
        List<Entry> more = new ArrayList<>(entries);
        more.add(new Entry(from, terms));
        return new Timeline(more);
    }

    public Terms on(LocalDate day) {
        for (int i = entries.size() - 1; i >= 0; i--) {
            LocalDate from = entries.get(i).from();
            if (from == null || !from.isAfter(day)) {
                return entries.get(i).terms();
            }
        }
        throw Refusal.of(
                ErrorCode.INVALID_TERMS,
                "{0} に適用される契約内容がありません。最初の from を省くか、供給開始日を指定してください。",
                "No terms hold on {0}. Leave out the first entry's from date, or give the day on which supply starts.",
                day);
    }

    /** The first day after this one on which other terms begin. */
    public Optional<LocalDate> nextChange(LocalDate day) {
        return entries.stream()
                .map(Entry::from)
                .filter(from -> from != null && from.isAfter(day))
                .findFirst();
    }
}
