package org.ryokin.application.tariff;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.PlanVersion;

/**
 * The old-and-new table (新旧対照表) of a plan on two days. It compares the rules themselves, so a file's layout and
 * comments make no difference.
 */
public record VersionDiff(PlanVersion older, PlanVersion newer, List<Difference> differences) {
    static final Set<String> ABOUT_THE_VERSION = Set.of("Effective", "Known current through");

    /** A rule that was added, removed or changed. */
    public record Difference(Text label, Sheet.@Nullable Row before, Sheet.@Nullable Row after) {
        public Text change() {
            return before == null
                    ? new Text("追加", "added")
                    : after == null ? new Text("削除", "removed") : new Text("変更", "changed");
        }
    }

    public static VersionDiff of(Catalog catalog, String plan, LocalDate one, LocalDate other) {
        return between(catalog.plan(plan, one), one, catalog, catalog.plan(plan, other), other, catalog);
    }

    /** The table of two versions, each with its day and the catalog that has its general terms and formulas. */
    @Internal
    public static VersionDiff between(
            PlanVersion older, LocalDate one, Catalog ofOlder, PlanVersion newer, LocalDate other, Catalog ofNewer) {
        return new VersionDiff(
                older, newer, compare(rows(older, one, ofOlder), rows(newer, other, ofNewer), Text::equals));
    }

    /** As {@link #between}, with names in place of ids. Rows are compared by their Japanese, in which tariffs are made. */
    @Internal
    public static VersionDiff forCustomers(
            PlanVersion older, LocalDate one, Catalog ofOlder, PlanVersion newer, LocalDate other, Catalog ofNewer) {
        return new VersionDiff(
                older,
                newer,
                compare(
                        CustomerRows.of(older, one, ofOlder),
                        CustomerRows.of(newer, other, ofNewer),
                        (left, right) -> left.ja().equals(right.ja())));
    }

    private static List<Difference> compare(
            List<Sheet.Row> before, List<Sheet.Row> after, BiPredicate<Text, Text> same) {
        for (Sheet.Row row : List.copyOf(before)) {
            if (take(after, twin -> same.test(twin.label(), row.label()) && same.test(twin.value(), row.value()))
                    != null) {
                before.remove(row);
            }
        }
        List<Difference> differences = new ArrayList<>();
        after.forEach(row -> differences.add(new Difference(
                row.label(), take(before, old -> same.test(old.label(), row.label())), row)));
        before.forEach(row -> differences.add(new Difference(row.label(), row, null)));
        return differences;
    }

    public Text title() {
        return Text.of(
                "新旧対照表: {0}（{1} → {2}）",
                "Old and new: {0}, {1} → {2}",
                newer.name(),
                older.edition().effective(),
                newer.edition().effective());
    }

    public Tree document(Language language) {
        return Tree.of("plan", newer.id())
                .and("older", older.edition().effective())
                .and("newer", newer.edition().effective())
                .and(
                        "differences",
                        differences.stream()
                                .map(one -> Tree.of(
                                                "label", one.label.in(language).strip())
                                        .and("change", one.change().en())
                                        .and("before", side(one.before, language))
                                        .and("after", side(one.after, language)))
                                .toList());
    }

    private static @Nullable Tree side(Sheet.@Nullable Row row, Language language) {
        return row == null
                ? null
                : Tree.of("value", row.value().in(language)).and("source", Sources.document(row.source(), language));
    }

    private static List<Sheet.Row> rows(PlanVersion version, LocalDate day, Catalog catalog) {
        List<Sheet.Row> rows =
                new ArrayList<>(List.of(new Sheet.Row(new Text("名称", "Name"), version.name(), version.source())));
        Sheet.of(version, day, catalog)
                .forEach(sheet -> sheet.rows().stream()
                        .filter(row -> !ABOUT_THE_VERSION.contains(row.label().en()))
                        .map(row -> sheet.edition().equals(version.edition())
                                ? row
                                : new Sheet.Row(
                                        Text.of(
                                                "{0}: {1}",
                                                "{0}: {1}", sheet.edition().id(), row.label()),
                                        row.value(),
                                        row.source()))
                        .forEach(rows::add));
        return rows;
    }

    private static Sheet.@Nullable Row take(List<Sheet.Row> rows, Predicate<Sheet.Row> which) {
        Optional<Sheet.Row> found = rows.stream().filter(which).findFirst();
        found.ifPresent(rows::remove);
        return found.orElse(null);
    }
}
