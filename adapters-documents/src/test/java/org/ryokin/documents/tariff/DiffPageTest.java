package org.ryokin.documents.tariff;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ryokin.application.tariff.Sheet;
import org.ryokin.application.tariff.VersionDiff;
import org.ryokin.catalog.YamlCatalog;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.Source;

class DiffPageTest {
    private static final Catalog CATALOG = YamlCatalog.shipped().load().catalog();
    private static final Source SOURCE =
            new Source(new Source.Document(new Text("約款", "Terms"), null), Text.of("3"), Source.Status.PUBLISHED, null);

    private final VersionDiff diff = new VersionDiff(
            CATALOG.plan("echiten-home", LocalDate.of(2024, 4, 1)),
            CATALOG.plan("echiten-home", LocalDate.of(2024, 10, 1)),
            List.of(
                    new VersionDiff.Difference(Text.of("A"), null, row("1")),
                    new VersionDiff.Difference(Text.of("B"), row("2"), null),
                    new VersionDiff.Difference(Text.of("<C>"), row("3"), row("<4>"))));

    @Test
    void eachRuleIsAddedRemovedOrChanged() {
        assertThat(DiffPage.of(diff, Language.JA))
                .startsWith("<!DOCTYPE html>\n<html lang=\"ja\">")
                .contains("<h1>新旧対照表: ", "（2024-04-01 → 2024-10-01）</h1>")
                .containsSubsequence(
                        "A</th><td>追加", "<td></td>", "<td>1<small>約款 3", "B</th><td>削除", "<td>2", "<td></td>", "変更");
    }

    @Test
    void aTariffsTextStaysText() {
        assertThat(DiffPage.of(diff, Language.EN))
                .containsSubsequence("Old and new: ", "&lt;C&gt;</th><td>changed", "<td>3", "&lt;4&gt;<small>Terms, 3");
    }

    private static Sheet.Row row(String value) {
        return new Sheet.Row(Text.of("label"), Text.of(value), SOURCE);
    }
}
