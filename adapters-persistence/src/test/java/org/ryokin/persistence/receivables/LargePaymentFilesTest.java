package org.ryokin.persistence.receivables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ryokin.application.Stores;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.receivables.LedgerStore;
import org.ryokin.application.receivables.Ledgers;
import org.ryokin.application.receivables.Payment;
import org.ryokin.application.receivables.Payments;
import org.ryokin.testing.TestPlatform;

/** Files of more payments than are held in memory, with limits so low that a few rows are many. */
class LargePaymentFilesTest {
    private final TestPlatform retailer = new TestPlatform();
    private final Stores stores = retailer.stores;
    private final Payments payments = new Payments(
            new Ledgers(stores.ledgers(), stores.bills()),
            stores.ledgers(),
            stores.transactions(),
            retailer.platform.audit(),
            stores.spools()::openSorted,
            new Payments.Limits(4, 2, 1));

    @BeforeEach
    void billDecember() {
        for (int number = 1; number <= 3; number++) {
            retailer.sign(number, "2024-11-10");
            retailer.deliver(number, "2024-11-10", "2024-12-10", 100);
        }
        assertThat(retailer.bill("2024-12")).isEqualTo("issued=3");
    }

    @AfterEach
    void close() {
        retailer.close();
    }

    @Test
    void aFileAtTheLimitIsStoredByContractAndDayAndAllOfItIsLogged() {
        ImportReport report = record(payment(3, 20), payment(1, 22), payment(2, 23), payment(1, 21));

        assertThat(report.count(ImportReport.Count.PAYMENTS_NEW)).isEqualTo(4);
        assertThat(stored())
                .extracting(one -> one.contractId() + " " + one.entry().day().getDayOfMonth())
                .containsExactly("C-1 21", "C-1 22", "C-2 23", "C-3 20");
        assertThat(retailer.platform.proofs().verify(null, null).faults()).isEmpty();
    }

    @Test
    void aFaultInTheLastBatchUndoesTheEarlierOnes() {
        ImportReport report = record(payment(3, 20), payment(1, 20), payment(3, 20), payment(2, 20));

        assertThat(report.faults()).singleElement().satisfies(fault -> {
            assertThat(fault.message().en()).contains("An earlier row has the same payment");
            assertThat(fault.attributes()).containsEntry("line", "3");
        });
        assertThat(stored()).isEmpty();
        assertThat(retailer.platform.proofs().verify(null, null).faults()).isEmpty();
    }

    @Test
    void aFilePastEitherLimitIsRefusedWhole() {
        assertThatThrownBy(() -> record(payment(1, 20), payment(1, 21), payment(2, 20), payment(2, 21), payment(3, 20)))
                .hasMessageContaining("At most 4 payments");
        assertThatThrownBy(() -> record(payment(1, 20), payment(3, 20), payment(3, 21), payment(3, 22)))
                .hasMessageContaining("At most 2 payments can be imported for one contract at once, and \"C-3\"");
        assertThat(stored()).isEmpty();
    }

    private List<LedgerStore.Stored> stored() {
        return stores.transactions().call(() -> stores.ledgers().entries(List.of("C-1", "C-2", "C-3")));
    }

    private ImportReport record(Payment... rows) {
        return payments.record(
                (sink, report) -> {
                    for (int i = 0; i < rows.length; i++) {
                        int line = i + 1;
                        sink.accept(rows[i], fault -> report.fault(fault.with("line", line)));
                    }
                },
                ImportMode.ALL_OR_NOTHING,
                TestPlatform.AUTHOR);
    }

    private static Payment payment(int contract, int day) {
        return new Payment("C-" + contract, YearMonth.of(2024, 12), LocalDate.of(2024, 12, day), 100, null);
    }
}
