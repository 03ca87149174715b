package org.ryokin.domain.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ryokin.domain.tariff.TestPlan.energy;
import static org.ryokin.domain.tariff.TestPlan.fuel;

import java.time.LocalDate;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.ryokin.domain.common.Text;

class CatalogTest {
    private static final LocalDate MARCH = LocalDate.of(2025, 3, 1);
    private static final LocalDate JULY = LocalDate.of(2025, 7, 1);

    private final PlanVersion first = TestPlan.of().version();
    private final PlanVersion revised = TestPlan.of().effective("2025-06-01").version();
    private final Catalog catalog = new Catalog(List.of(first, revised, fuel("2020-01-01", 50_000)));

    @Test
    void withoutARevisionTheVersionBeforeItGoesOn() {
        assertThat(catalog.plan("plan", JULY)).isSameAs(revised);
        assertThat(catalog.without(revised.edition()).plan("plan", JULY)).isSameAs(first);
    }

    @Test
    void aDraftReplacesOnlyTheVersionOfItsDay() {
        PlanVersion draft =
                TestPlan.of(energy("all", 99)).effective("2025-06-01").version();
        Catalog drafted = catalog.with(List.of(draft));
        assertThat(drafted.versions("plan")).containsExactly(first, draft);
        assertThat(drafted.formulaIds()).containsExactly("fuel");
    }

    @Test
    void aPinnedCatalogHasOneVersionAndNoRevisions() {
        assertThat(catalog.nextRevision(first, MARCH))
                .contains(revised.edition().effective());
        assertThat(catalog.pinnedTo(MARCH).plan("plan", JULY)).isSameAs(first);
        assertThat(catalog.pinnedTo(MARCH).nextRevision(first, MARCH)).isEmpty();
    }

    @Test
    void yearsOfHolidaysAreListed() {
        HolidayYear year = new HolidayYear(
                new Edition(Edition.Kind.HOLIDAYS, HolidayYear.ID, LocalDate.of(2025, 1, 1)),
                Text.of("Holidays"),
                new TreeMap<>(),
                TestPlan.rule("national"));
        assertThat(catalog.with(List.of(year)).holidayYears()).containsExactly(year);
    }
}
