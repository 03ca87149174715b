package org.ryokin.domain.billing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Facts;
import org.ryokin.domain.contract.ReadingSchedule;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.SupplyPoint;

class BillingPoliciesTest {
    private static final YearMonth DECEMBER = YearMonth.of(2024, 12);
    private static final LocalDate START = LocalDate.of(2024, 11, 10);

    /** Read on the 10th, from 10 November 2024 until it moves out on 20 January. */
    private static final Contract CONTRACT = new Contract(
            "C-1",
            "見本",
            new SupplyPoint("0200000000000000000001"),
            new Supply(START, LocalDate.of(2025, 1, 20), false),
            ReadingSchedule.onDay(10),
            List.of(new Stage(START, Terms.of("plan", Capacity.parse("30A")), List.of(), Facts.NONE)),
            List.of(),
            null);

    @ParameterizedTest
    @CsvSource({
        "2024-12, NEVER,     true,  2024-12-09, NOT_YET_DUE",
        "2024-12, NEVER,     true,  2024-12-10, 2024-12-10",
        "2024-12, NEVER,     false, 2025-03-01, WAIT_FOR_ITS_RUN",
        "2024-12, LIVE,      false, 2024-12-10, 2024-12-10",
        "2024-12, LIVE,      false, 2024-12-09, CANCEL",
        "2024-12, CANCELLED, true,  2024-12-09, NOT_YET_DUE",
        "2024-12, CANCELLED, false, 2025-03-01, 2024-12-10",
        "2025-02, NEVER,     true,  2025-01-19, NOT_YET_DUE",
        "2025-02, NEVER,     true,  2025-01-20, 2025-02-10",
        "2025-03, LIVE,      false, 2025-04-01, CANCEL",
        "2025-03, CANCELLED, true,  2025-04-01, NO_SUPPLY",
        "2025-03, NEVER,     true,  2025-01-01, NO_SUPPLY",
        "2025-03, NEVER,     true,  2024-12-31, NOT_YET_DUE",
    })
    void whatIsDue(YearMonth month, DuePolicy.Billed billed, boolean askedFor, LocalDate today, String expected) {
        DuePolicy.Step step = DuePolicy.of(CONTRACT, month, billed, askedFor, today);

        assertThat(step instanceof DuePolicy.Rate rate ? rate.period().days().to() : step)
                .hasToString(expected);
    }

    @Test
    void aMonthHasEndedOnceItsLastSuppliedDayHasGoneBy() {
        assertThat(DuePolicy.hasEnded(CONTRACT, DECEMBER, LocalDate.of(2024, 12, 9)))
                .isFalse();
        assertThat(DuePolicy.hasEnded(CONTRACT, DECEMBER, LocalDate.of(2024, 12, 10)))
                .isTrue();
        assertThat(DuePolicy.hasEnded(CONTRACT, YearMonth.of(2025, 3), LocalDate.of(2026, 1, 1)))
                .isFalse();
    }

    @Test
    void anyDifferenceFromTheLiveBillSupersedesIt() {
        IssuePolicy.Summary worked = new IssuePolicy.Summary(1000, "a");

        assertThat(IssuePolicy.of(worked, null)).isEqualTo(IssuePolicy.Action.ISSUE);
        assertThat(IssuePolicy.of(worked, new IssuePolicy.Summary(1000, "a"))).isEqualTo(IssuePolicy.Action.LEAVE);
        assertThat(IssuePolicy.of(worked, new IssuePolicy.Summary(1000, "b"))).isEqualTo(IssuePolicy.Action.SUPERSEDE);
    }

    @Test
    void anImplausibleBillIsHeldUntilAPersonReleasesIt() {
        List<HoldRule.Charged> earlier = Collections.nCopies(3, new HoldRule.Charged(5_000, 30));
        HoldRule.Charged bill = new HoldRule.Charged(50_000, 30);

        assertThat(IssuePolicy.hold(HoldRule.DEFAULT, bill, earlier, false)).isPresent();
        assertThat(IssuePolicy.hold(HoldRule.DEFAULT, bill, earlier, true)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2025-01, 2024-12-09, true",
        "2025-01, 2024-12-10, false",
        "2025-02, 2024-12-09, true",
        "2024-10, 2024-12-09, true",
        "2024-12, 2024-12-09, false"
    })
    void noDayIsOnTwoMonthsBills(YearMonth other, LocalDate otherFrom, boolean objects) {
        Map<YearMonth, Days> billed = Map.of(other, new Days(otherFrom, LocalDate.of(2025, 1, 10)));

        assertThat(OverlapPolicy.objection(
                                DECEMBER,
                                new Days(START, LocalDate.of(2024, 12, 10)),
                                month -> Optional.ofNullable(billed.get(month)))
                        .isPresent())
                .isEqualTo(objects);
    }
}
