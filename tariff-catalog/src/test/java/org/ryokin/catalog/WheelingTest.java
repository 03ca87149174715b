package org.ryokin.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.domain.pricing.Wheeling;
import org.ryokin.domain.supply.Area;

class WheelingTest {
    private static final String HEAD = "format: 1\nkind: wheeling\ndocuments: {notice: {title: Notice}}\nfigures:\n";
    private static final String ROW =
            "  - {area: tokyo, %s, source: {document: notice, clause: x, status: published}}\n";

    @TempDir
    Path folder;

    /** Reprints rest on these rows, which the audit log does not hold. */
    @Test
    void theFirstShippedFiguresNeverChange() {
        LoadedCatalog shipped = YamlCatalog.shipped().load();
        assertThat(List.of(Area.values()))
                .map(area -> yenFor100Kwh(shipped, area, "2024-04-01").orElse(null))
                .containsExactly(1062L, 1120L, 944L, 1004L, 927L, 861L, 1021L, 1014L, 1027L, null);
        assertThat(yenFor100Kwh(shipped, Area.TOKYO, "2024-03-31")).isEmpty();
    }

    @Test
    void aRetailersFigureHoldsOnItsDays() {
        LoadedCatalog own = files(
                        "from: 2025-04-01, through: 2026-03-31, yen-per-kwh: 9.999", "from: 2024-04-01, yen-per-kwh: 9")
                .load();
        assertThat(List.of("2025-03-31", "2025-04-01", "2026-03-31", "2026-04-01"))
                .map(day -> yenFor100Kwh(own, Area.TOKYO, day).orElse(null))
                .containsExactly(900L, 999L, 999L, null);
    }

    @Test
    void twoFiguresFromOneDayAndAnEndBeforeTheStartAreRefused() {
        assertThat(files("from: 2025-04-01, yen-per-kwh: 9", "from: 2025-04-01, yen-per-kwh: 8")
                        .faults())
                .singleElement()
                .asString()
                .contains("yen-per-kwh: 8", "tokyo from 2025-04-01 is also given");
        assertThat(files("from: 2025-04-01, through: 2025-03-31, yen-per-kwh: 9")
                        .faults())
                .singleElement()
                .asString()
                .contains("through is before from");
    }

    private OwnFiles files(String... rows) {
        StringBuilder text = new StringBuilder(HEAD);
        List.of(rows).forEach(row -> text.append(ROW.formatted(row)));
        return new OwnFiles(folder).write("wheeling.yaml", text.toString());
    }

    private static Optional<Long> yenFor100Kwh(LoadedCatalog catalog, Area area, String day) {
        return Wheeling.on(LocalDate.parse(day), area, catalog.wheeling()).map(figure -> figure.yenFor(100));
    }
}
