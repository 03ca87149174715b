package org.ryokin.persistence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.postgresql.PGConnection;
import org.ryokin.application.contract.ContractDocument;
import org.ryokin.application.contract.ContractFilter;
import org.ryokin.application.receivables.Payment;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.persistence.storage.DatabaseAddress;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestDatabases;
import org.ryokin.testing.TestPlatform;

class FindingMigrationTest {

    @Test
    void whatTheFirstReleaseStoredIsFoundAsIfThisOneHadStoredIt() throws IOException, SQLException {
        try (TestPlatform retailer = new TestPlatform()) {
            for (int number = 1; number <= 4; number++) {
                retailer.sign(number, "2024-11-10");
                retailer.deliver(number, "2024-11-10", "2024-12-10", 100);
                retailer.clock.advance(Duration.ofMinutes(1));
            }
            Instant beforeFifth = retailer.clock.instant().minusSeconds(30);
            retailer.platform.settings().setLeastDaysToPay(0, TestPlatform.AUTHOR);
            retailer.bill("2024-12");
            long total = retailer.platform.receivables().ledger("C-1").balance();
            pay(retailer, "C-1", total);
            pay(retailer, "C-2", total - 1);
            retailer.platform.payments().reverse(pay(retailer, "C-3", total), TestPlatform.AUTHOR);
            retailer.platform
                    .contracts()
                    .adopt(
                            retailer.platform
                                    .json()
                                    .read("""
                            {"id": "C-5", "customerName": "ﾐﾎﾝ \\"Ａ\\"", "supplyPoint": "%s", "start": "2025-01-10", "readingDay": 10,
                             "terms": [{"plan": "echiten-home", "capacity": "40A"},
                                       {"from": "2025-02-10", "plan": "echiten-home", "capacity": "50A"},
                                       {"from": "2026-03-10", "plan": "tohoku-juryo-b", "capacity": "50A"}]}
                            """.formatted(Samples.point(5)))
                                    .read(ErrorCode.INVALID_REQUEST, ContractDocument::read),
                            TestPlatform.AUTHOR);

            DatabaseAddress restored = TestDatabases.blank();
            Backup.restore(new ByteArrayInputStream(asFirstRelease(retailer.database)), restored);

            for (String rows : List.of(
                    "select id, name_key from contract",
                    "table contract_plan",
                    "select hash, unnest(bills) from citation",
                    "select number, contract_id, bill_month, due_date from unpaid_bill")) {
                assertThat(retailer.sql().fetch(rows)).isNotEmpty();
                assertThat(TestDatabases.sql(restored)
                                .fetch(rows + " order by 1, 2")
                                .formatCSV())
                        .isEqualTo(retailer.sql().fetch(rows + " order by 1, 2").formatCSV());
            }
            try (TestPlatform copy = new TestPlatform(restored)) {
                assertThat(copy.platform
                                .receivables()
                                .overdue(LocalDate.of(2025, 3, 1), "", 10)
                                .items())
                        .extracting(one -> one.bill().contractId())
                        .containsExactly("C-2", "C-3", "C-4");
                copy.sign(6, "2024-11-10");
                assertThat(find(copy, new ContractFilter(new ContractFilter.Words("みほん\"a"), null, null, null, null)))
                        .containsExactly("C-5");
                assertThat(find(copy, new ContractFilter(null, null, null, null, beforeFifth)))
                        .containsExactly("C-5", "C-6");
            }
        }
    }

    private static List<String> find(TestPlatform retailer, ContractFilter filter) {
        return retailer.platform.contracts().find(filter, "", 10).items().stream()
                .map(one -> one.stored().contract().id())
                .toList();
    }

    private static long pay(TestPlatform retailer, String contract, long yen) {
        Payment payment = new Payment(contract, YearMonth.of(2024, 12), LocalDate.of(2026, 12, 15), yen, null);
        return retailer.platform
                .payments()
                .record(payment, TestPlatform.AUTHOR)
                .entry()
                .id();
    }

    /** A backup with only the tables and columns that release 0.1.0 had. */
    static byte[] asFirstRelease(DatabaseAddress database) throws IOException, SQLException {
        DatabaseAddress first = TestDatabases.blank();
        Postgres.migrate(first, "6");
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Connection schema = first.dataSource().getConnection();
                Connection data = database.dataSource().getConnection();
                ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.putNextEntry(new ZipEntry("ryokin-backup-1"));
            zip.write("6".getBytes(UTF_8));
            for (Map.Entry<String, List<String>> table : OwnTables.in(schema).entrySet()) {
                zip.putNextEntry(new ZipEntry(table.getKey()));
                String rows = "select \"" + String.join("\", \"", table.getValue()) + "\" from " + table.getKey();
                data.unwrap(PGConnection.class).getCopyAPI().copyOut("copy (" + rows + ") to stdout", zip);
            }
        }
        return file.toByteArray();
    }
}
