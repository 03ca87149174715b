package org.ryokin.domain.receivables;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.supply.SupplyPoint;

class CollectionPoliciesTest {
    private static final YearMonth DECEMBER = YearMonth.of(2024, 12);

    private final Ledger ledger = new Ledger();

    @BeforeEach
    void billDecember() {
        Days days = new Days(LocalDate.of(2024, 11, 10), LocalDate.of(2024, 12, 10));
        ledger.post(new Posting.Billed(
                new Bill(
                        1,
                        "C-1",
                        "見本",
                        new SupplyPoint("0200000000000000000001"),
                        DECEMBER,
                        1,
                        null,
                        days,
                        days,
                        new Bill.Amounts(100, 5000, 349, 454),
                        5000,
                        Instant.parse("2024-12-11T00:00:00Z"),
                        LocalDate.of(2025, 1, 9)),
                null));
    }

    @Test
    void aPaymentNeedsABillAndADayThatCanBeRight() {
        LocalDate earliest = LocalDate.of(2024, 10, 1);

        assertThatCode(() -> PaymentPolicy.checkPayment("C-1", () -> Book.SUPPLY, ledger, DECEMBER, earliest))
                .doesNotThrowAnyException();
        assertThatThrownBy(() ->
                        PaymentPolicy.checkPayment("C-1", () -> Book.SUPPLY, ledger, DECEMBER, earliest.minusDays(1)))
                .hasMessageContaining("Check the year");
        assertThatThrownBy(() -> PaymentPolicy.checkPayment(
                        "C-1", () -> Book.SUPPLY, ledger, DECEMBER.plusMonths(1), LocalDate.of(2025, 1, 20)))
                .hasMessageContaining("no bill");
        assertThatCode(() -> PaymentPolicy.checkDay(earliest, earliest)).doesNotThrowAnyException();
        assertThatThrownBy(() -> PaymentPolicy.checkDay(earliest.plusDays(1), earliest))
                .hasMessageContaining("future");
    }

    @Test
    void onlyCreditIsRefunded() {
        pay(1, 5300);

        assertThatCode(() -> PaymentPolicy.checkRefund("C-1", ledger, LocalDate.of(2024, 12, 20), 300))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> PaymentPolicy.checkRefund("C-1", ledger, LocalDate.of(2024, 12, 20), 301))
                .hasMessageContaining("300 yen of credit");
        assertThatThrownBy(() -> PaymentPolicy.checkRefund("C-1", ledger, LocalDate.of(2020, 12, 20), 300))
                .hasMessageContaining("before that credit came in");
    }

    private void pay(long id, long yen) {
        ledger.post(
                new Posting.Entry(id, Posting.Kind.PAYMENT, DECEMBER, LocalDate.of(2024, 12, 20), -yen, null, null));
    }
}
