package org.ryokin.persistence.audit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.application.Platform;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.ContractDocument;
import org.ryokin.application.contract.ContractSource;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.debit.Mandate;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.proof.Verdict;
import org.ryokin.application.receivables.Payment;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.contract.Change;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestPlatform;

/** What verify says of contract revisions, mandates and ledger entries, once an administrator has gone round the triggers. */
class RowInventoryTest {
    private static final Author AUTHOR = TestPlatform.AUTHOR;
    private static TestPlatform retailer;

    @BeforeAll
    static void fill() {
        retailer = new TestPlatform();
        Platform platform = retailer.platform;
        retailer.sign(1, "2024-11-10");
        platform.contracts()
                .change(
                        "C-1",
                        1,
                        new Change.End(LocalDate.of(2025, 3, 1), false),
                        new Contracts.Request(AUTHOR, Map.of()));
        platform.contractImports().load(fileOf(2, 3), ImportMode.ALL_OR_NOTHING, AUTHOR);
        for (String number : List.of("1234567", "7654321")) {
            Mandate mandate = platform.json()
                    .read("{\"bank\": \"1\", \"branch\": \"1\", \"account\": \"" + number + "\", \"holder\": \"ﾐﾎﾝ\"}")
                    .read(ErrorCode.INVALID_REQUEST, node -> platform.mandates().read("C-1", node))
                    .apply(AUTHOR);
            assertThat(mandate.account().number()).isEqualTo(number);
        }
        platform.mandates().end("C-1", AUTHOR);
        retailer.deliver(1, "2024-11-10", "2024-12-10", 100);
        retailer.bill("2024-12");
        platform.payments()
                .record(new Payment("C-1", YearMonth.of(2024, 12), LocalDate.of(2024, 12, 20), 100, null), AUTHOR);
    }

    @AfterAll
    static void close() {
        retailer.close();
    }

    @Test
    void anUntouchedRecordVerifies() {
        Verdict verdict = retailer.platform.proofs().verify(null, null);

        assertThat(verdict.faults()).isEmpty();
        assertThat(verdict.document(Language.EN).fields())
                .containsEntry("contractRevisions", 4L)
                .containsEntry("mandates", 3L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            update contract_revision set document = replace(document, '40A', '30A') where contract_id = 'C-3' | contract_revision C-3/1: It has been altered
            update contract_revision set reason = 'other' where revision = 2 | contract_revision C-1/2: It has been altered
            update contract_revision set hash = null, batch_hash = null where revision = 2 | contract_revision contract:C-1: Of the revisions that audit entry 2 recorded
            delete from contract_revision where contract_id = 'C-2' | contract_revision contracts: Of the revisions that audit entry 3 recorded
            insert into contract_revision select contract_id, 2, document, null, at, actor, reason from contract_revision where contract_id = 'C-2'; update contract set revision = 2 where id = 'C-2' | There are 5 rows, but the audit log has recorded 4
            update contract set revision = 1 | contract C-1: It does not match its last revision
            update contract set supply_point = '0200000000000000009999' where id = 'C-3' | contract C-3: It does not match its last revision
            update contract set end_date = null | contract C-1: It does not match its last revision
            update contract_revision set hash = null where revision = 2 | contract_revision C-1: The audit log has no record of it
            update mandate set account = replace(account, '7654321', '1114321') | mandate 2: It has been altered
            delete from mandate where id = 3 | mandate 3: It has been removed
            insert into mandate (contract_id, customer_number, account, at, actor, reason) select 'C-2', '9', account, at, actor, reason from mandate where id = 1 | mandate 4: The audit log has no record of it
            insert into ledger_entry select 0, contract_id, kind, bill_month, day, -9000, 'forged', null, after_bill, at, actor, reason from ledger_entry | ledger_entry 0: The audit log has no record of it
            """)
    void aRowThatIsAlteredRemovedOrSlippedInIsNamed(String statement, String fault) {
        retailer.sql()
                .execute(
                        "create schema saved; create table saved.contract as table contract; create table saved.contract_revision as table contract_revision;"
                                + " create table saved.mandate as table mandate; create table saved.ledger_entry as table ledger_entry");
        try {
            retailer.sql().execute("set session_replication_role = replica; " + statement);

            assertThat(retailer.platform.proofs().verify(null, null).faults())
                    .extracting(problem -> problem.message().en())
                    .anyMatch(message -> message.contains(fault));
        } finally {
            retailer.sql()
                    .execute("set session_replication_role = replica; "
                            + Stream.of("contract", "contract_revision", "mandate", "ledger_entry")
                                    .map(table -> "delete from " + table + "; insert into " + table
                                            + " overriding system value table saved." + table + "; ")
                                    .collect(joining())
                            + "drop schema saved cascade");
        }
    }

    private static ContractSource fileOf(int... numbers) {
        return new ContractSource() {
            @Override
            public String name() {
                return "contracts.csv";
            }

            @Override
            public void read(Catalog catalog, Sink sink, ImportReport report) {
                for (int number : numbers) {
                    Contract contract = retailer.platform
                            .json()
                            .read(Samples.contract(number, "2024-11-10"))
                            .read(ErrorCode.INVALID_REQUEST, ContractDocument::read);
                    sink.accept(number, contract.id(), () -> new ContractSource.Row(contract, null));
                }
            }
        };
    }
}
