package org.ryokin.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ryokin.testing.TestPlatform.AUTHOR;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ryokin.application.debit.Collector;
import org.ryokin.application.debit.DebitRequest;
import org.ryokin.application.debit.DebitRequest.Result;
import org.ryokin.application.debit.Debits;
import org.ryokin.domain.debit.Omission;
import org.ryokin.domain.receivables.BankAccount;
import org.ryokin.persistence.storage.DatabaseAddress;
import org.ryokin.testing.TestDatabases;
import org.ryokin.testing.TestPlatform;

class DebitMigrationTest {
    private static final YearMonth DECEMBER = YearMonth.of(2024, 12);
    private static final BankAccount ACCOUNT =
            new BankAccount("9998", "", "123", "", BankAccount.Type.ORDINARY, "1234567", "MIHON");

    @Test
    void theFirstReleasesRequestsMayHaveBeenSentAndItsResultsStillCount() throws IOException, SQLException {
        DatabaseAddress restored = TestDatabases.blank();
        long total;
        try (TestPlatform old = new TestPlatform()) {
            for (int number = 1; number <= 2; number++) {
                old.sign(number, "2024-11-10");
                old.deliver(number, "2024-11-10", "2024-12-10", 100);
            }
            old.platform.settings().setLeastDaysToPay(0, AUTHOR);
            old.bill("2024-12");
            total = old.platform.receivables().ledger("C-1").balance();
            Debits debits = old.platform.debits();
            debits.set(new Collector("0000000042", ACCOUNT), AUTHOR);
            old.platform.mandates().setAll(List.of("C-1", "C-2"), ACCOUNT, AUTHOR);
            answer(debits, request(debits, 23), Result.INSUFFICIENT_FUNDS, Result.NO_MANDATE);
            debits.cancel(request(debits, 24).id(), AUTHOR);
            request(debits, 25);
            old.platform.mandates().end("C-1", AUTHOR);
            Backup.restore(new ByteArrayInputStream(FindingMigrationTest.asFirstRelease(old.database)), restored);
        }

        try (TestPlatform upgraded = new TestPlatform(restored)) {
            Debits debits = upgraded.platform.debits();

            assertThat(debits.file(3, (request, items) -> new byte[items.size()]))
                    .hasSize(1);
            assertThat(debits.warnings(3, "", 10).items())
                    .containsExactly(new Omission("C-1", Omission.Reason.MANDATE_ENDED, total));
            assertThat(upgraded.platform.mandates().isVoid("C-2")).isTrue();
            assertThat(debits.history().unpaidFailures("", 10).items())
                    .extracting(failure ->
                            failure.debit().request() + " " + failure.debit().contractId() + " " + failure.unpaid())
                    .containsExactly("1 C-1 " + total, "1 C-2 " + total);
            answer(debits, debits.get(3), Result.COLLECTED);
            assertThat(upgraded.platform.receivables().ledger("C-1").balance()).isZero();
        }
    }

    private static DebitRequest request(Debits debits, int day) {
        return debits.request(DECEMBER, LocalDate.of(2024, 12, day), AUTHOR);
    }

    private static void answer(Debits debits, DebitRequest request, Result... results) {
        List<DebitRequest.Item> items =
                debits.items(request.id(), false, "", 10).items();
        Map<String, Result> byKey = new HashMap<>();
        for (int i = 0; i < results.length; i++) {
            byKey.put(items.get(i).key(), results[i]);
        }
        assertThat(debits.settle(
                                new DebitRequest.Answer("0000000042", MonthDay.from(request.debitDate()), byKey),
                                false,
                                AUTHOR)
                        .isApplied())
                .isTrue();
    }
}
