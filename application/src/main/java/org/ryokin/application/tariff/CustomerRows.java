package org.ryokin.application.tariff;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.PlanOption;
import org.ryokin.domain.tariff.PlanVersion;

/** A plan's sheets as a customer reads them, with names in place of the catalog's ids. */
final class CustomerRows {
    private CustomerRows() {}

    static List<Sheet.Row> of(PlanVersion version, LocalDate day, Catalog catalog) {
        List<Sheet> sheets = Sheet.of(version, day, catalog);
        List<Sheet> shared = sheets.subList(1, sheets.size());
        Map<Text, Text> names = new HashMap<>();
        version.options().forEach(option -> names.put(Text.of(option.id()), option.name()));
        shared.forEach(sheet -> names.put(Text.of(sheet.edition().id()), sheet.name()));
        Map<Text, Text> labels = labels(version);

        List<Sheet.Row> rows = new ArrayList<>();
        rows.add(new Sheet.Row(new Text("名称", "Name"), version.name(), version.source()));
        for (Sheet.Row row : rules(sheets.get(0))) {
            rows.add(new Sheet.Row(
                    labels.getOrDefault(row.label(), withOptionsNamed(row.label(), version)),
                    names.getOrDefault(row.value(), withOptionsNamed(row.value(), version)),
                    row.source()));
        }
        for (Sheet sheet : shared) {
            // Headed by what the plan uses it for, so that a formula is compared with the one that it replaces.
            Text use = sheets.get(0).rows().stream()
                    .filter(row -> row.value().equals(Text.of(sheet.edition().id())))
                    .map(Sheet.Row::label)
                    .findFirst()
                    .orElse(sheet.name());
            for (Sheet.Row row : rules(sheet)) {
                rows.add(new Sheet.Row(Text.of("{0}: {1}", "{0}: {1}", use, row.label()), row.value(), row.source()));
            }
        }
        return rows;
    }

    private static List<Sheet.Row> rules(Sheet sheet) {
        return sheet.rows().stream()
                .filter(row ->
                        !VersionDiff.ABOUT_THE_VERSION.contains(row.label().en()))
                .toList();
    }

    /** The labels that have an id in them, and what stands for each. */
    private static Map<Text, Text> labels(PlanVersion version) {
        Map<Text, Text> labels = new HashMap<>();
        version.registers()
                .all()
                .forEach(register ->
                        labels.put(PlanSheet.label(register), Text.of("区分 {0}", "Register {0}", register.name())));
        version.options().forEach(option -> labels.put(PlanSheet.label(option), new Text("オプション", "Option")));
        version.conditions()
                .forEach(condition -> labels.put(ConditionRows.label(condition), new Text("条件", "Condition")));
        return labels;
    }

    private static Text withOptionsNamed(Text text, PlanVersion version) {
        Text named = text;
        for (PlanOption option : version.options()) {
            Pattern id = Pattern.compile("(?<=オプション |option )" + Pattern.quote(option.id()) + "(?![\\w-])");
            named = new Text(
                    id.matcher(named.ja())
                            .replaceAll(Matcher.quoteReplacement(option.name().ja())),
                    id.matcher(named.en())
                            .replaceAll(Matcher.quoteReplacement(option.name().en())));
        }
        return named;
    }
}
