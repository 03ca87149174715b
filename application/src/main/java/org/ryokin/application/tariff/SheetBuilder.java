package org.ryokin.application.tariff;

import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.Holidays;
import org.ryokin.domain.tariff.Source;
import org.ryokin.domain.tariff.Versioned;

/** Collects the rows of a {@link Sheet}. */
final class SheetBuilder {
    private final List<Sheet.Row> rows = new ArrayList<>();

    void add(String ja, String en, Text value, Source source) {
        add(new Text(ja, en), value, source);
    }

    void add(Text label, Text value, Source source) {
        rows.add(new Sheet.Row(label, value, source));
    }

    /** Adds a rule that has words and no figure. A null source means that the plan lacks the rule, and adds nothing. */
    void rule(Text label, String ja, String en, @Nullable Source source) {
        if (source != null) {
            add(label, new Text(ja, en), source);
        }
    }

    /** Adds another's rows, under other labels. */
    void addAll(SheetBuilder other, UnaryOperator<Text> label) {
        other.rows.forEach(row -> add(label.apply(row.label()), row.value(), row.source()));
    }

    Sheet of(Versioned version) {
        return new Sheet(version.edition(), version.name(), rows);
    }

    static Text text(Holidays holidays) {
        List<Object> days = new ArrayList<>();
        holidays.daysOfWeek().stream()
                .sorted()
                .forEach(day -> days.add(new Text(
                        day.getDisplayName(TextStyle.FULL, Locale.JAPANESE),
                        day.getDisplayName(TextStyle.FULL, Locale.ENGLISH))));
        if (holidays.national()) {
            days.add(new Text("国民の祝日・休日", "national holidays"));
        }
        days.addAll(holidays.dates());
        return Text.of("{0}", "{0}", days);
    }
}
