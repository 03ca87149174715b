package org.ryokin.persistence.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ryokin.testing.TestPlatform.AUTHOR;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.application.Platform;
import org.ryokin.application.contract.ContractFilter;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.files.FileTask;
import org.ryokin.application.files.ReadOptions;
import org.ryokin.application.files.TableFormat;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.catalog.YamlCatalog;
import org.ryokin.csv.files.FileWork;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.contract.Change;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.PlanMove;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.supply.Area;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestPlatform;

/** Files of changes, moves between plans, calendars and next reading dates. */
class BulkWorkTest {
    private static final String CHANGES = "contract_id,change,on,plan,capacity,reason\n";
    private static final String CALENDAR = "area,schedule_code,bill_month,reading_date\n";
    private static final ImportMode DRY = new ImportMode(true, false);

    @TempDir
    Path folder;

    private TestPlatform test;
    private Platform platform;

    @BeforeEach
    void open() throws IOException {
        test = new TestPlatform();
        platform = test.platform;
        load(
                FileTask.Kind.PRICES,
                "series,bill_month,value,status,source\ncrude,2025-01,80000,published,made up\nlng,2025-01,90000,published,made up\ncoal,2025-01,25000,published,made up\n");
    }

    @AfterEach
    void close() {
        test.close();
    }

    @Test
    void aFileOfChangesIsAllOrNothingAndHarmlessTwice() throws IOException {
        IntStream.rangeClosed(1, 3).forEach(number -> test.sign(number, "2024-11-10"));
        String sound = CHANGES + """
                C-2,解約,2025/3/1,,,転居
                C-1,capacity,2026-04-10,,60A,
                C-1,plan,2026-02-10,tohoku-juryo-b,,
                """;
        ImportReport faulty = load(FileTask.Kind.CHANGES, sound + """
                C-9,end,2025-03-01,,,
                C-3,plan,2025-02-10,hepco-juryo-b,,
                C-3,end,2025-02-30,,,
                C-3,end,2025-03-01,,50A,
                C-2,end,2025-03-02,,,
                """, ImportMode.ALL_OR_NOTHING);
        assertThat(faulty.faults().stream()
                        .map(fault -> fault.attributes().get("line") + " "
                                + fault.code().code())
                        .distinct())
                .containsExactly(
                        "5 not-found",
                        "6 no-tariff-version",
                        "7 invalid-value",
                        "8 invalid-value",
                        "9 conflicting-rows");
        assertThat(load(FileTask.Kind.CHANGES, sound, DRY).count(ImportReport.Count.CHANGES_MADE))
                .isEqualTo(3);
        assertThat(platform.contracts().get("C-1").revision()).isEqualTo(1);

        assertThat(load(FileTask.Kind.CHANGES, sound).count(ImportReport.Count.CHANGES_MADE))
                .isEqualTo(3);
        assertThat(contract(1).stages())
                .extracting(stage -> stage.from() + " " + stage.terms().plan() + " "
                        + stage.terms().capacity())
                .containsExactly(
                        "2024-11-10 echiten-home 40A",
                        "2026-02-10 tohoku-juryo-b 40A",
                        "2026-04-10 tohoku-juryo-b 60A");
        assertThat(platform.audit().about("contract:C-2")).last().satisfies(entry -> {
            assertThat(entry.action()).isEqualTo("contract.changed");
            assertThat(entry.author().reason()).isEqualTo("転居");
        });
        assertThat(load(FileTask.Kind.CHANGES, sound).count(ImportReport.Count.CHANGES_UNCHANGED))
                .isEqualTo(3);

        change(2, new Change.End(LocalDate.parse("2025-03-15"), false));
        assertThat(load(FileTask.Kind.CHANGES, sound).warnings())
                .extracting(Problem::code)
                .containsExactly(ErrorCode.LEFT_ALONE);
        assertThat(contract(2).supply().end()).isEqualTo("2025-03-15");
        load(FileTask.Kind.CHANGES, sound.replace("転居", "やはり1日"));
        assertThat(contract(2).supply().end()).isEqualTo("2025-03-01");

        String rates = "contract_id,change,on,rates\nC-3,rates,2025-04-10,basic-40a:%s\n";
        assertThat(load(FileTask.Kind.CHANGES, rates.formatted("7000"), DRY).faults())
                .extracting(fault -> fault.attributes().get("rule"))
                .containsExactly("rate-level-basic-40a");
        load(FileTask.Kind.CHANGES, rates.formatted("1350"));
        assertThat(contract(3).stages())
                .extracting(stage -> stage.from() + " " + stage.terms().rates().keySet())
                .containsExactly("2024-11-10 []", "2025-04-10 [basic-40a]");
        assertSound();
    }

    @Test
    void everyoneWhoCanMovesAtTheirOwnReadingDate() {
        IntStream.rangeClosed(1, 4).forEach(number -> test.sign(number, "2024-11-10"));
        change(2, new Change.OfSchedule(Map.of(YearMonth.of(2025, 1), 20), Map.of()));
        change(3, new Change.End(LocalDate.parse("2026-04-05"), false));
        change(4, new Change.OfCapacity(LocalDate.parse("2025-12-01"), Capacity.parse("8kVA"), false));
        PlanMove move = new PlanMove("echiten-home", "tohoku-juryo-b", LocalDate.parse("2026-04-01"), true, Set.of());
        Contracts.Request request = new Contracts.Request(AUTHOR, Map.of());

        assertThat(platform.changes().move(move, true, request).count(ImportReport.Count.CONTRACTS_MOVED))
                .isEqualTo(2);
        assertThat(contract(1).stages()).hasSize(1);
        assertThat(platform.changes().move(move, false, request).faults())
                .extracting(fault -> fault.attributes().get("contractId"))
                .containsOnly("C-4");
        assertThat(contract(1).stages().get(1).from()).isEqualTo("2026-04-10");
        assertThat(contract(2).stages().get(1).from()).isEqualTo("2026-04-20");
        assertThat(contract(3).stages()).hasSize(1);
        assertThat(platform.contracts()
                        .find(new ContractFilter(null, null, "tohoku-juryo-b", null, null), "", 10)
                        .items())
                .hasSize(2);
        assertThat(platform.changes().move(move, false, request).count(ImportReport.Count.CONTRACTS_MOVED))
                .isZero();
    }

    @Test
    void aContractFollowsItsCodeAndACorrectedDateCorrectsItsBills() throws IOException {
        String contracts = "contract_id,customer_name,supply_point,plan,capacity,start_date,schedule_code\n" + "C-1,見本,"
                + Samples.point(1) + ",echiten-home,40A,2024-11-07,5\n";
        assertThat(load(FileTask.Kind.CONTRACTS, contracts, DRY).faults())
                .extracting(Problem::code)
                .containsExactly(ErrorCode.UNKNOWN_SCHEDULE_CODE);
        String wide = "東北エリア 2024年度 検針日程\n基本検針日,11月,12月\n05,11/7,12/6\n";
        load(FileTask.Kind.CALENDAR, wide);
        load(FileTask.Kind.CONTRACTS, contracts);
        test.deliver(1, "2024-11-07", "2025-01-10", 200);
        assertThat(test.bill("2024-12")).isEqualTo("issued=1");
        assertThat(test.bill("2025-01")).isEqualTo("set-aside=1");

        load(FileTask.Kind.CALENDAR, CALENDAR + "tohoku,5,2025-01,2025-01-08\n");
        assertThat(test.bill("2025-01")).isEqualTo("issued=1 unchanged=1");
        assertThat(load(FileTask.Kind.CALENDAR, wide).count(ImportReport.Count.DATES_UNCHANGED))
                .isEqualTo(2);
        assertThat(load(FileTask.Kind.CONTRACTS, contracts).count(ImportReport.Count.CONTRACTS_UNCHANGED))
                .isEqualTo(1);
        assertThat(load(FileTask.Kind.CALENDAR, CALENDAR + "tohoku,05,2024-12,2024-11-09\n", DRY)
                        .faultCount())
                .isEqualTo(1);

        load(FileTask.Kind.CALENDAR, CALENDAR + "tohoku,05,2024-12,2024-12-09\n");
        assertThat(test.bill("2025-01")).isEqualTo("superseded=2");
        assertThat(platform.calendars().list(Area.TOHOKU, "5", null))
                .extracting(entry -> entry.date() + " " + entry.version())
                .containsExactly("2024-11-07 1", "2024-12-09 3", "2025-01-08 2");
        assertThat(platform.calendars().list(Area.TOHOKU, null, 1).get(1).date())
                .isEqualTo("2024-12-06");
        assertSound();
    }

    @Test
    void aMessageOutranksTheCalendarButMovesNoBilledDate() throws IOException {
        YearMonth january = YearMonth.of(2025, 1);
        test.sign(1, "2024-11-10");
        test.deliver(1, "2024-11-10", "2025-01-12", 200);
        test.bill("2024-12");
        load(FileTask.Kind.CALENDAR, CALENDAR + "tohoku,7,2024-12,2024-12-11\ntohoku,7,2025-01,2025-01-11\n");
        change(1, new Change.OfScheduleCode("07"));
        assertThat(contract(1).periodOf(january).days())
                .isEqualTo(new Days(LocalDate.parse("2024-12-10"), LocalDate.parse("2025-01-11")));
        assertThat(contract(1).readingDateFor(january.plusMonths(1))).isEmpty();

        message(0, "20250109");
        message(1, "20250108");
        message(0, "20250109");
        assertThat(load(FileTask.Kind.CALENDAR, CALENDAR + "tohoku,7,2025-01,2025-01-12\n")
                        .warnings())
                .extracting(Problem::code)
                .contains(ErrorCode.READING_DATE_KEPT);
        assertThat(contract(1).readingDateFor(january)).contains(LocalDate.parse("2025-01-08"));

        assertThat(test.bill("2025-01")).isEqualTo("issued=1 unchanged=1");
        assertThat(message(2, "20250107").warnings()).extracting(Problem::code).contains(ErrorCode.READING_DATE_KEPT);
        assertThat(contract(1).readingDateFor(january)).contains(LocalDate.parse("2025-01-08"));
        assertSound();
    }

    @Test
    void aChangeOfPlanFollowsItsReadingDateUntilItHasTakenEffect() throws IOException {
        test.clock.set(Instant.parse("2024-12-20T03:00:00Z"));
        test.sign(1, "2024-11-10");
        load(FileTask.Kind.CALENDAR, CALENDAR + "tohoku,7,2024-12,2024-12-10\ntohoku,7,2025-01,2025-01-07\n");
        change(1, new Change.OfScheduleCode("07"));
        String row = "C-1,plan,%s,tohoku-juryo-b,,\n";
        load(FileTask.Kind.CHANGES, CHANGES + row.formatted("2025-01-07"));

        load(FileTask.Kind.CALENDAR, CALENDAR + "tohoku,7,2025-01,2025-01-09\n");
        assertThat(planChanges()).containsExactly("2024-11-10 echiten-home", "2025-01-09 tohoku-juryo-b");
        message(0, "20250108");
        assertThat(planChanges()).containsExactly("2024-11-10 echiten-home", "2025-01-08 tohoku-juryo-b");

        test.clock.set(Instant.parse("2025-01-08T03:00:00Z"));
        assertThat(message(1, "20250111").warnings())
                .filteredOn(warning -> warning.code() == ErrorCode.READING_DATE_MOVED)
                .singleElement()
                .satisfies(warning -> assertThat(warning.message().en())
                        .contains("C-1", "back to echiten-home on 2025-01-08", "tohoku-juryo-b on 2025-01-11"));
        assertThat(load(FileTask.Kind.CHANGES, CHANGES + row.formatted("2025-01-11"))
                        .warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message().en()).contains("since 2025-01-08"));
        assertThat(planChanges()).containsExactly("2024-11-10 echiten-home", "2025-01-08 tohoku-juryo-b");

        String remedy = CHANGES + "C-1,plan,2025-01-08,echiten-home,,\n" + row.formatted("2025-01-11");
        load(FileTask.Kind.CHANGES, remedy);
        assertThat(planChanges()).containsExactly("2024-11-10 echiten-home", "2025-01-11 tohoku-juryo-b");
        assertThat(load(FileTask.Kind.CHANGES, remedy).warnings())
                .singleElement()
                .satisfies(warning ->
                        assertThat(warning.message().en()).endsWith("since 2024-11-10, so this row changes nothing."));
        assertSound();
    }

    @Test
    void aCalendarWhoseTitleOptionAndColumnDisagreeIsRefused() throws IOException {
        String wide = "東北エリア 2024年度 検針日程\n基本検針日,11月,12月\n05,11/7,12/6\n";
        String row = CALENDAR + "tohoku,5,2025-01,2025-01-08\n";
        assertThatThrownBy(() -> calendar(wide, Map.of("area", "tokyo")))
                .hasMessageContaining("the title says tohoku, but the import's option says tokyo");
        assertThatThrownBy(() -> calendar(wide, Map.of("fiscalYear", "2026")))
                .hasMessageContaining("the title says 2024, but the import's option says 2026");
        assertThatThrownBy(() -> calendar(row, Map.of("area", "tokyo")))
                .hasMessageContaining("option says tokyo, but the column says tohoku");
        assertThatThrownBy(() -> calendar("東京エリア\n" + row, Map.of()))
                .hasMessageContaining("the title says tokyo, but the column says tohoku");
        assertThat(platform.calendars().list(Area.TOKYO, null, null)).isEmpty();
        assertThat(calendar(wide, Map.of("area", "東北", "fiscalYear", "2024")).count(ImportReport.Count.DATES_NEW))
                .isEqualTo(2);
    }

    private List<String> planChanges() {
        return contract(1).stages().stream()
                .map(stage -> stage.from() + " " + stage.terms().plan())
                .toList();
    }

    private ImportReport calendar(String text, Map<String, String> options) throws IOException {
        return run(
                FileTask.Kind.CALENDAR,
                Files.writeString(folder.resolve("table.csv"), text),
                new ImportMode(false, true),
                options);
    }

    private ImportReport message(int revision, String next) throws IOException {
        String xml = """
                <SBD-MSG><JPMGRP><JPTRM><JP06401>202412</JP06401><JPM00010><JPMR00010><JP06400>%s</JP06400><JP06446>%s</JP06446>
                <JPM00013><JPMR00013><JP06423>20241209</JP06423><JPM00014><JPMR00014><JP06219>1</JP06219><JP06424>0.2</JP06424>
                </JPMR00014></JPM00014></JPMR00013></JPM00013></JPMR00010></JPM00010></JPTRM></JPMGRP></SBD-MSG>
                """.formatted(Samples.point(1), next);
        return run(
                FileTask.Kind.READINGS,
                Files.writeString(folder.resolve("W51220202412100" + revision + "00000.xml"), xml),
                ImportMode.ALL_OR_NOTHING);
    }

    private ImportReport load(FileTask.Kind kind, String text) throws IOException {
        ImportReport report = load(kind, text, ImportMode.ALL_OR_NOTHING);
        assertThat(report.faults()).isEmpty();
        return report;
    }

    private ImportReport load(FileTask.Kind kind, String text, ImportMode mode) throws IOException {
        return run(kind, Files.writeString(folder.resolve("table.csv"), text), mode);
    }

    private ImportReport run(FileTask.Kind kind, Path file, ImportMode mode) {
        return run(kind, file, mode, Map.of());
    }

    private ImportReport run(FileTask.Kind kind, Path file, ImportMode mode, Map<String, String> options) {
        FileTask task = new FileTask(
                kind,
                Map.of(file, file.toString()),
                new ReadOptions(null, "", options),
                Quality.CONFIRMED,
                null,
                mode,
                AUTHOR,
                null,
                null,
                TableFormat.CSV,
                Language.EN);
        return new FileWork(platform, YamlCatalog.yaml())
                .run(task, progress -> {})
                .report();
    }

    private void change(int number, Change change) {
        platform.contracts().change("C-" + number, revision -> true, change, new Contracts.Request(AUTHOR, Map.of()));
    }

    private Contract contract(int number) {
        return platform.contracts().get("C-" + number).contract();
    }

    private void assertSound() {
        assertThat(platform.proofs().verify(null, null).faults()).isEmpty();
    }
}
