package org.ryokin.domain.invoice;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.account.AccountDetails;
import org.ryokin.domain.account.Contact;
import org.ryokin.domain.account.InvoiceMode;
import org.ryokin.domain.account.WayToPay;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Rounding;

class InvoicePolicyTest {
    private static final Rounding FLOOR = Rounding.whole(Rounding.Mode.FLOOR);
    private static final Exact TEN = Exact.of(10);
    private static final LocalDate DAY = LocalDate.of(2025, 1, 11);

    @Test
    void taxIsRoundedOnceForEachRateAndNotOnWhatIsExempt() {
        List<InvoicePart> parts = List.of(
                part(fee(1_000, TEN), fee(1_080, Exact.of(8))),
                part(fee(1_000, TEN), new InvoiceLine.Interest(YearMonth.from(DAY), 50)),
                part(fee(1_000, TEN), fee(3_000, null)));

        assertThat(InvoicePolicy.taxes(parts, FLOOR))
                .containsExactly(new Invoice.Tax(Exact.of(8), 1_080, 80), new Invoice.Tax(TEN, 3_000, 272));
    }

    @Test
    void aReturnHoldsTheTaxThatItsSaleWould() {
        List<InvoicePart> parts = List.of(part(new InvoiceLine.Return(1, DAY, DAY, "rebate", -10_000, TEN)));

        assertThat(InvoicePolicy.taxes(parts, FLOOR)).containsExactly(new Invoice.Tax(TEN, -10_000, -909));
        assertThat(InvoicePolicy.dueDate(parts, DAY)).isNull();
    }

    @Test
    void aDebitIsPromisedOnlyWhereOneWillBeRequested() {
        assertThat(InvoicePolicy.payBy(paying(WayToPay.DEBIT), false)).isEqualTo(InvoicePart.PayBy.TRANSFER);
        assertThat(InvoicePolicy.payBy(paying(WayToPay.CARD), true)).isEqualTo(InvoicePart.PayBy.CARD);
        assertThat(InvoicePolicy.payBy(Account.named("A-1", "見本"), true)).isEqualTo(InvoicePart.PayBy.DEBIT);
    }

    private static Account paying(WayToPay way) {
        return new AccountDetails("見本", Contact.NONE, InvoiceMode.SEPARATE, way, null)
                .applyTo(Account.named("A-1", "見本"));
    }

    private static InvoiceLine fee(long yen, @Nullable Exact percent) {
        return new InvoiceLine.Fee(1, DAY, "fee", yen, percent);
    }

    private static InvoicePart part(InvoiceLine... lines) {
        return new InvoicePart(
                "C-1",
                InvoicePart.PayBy.TRANSFER,
                false,
                List.of(lines),
                0,
                List.of(),
                List.of(),
                0,
                List.of(),
                List.of());
    }
}
