package org.ryokin.bootstrap.tariff;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ryokin.application.tariff.Sheet;
import org.ryokin.application.tariff.Sources;
import org.ryokin.application.tariff.VersionDiff;
import org.ryokin.bootstrap.terminal.Columns;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.PlanVersion;
import org.ryokin.domain.tariff.Source;

/** The catalog, for a terminal. */
final class CatalogText {
    private final Language language;

    CatalogText(Language language) {
        this.language = language;
    }

    List<String> list(Catalog catalog) {
        Columns columns = new Columns()
                .row(
                        say("プラン", "Plan"),
                        say("実施日", "Effective"),
                        say("有効と確認済み", "Current through"),
                        say("エリア", "Area"),
                        say("出典", "Status"),
                        say("名称", "Name"));
        for (String plan : catalog.planIds()) {
            for (PlanVersion version : catalog.versions(plan)) {
                columns.row(
                        plan,
                        version.edition().effective().toString(),
                        version.currentThrough().value().toString(),
                        version.area().text().in(language),
                        Sources.status(version.source().status()).in(language),
                        version.name().in(language));
            }
        }
        return columns.lines();
    }

    List<String> show(List<Sheet> sheets, List<PlanVersion> versions) {
        List<String> lines = new ArrayList<>();
        for (Sheet sheet : sheets) {
            lines.add(sheet.name().in(language) + "  (" + sheet.edition() + ")");
            List<Source.Document> documents = sheet.rows().stream()
                    .map(row -> row.source().document())
                    .distinct()
                    .toList();
            Source previous = null;
            for (Sheet.Row row : sheet.rows()) {
                if (previous != null && !previous.equals(row.source())) {
                    lines.add(cite(previous, documents));
                }
                lines.add("  " + row.label().in(language).strip() + ": "
                        + row.value().in(language));
                previous = row.source();
            }
            lines.add(cite(requireNonNull(previous), documents));
            for (Source.Document document : documents) {
                lines.add("  [" + (documents.indexOf(document) + 1) + "] "
                        + document.title().in(language) + (document.url() == null ? "" : "  " + document.url()));
            }
            lines.add("");
        }
        List<LocalDate> days =
                versions.stream().map(version -> version.edition().effective()).toList();
        lines.add(Text.of("このプランの版: {0}（--on で選べます）", "Versions of this plan: {0} (choose with --on)", days)
                .in(language));
        return lines;
    }

    List<String> diff(VersionDiff diff) {
        List<String> lines = new ArrayList<>(List.of(diff.title().in(language), ""));
        for (VersionDiff.Difference one : diff.differences()) {
            lines.add(one.label().in(language).strip() + " (" + one.change().in(language) + ")");
            Optional.ofNullable(one.before()).ifPresent(row -> lines.add(side(say("旧", "old"), row)));
            Optional.ofNullable(one.after()).ifPresent(row -> lines.add(side(say("新", "new"), row)));
        }
        if (diff.differences().isEmpty()) {
            lines.add(say("違いはありません。", "There are no differences."));
        }
        return lines;
    }

    private String side(String which, Sheet.Row row) {
        return "  " + which + ": " + row.value().in(language) + "  ["
                + Sources.citation(row.source()).in(language) + "]";
    }

    private String cite(Source source, List<Source.Document> documents) {
        Text note = source.note();
        return "      [" + (documents.indexOf(source.document()) + 1) + "] "
                + source.clause().in(language) + ", "
                + Sources.status(source.status()).in(language) + (note == null ? "" : ": " + note.in(language));
    }

    private String say(String ja, String en) {
        return new Text(ja, en).in(language);
    }
}
