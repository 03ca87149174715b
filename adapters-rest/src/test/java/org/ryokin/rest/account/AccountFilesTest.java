package org.ryokin.rest.account;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ryokin.application.account.Accounts;
import org.ryokin.application.files.Export;
import org.ryokin.application.files.FileTask;
import org.ryokin.application.files.Progress;
import org.ryokin.application.files.ReadOptions;
import org.ryokin.application.files.TableFormat;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.invoice.InvoiceFilter;
import org.ryokin.application.invoice.InvoiceView;
import org.ryokin.catalog.YamlCatalog;
import org.ryokin.csv.files.FileWork;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.account.AccountDetails;
import org.ryokin.domain.account.Contact;
import org.ryokin.domain.account.InvoiceMode;
import org.ryokin.domain.account.PlacementOrder;
import org.ryokin.domain.account.WayToPay;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.receivables.Adjustment;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestPlatform;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AccountFilesTest {
    private final TestPlatform process = new TestPlatform();
    private final Accounts accounts = process.platform.accounts();
    private final FileWork work = new FileWork(process.platform, YamlCatalog.yaml());
    private Path folder;
    private int points;

    @BeforeAll
    void open(@TempDir Path temporary) {
        folder = temporary;
    }

    @AfterAll
    void everythingVerifies() {
        try (process) {
            assertThat(process.platform.proofs().verify(null, null).faults()).isEmpty();
        }
    }

    @Test
    void aFileAsExcelLeavesItIsReadThenUnchangedThenUpdated() {
        String file = """
                請求先番号,氏名,フリガナ,郵便番号,住所,電話番号,請求書,支払方法
                E-1,見本 一,ﾐﾎﾝ ﾊｼﾞﾒ,600001,北海道札幌市1,9012345678,合算,口座振替
                E-2,見本 二,,10010.0,"札幌市北区
                2階",819012345678,,
                E-2,見本 二,,10010.0,"札幌市北区
                2階",819012345678,,
                """;
        assertThat(run(FileTask.Kind.ACCOUNTS, file, new ImportMode(true, false))
                        .count(ImportReport.Count.ACCOUNTS_NEW))
                .isEqualTo(2);
        assertThat(accounts.find(List.of("E-1"))).isEmpty();

        assertThat(load(file).warnings()).extracting(Problem::code).containsOnly(ErrorCode.ZERO_RESTORED);
        assertThat(AccountDetails.of(accounts.get("E-1")))
                .isEqualTo(new AccountDetails(
                        "見本 一",
                        new Contact("ミホン ハジメ", "060-0001", "北海道札幌市1", null, "09012345678"),
                        InvoiceMode.COMBINED,
                        WayToPay.DEBIT,
                        null));
        assertThat(accounts.get("E-2").contact())
                .isEqualTo(new Contact(null, "001-0010", "札幌市北区 2階", null, "09012345678"));
        assertThat(load(file).count(ImportReport.Count.ACCOUNTS_UNCHANGED)).isEqualTo(2);

        load("account_id,name,phone,email\nE-1,見本 一,,one@example.jp\n");
        assertThat(accounts.get("E-1").contact())
                .isEqualTo(new Contact("ミホン ハジメ", "060-0001", "北海道札幌市1", "one@example.jp", null));
        assertThat(accounts.get("E-1").isCombined()).isTrue();
    }

    @Test
    void everyFaultIsNamedAndNothingIsStored() {
        ImportReport report = run(FileTask.Kind.ACCOUNTS, """
                account_id,name,postcode,address,phone,payer_code
                F-1,正しい,,,,77
                F-2,,100001,東京都千代田区,9.01235E+09,
                F-3,重複,,,,0077
                F-1,違う,,,,77
                """, new ImportMode(false, true));
        assertThat(report.faults())
                .extracting(fault -> fault.attributes().get("line") + " "
                        + fault.attributes().getOrDefault("field", fault.code().code()))
                .containsExactly("3 name", "3 postcode", "3 phone", "4 payer-code-taken", "5 conflicting-rows");
        assertThat(accounts.find(List.of("F-1"))).isEmpty();
    }

    /** Another system numbered its accounts and its contracts alike. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theTwoFilesMayComeInEitherOrder(boolean accountsFirst) {
        String p = accountsFirst ? "G" : "H";
        String payers = "account_id,name,address\n#1,鈴木商店,甲町\n#2,山田 太郎,乙町\n#3,佐藤　花子,丙町\n".replace("#", p);
        String contracts = contracts(
                (Object[]) "#1,山田 太郎,#2,;#2,本店,#1,丁町;#3,佐藤花子,,".replace("#", p).split(";"));
        for (int round = 0; round < 2; round++) {
            long before = process.sql().fetchCount(DSL.table("audit_entry"));
            for (boolean ofAccounts : List.of(accountsFirst, !accountsFirst)) {
                assertThat(run(
                                        ofAccounts ? FileTask.Kind.ACCOUNTS : FileTask.Kind.CONTRACTS,
                                        ofAccounts ? payers : contracts,
                                        ImportMode.ALL_OR_NOTHING)
                                .faults())
                        .isEmpty();
            }
            assertThat(process.sql().fetchCount(DSL.table("audit_entry")) > before)
                    .isEqualTo(round == 0);
        }
        Map<String, Account> found = accounts.ofContracts(List.of(p + 1, p + 2, p + 3));
        assertThat(Stream.of(1, 2, 3)
                        .map(n -> found.get(p + n))
                        .map(one -> one.names().latest() + one.contact().address()))
                .containsExactly("山田 太郎乙町", "鈴木商店甲町", "佐藤　花子丙町");
        assertThat(process.platform.contracts().find(found.keySet()))
                .extracting(stored -> stored.contract().customerName())
                .containsExactly("山田 太郎", "本店", "佐藤　花子");
        assertThat(accounts.placement(p + 2).siteAddress()).isEqualTo("丁町");
    }

    @Test
    void aFileNeverGivesAContractAnotherCustomersNameUnasked() {
        run(FileTask.Kind.CONTRACTS, contracts("J-1,山田 太郎,,"), ImportMode.ALL_OR_NOTHING);
        assertThat(run(FileTask.Kind.ACCOUNTS, "account_id,name\nJ-1,鈴木 一郎\n", ImportMode.ALL_OR_NOTHING)
                        .faults())
                .extracting(Problem::code)
                .containsExactly(ErrorCode.NAME_DIFFERS);

        load("account_id,name,name_from\nJ-1,鈴木 一郎,2026-06-01\n");
        load("account_id,name\nJ-1,山田 太郎\n");
        assertThat(accounts.get("J-1").names().all()).containsExactly("山田 太郎", "鈴木 一郎");
        assertThat(process.platform.contracts().get("J-1").contract().customerName())
                .isEqualTo("鈴木 一郎");

        load("account_id,name\nJ-2,鈴木 一郎\n");
        assertThat(run(FileTask.Kind.CONTRACTS, contracts("J-2,山田 太郎,,"), ImportMode.ALL_OR_NOTHING)
                        .faults())
                .extracting(Problem::code)
                .containsExactly(ErrorCode.NAME_DIFFERS);
    }

    @Test
    void heldContractsArePlacedByAFileButAnOldFileUndoesNoMove() {
        String plain = contracts("K-1,見本,@,", "K-2,見本,@,");
        run(FileTask.Kind.CONTRACTS, plain.replace("@", ""), ImportMode.ALL_OR_NOTHING);
        assertThat(run(FileTask.Kind.CONTRACTS, plain.replace("@", "K"), ImportMode.ALL_OR_NOTHING)
                        .count(ImportReport.Count.CONTRACTS_PLACED))
                .isEqualTo(2);
        process.platform
                .contracts()
                .place("K-2", revision -> true, new PlacementOrder("K-2", null), TestPlatform.AUTHOR);

        assertThat(run(FileTask.Kind.CONTRACTS, plain.replace("@", "K"), ImportMode.ALL_OR_NOTHING)
                        .warnings())
                .extracting(Problem::code)
                .contains(ErrorCode.LEFT_ALONE);
        assertThat(accounts.contractsOf("K")).containsExactly("K-1");
    }

    @Test
    void aFileOfMovesGivesEachAccountOnePaperForTheContractsThatOwe() {
        String plain = contracts("N-1,見本,@,", "N-2,見本,@,", "N-3,見本,@,");
        run(FileTask.Kind.CONTRACTS, plain.replace("@", "FROM"), ImportMode.ALL_OR_NOTHING);
        for (String id : List.of("N-1", "N-2")) {
            process.platform
                    .payments()
                    .adjustments()
                    .record(
                            new Adjustment(
                                    id,
                                    Adjustment.Kind.CHARGE,
                                    process.platform.audit().today(),
                                    330,
                                    "fee",
                                    null,
                                    true,
                                    null,
                                    null),
                            TestPlatform.AUTHOR);
            process.platform.invoices().issueCharges(id, TestPlatform.AUTHOR);
        }

        run(FileTask.Kind.CONTRACTS, plain.replace("@", "TO"), ImportMode.ALL_OR_NOTHING);

        assertThat(Stream.of("FROM", "TO")
                        .flatMap(id ->
                                process
                                        .platform
                                        .invoices()
                                        .search(InvoiceFilter.ofAccount(id), "", 10)
                                        .items()
                                        .stream())
                        .map(InvoiceView::invoice)
                        .filter(invoice -> invoice.kind() == Invoice.Kind.BALANCE))
                .extracting(
                        invoice -> invoice.recipient().accountId(),
                        invoice -> invoice.parts().size(),
                        Invoice::toPay)
                .containsExactly(tuple("FROM", 2, 0L), tuple("TO", 2, 660L));
    }

    @ParameterizedTest
    @EnumSource(TableFormat.class)
    void exportsAreImportedAgainUnchanged(TableFormat format) {
        load("account_id,name,postcode,phone,payer_code\n007,=見本,0600001,+1 202 555 0100,0012\n");
        run(
                FileTask.Kind.CONTRACTS,
                contracts("L-" + format + ",見本,007,-地下1階", "M-" + format + ",見本　,,"),
                ImportMode.ALL_OR_NOTHING);
        long entries = process.sql().fetchCount(DSL.table("audit_entry"));
        Path file = folder.resolve(format == TableFormat.XLSX ? "export.xlsx" : "export.csv");

        long rows = work.export(new Export.Accounts(), file, format, Language.EN, Progress.UNHEARD);
        assertThat(run(FileTask.Kind.ACCOUNTS, file, ImportMode.ALL_OR_NOTHING)
                        .count(ImportReport.Count.ACCOUNTS_UNCHANGED))
                .isEqualTo(rows)
                .isGreaterThan(1);
        rows = work.export(new Export.Contracts(true), file, format, Language.EN, Progress.UNHEARD);
        assertThat(run(FileTask.Kind.CONTRACTS, file, ImportMode.ALL_OR_NOTHING)
                        .count(ImportReport.Count.CONTRACTS_UNCHANGED))
                .isEqualTo(rows);
        assertThat(process.sql().fetchCount(DSL.table("audit_entry"))).isEqualTo(entries);
    }

    /** Each row gives an id, a name, an account and a site. */
    private String contracts(Object... rows) {
        return Stream.of(rows)
                .map(row -> row + "," + Samples.point(++points) + ",echiten-home,40A,2024-11-10,10\n")
                .collect(joining(
                        "",
                        "contract_id,customer_name,account_id,site_address,supply_point,plan,capacity,start_date,reading_day\n",
                        ""));
    }

    private ImportReport load(String text) {
        ImportReport report = run(FileTask.Kind.ACCOUNTS, text, ImportMode.ALL_OR_NOTHING);
        assertThat(report.faults()).isEmpty();
        return report;
    }

    private ImportReport run(FileTask.Kind kind, String text, ImportMode mode) {
        try {
            return run(kind, Files.writeString(folder.resolve("file.csv"), text), mode);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ImportReport run(FileTask.Kind kind, Path file, ImportMode mode) {
        return work.run(
                        new FileTask(
                                kind,
                                Map.of(file, "file"),
                                new ReadOptions(null, "", Map.of()),
                                Quality.CONFIRMED,
                                null,
                                mode,
                                TestPlatform.AUTHOR,
                                null,
                                null,
                                TableFormat.CSV,
                                Language.EN),
                        done -> {})
                .report();
    }
}
