package org.ryokin.rest.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.ryokin.application.access.Role;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.files.CheckedUploads;
import org.ryokin.application.files.FileTask;
import org.ryokin.application.files.JobOrder;
import org.ryokin.application.files.ReadOptions;
import org.ryokin.application.files.TableFormat;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.billing.HoldRule;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.rest.http.Call;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestPlatform;
import org.ryokin.testing.TestServer;

/** What every form does, and the forms for contracts and their billing. Each test has contracts of its own. */
class FormsTest {
    private static final TestServer SERVER = new TestServer();

    private final Clerk clerk = new Clerk(SERVER, "back-office");

    @AfterAll
    static void stop() {
        SERVER.close();
    }

    @Test
    void aReviewDoesNothingAndAConfirmationDoesItOnceHoweverOftenItIsSent() {
        SERVER.sign(1, "2024-11-10");
        clerk.open("change-capacity?contract=C-1")
                .fill("on", "２０２６/１２/２０", "capacity", "50A", "reason", "<b>more</b>")
                .review();
        assertThat(clerk.text()).contains("From 2026-12-20", "Terms from 2027-01-10", "50A", "Reason <b>more</b>");
        assertThat(clerk.html()).doesNotContain("<b>more");
        assertThat(revision(1)).isEqualTo(1);

        Supplier<Clerk> confirm = clerk.button("confirm");
        Stream.of(CompletableFuture.supplyAsync(confirm), CompletableFuture.supplyAsync(confirm))
                .toList()
                .forEach(CompletableFuture::join);
        assertThat(confirm.get().text()).contains("Already done earlier: Change the capacity.");
        assertThat(clerk.address()).isEqualTo("/console/contract?id=C-1");
        assertThat(revision(1)).isEqualTo(2);
        assertThat(clerk.open(clerk.address()).text()).doesNotContain("Already done");
    }

    @Test
    void aRefusedFormKeepsWhatWasTypedWithEachFaultBesideItsField() {
        SERVER.sign(2, "2024-11-10");
        clerk.open("change-capacity?contract=C-2")
                .fill("on", "12/20\"", "capacity", "50A")
                .review();
        assertThat(clerk.status()).isEqualTo(400);
        assertThat(List.of(clerk.value("on"), clerk.value("capacity"))).containsExactly("12/20\"", "50A");
        assertThat(clerk.fault("on")).contains("like 2025/1/5");
        assertThat(clerk.fault("reason")).isEqualTo("Fill this in.");
        assertThat(clerk.fault("capacity")).isEmpty();

        assertThat(clerk.fill("on", "2020/1/1", "reason", "r").review().fault("on"))
                .contains("outside the days of supply");
        clerk.fill("on", "2026/1/1").review().press("edit");
        assertThat(List.of(clerk.value("on"), clerk.value("reason"))).containsExactly("2026/1/1", "r");
    }

    @Test
    void aRuleThatAllowsAnExceptionAsksForItsReason() {
        SERVER.sign(10, "2024-11-10");
        clerk.open("change-capacity?contract=C-10")
                .fill("on", "2025/1/1", "capacity", "50A", "reason", "asked")
                .review();
        assertThat(clerk.fault("override-capacity-lock")).contains("Capacity is locked");
        assertThat(clerk.fill("override-capacity-lock", "a new cooker").review().text())
                .contains("An exception is made");
        clerk.confirm();
        assertThat(SERVER.platform.contracts().history("C-10").get(1).overrides())
                .isEqualTo(Map.of("capacity-lock", "a new cooker"));
    }

    @Test
    void aChangeBySomeoneElseIsExplainedAndTheFormCanThenBeSentAgain() {
        SERVER.sign(3, "2024-11-10");
        clerk.open("end-contract?contract=C-3")
                .fill("on", "2027/1/5", "reason", "moving")
                .review();
        SERVER.change(3, "\"type\": \"capacity\", \"on\": \"2026-01-01\", \"capacity\": \"50A\"")
                .is(200);

        assertThat(clerk.press("confirm").text())
                .contains(
                        "changed after you opened the form",
                        "(admin) at 2026-12-15 12:",
                        ": test)",
                        "The other change",
                        "50A");
        assertThat(revision(3)).isEqualTo(2);
        assertThat(clerk.review().confirm().text()).contains("Supply ends 2027-01-05");
        clerk.follow("Call the end off").fill("reason", "staying").review().confirm();
        assertThat(SERVER.platform.contracts().get("C-3").contract().supply().end())
                .isNull();
    }

    @Test
    void aBillIsIssuedOnlyAtTheTotalThatWasReviewed() {
        SERVER.sign(4, "2024-11-10");
        SERVER.deliver(4, "2024-11-10", "2024-12-10", "0.1");
        String before = total(4);
        assertThat(clerk.open("bill-contract?contract=C-4&month=2024-12")
                        .review()
                        .text())
                .contains("issued " + before);
        SERVER.deliver(4, "2024-11-10", "2024-12-10", "0.2");
        String after = total(4);

        assertThat(clerk.press("confirm").text())
                .contains("Things have changed", "issued " + after)
                .doesNotContain(before);
        assertThat(SERVER.platform.receivables().ledger("C-4").postings()).isEmpty();
        clerk.confirm();
        assertThat(SERVER.live(4, "2024-12").get("kwh").asLong()).isEqualTo(288);
        assertThat(clerk.open("bill-contract?contract=C-4&month=2024-12")
                        .review()
                        .text())
                .contains("There is no bill to issue");

        clerk.open("end-contract?contract=C-4")
                .fill("on", "2024/11/20", "reason", "told late")
                .review();
        assertThat(clerk.text()).contains("The next billing corrects 1 billed month(s)");
    }

    @Test
    void aChangeInThePastShowsEveryCorrectionAndTheTotalThatBillingThenPosts() {
        SERVER.sign(13, "2024-10-10");
        SERVER.deliver(13, "2024-10-10", "2024-12-10", "0.1");
        SERVER.publish("2024-11", "-8.50");
        Stream.of(11, 12)
                .forEach(month -> SERVER.platform
                        .runs()
                        .oneContract()
                        .bill("C-13", YearMonth.of(2024, month), TestPlatform.AUTHOR));
        long before = SERVER.platform.receivables().ledger("C-13").balance();
        String review = clerk.open("end-contract?contract=C-13")
                .fill("on", "2024/10/20", "reason", "told late")
                .review()
                .text();
        clerk.confirm();
        SERVER.platform.runs().oneContract().bill("C-13", YearMonth.of(2024, 12), TestPlatform.AUTHOR);
        long posted = SERVER.platform.receivables().ledger("C-13").balance() - before;
        assertThat(review)
                .contains("corrects 2 billed month(s), by "
                        + PageBuilder.yen(posted).in(Language.EN) + " in all")
                .containsPattern("2024-11 [\\d,]+ [\\d,]+ -[\\d,]+ 2024-12 ([\\d,]+) 0 -\\1");
    }

    @Test
    void aHeldContractIsOnTheFirstPageUntilItIsReleased() {
        SERVER.sign(5, "2024-11-10");
        clerk.open("contract?id=C-5")
                .follow("Hold billing")
                .fill("reason", "disputed")
                .review()
                .confirm();
        assertThat(clerk.text()).contains("Billing is on hold: disputed");
        assertThat(clerk.open("bill-contract?contract=C-5").review().status()).isEqualTo(409);
        clerk.open("home")
                .follow("Release the hold")
                .fill("reason", "settled")
                .review()
                .confirm();
        assertThat(clerk.open("home").text()).contains("Contracts on hold 0");
    }

    @Test
    void theFirstPageLeadsFromAMissingPriceAndFromMissingReadingsToTheirBills() {
        SERVER.sign(6, "2024-10-10");
        SERVER.deliver(6, "2024-10-10", "2024-12-09", "0.25");
        clerk.open("bill-contract?contract=C-6&month=2024-12").review().confirm();
        assertThat(clerk.open("home").text()).contains("Bills set aside or held 1", "Readings are missing");
        clerk.follow("Remedy")
                .follow("Estimate the gaps and bill")
                .fill("reason", "meter replaced")
                .review();
        assertThat(clerk.text()).contains("estimates: 48");
        clerk.confirm();
        assertThat(SERVER.live(6, "2024-12").get("kwh").asLong()).isEqualTo(360);

        SERVER.sign(7, "2026-11-10");
        SERVER.deliver(7, "2026-11-10", "2026-12-10", "0.25");
        clerk.open("bill-contract?contract=C-7").review().confirm();
        assertThat(clerk.open("home").text()).contains("Bills set aside or held 0", "Bills that lack a price 1");
        for (String series : List.of("unit-price:tohoku", "unit-price:island")) {
            clerk.open("home")
                    .follow("Remedy")
                    .follow("Record a price")
                    .fill("series", series, "value", "０．５", "reason", "notice");
            clerk.review().confirm();
        }
        assertThat(clerk.text()).contains("The prices are now in").doesNotContain("has no");
        clerk.follow("Bill now").review().confirm();
        assertThat(SERVER.pending()).isEmpty();
    }

    @Test
    void equipmentIsReportedInRowsAndCountsOnceItIsConfirmed() {
        SERVER.sign(11, "2024-11-10");
        clerk.open("report-equipment?contract=C-11")
                .fill("input1", "３．４", "reason", "fitted")
                .review();
        assertThat(clerk.fault("kind1")).isEqualTo("Choose one from the list.");
        clerk.fill("kind1", "heat-pump-heater", "kind2", "air-conditioner")
                .press("edit")
                .fill("kind3", "other-heater")
                .review()
                .confirm();
        assertThat(clerk.text()).contains("heat-pump heater 3.4 kVA (to be confirmed)");
        clerk.follow("Confirm the equipment")
                .fill("on", "2026/12/20", "reason", "seen")
                .review()
                .confirm();
        assertThat(SERVER.platform
                        .contracts()
                        .get("C-11")
                        .contract()
                        .stageOn(LocalDate.of(2026, 12, 20))
                        .terms()
                        .equipment())
                .isEqualTo(Equipment.parseAll("heat-pump-heater:3.4;air-conditioner;other-heater"));
    }

    @Test
    void anImplausibleBillIsIssuedFromItsRemedy() {
        SERVER.sign(12, "2024-10-10");
        SERVER.deliver(12, "2024-10-10", "2024-11-10", "0.1");
        SERVER.deliver(12, "2024-11-10", "2024-12-10", "3");
        SERVER.publish("2024-11", "-8.50");
        SERVER.platform.settings().set(new HoldRule(Exact.of(3), 10_000, 1), TestPlatform.AUTHOR);
        Stream.of(11, 12)
                .forEach(month -> SERVER.platform
                        .runs()
                        .oneContract()
                        .bill("C-12", YearMonth.of(2024, month), TestPlatform.AUTHOR));

        clerk.open("remedy?contract=C-12&month=2024-12")
                .follow("Issue the held bill")
                .fill("reason", "a workshop")
                .review();
        assertThat(clerk.text()).contains("is issued at " + total(12) + " yen");
        assertThat(clerk.confirm().text()).contains("4,320 kWh");
        assertThat(SERVER.platform.bills().pendingOf(List.of("C-12"))).isEmpty();
    }

    @Test
    void aFormNeedsItsRoleAndIsNotOfferedWithoutIt() {
        SERVER.sign(8, "2024-11-10");
        Clerk auditor = new Clerk(SERVER, "auditor");
        assertThat(auditor.open("contract?id=C-8").html()).doesNotContain("end-contract", "hold-contract");
        for (Forms.Listed form : Forms.ALL) {
            if (!form.roles().contains(Role.AUDITOR)) {
                assertThat(auditor.open(form.name() + "?contract=C-8").status())
                        .as(form.name())
                        .isEqualTo(403);
            }
        }
        assertThat(clerk.open("set-issuer").status()).isEqualTo(403);
        clerk.open("hold-contract?contract=C-8")
                .fill("reason", "r")
                .review()
                .fill("token", "other")
                .press("confirm");
        assertThat(clerk.status()).isEqualTo(403);
        assertThat(SERVER.platform.runs().oneContract().hold("C-8")).isEmpty();
    }

    @Test
    void aFileIsCheckedFirstAndThenImportedOnceWithoutBeingSentAgain() {
        Clerk migration = new Clerk(SERVER, "migration");
        String file = "contract_id,customer_name,supply_point,plan,capacity,start_date,reading_day\nC-9,見本,"
                + Samples.point(9) + ",echiten-home,%s,2024-11-10,10\n";
        migration
                .open("files")
                .follow("Import of contracts")
                .fill("mapping", "none")
                .upload("new.csv", file.formatted("40A"));
        assertThat(migration.fault("mapping")).contains("There is no mapping");
        migration.fill("mapping", "").upload("new.csv", file.formatted("41A")).awaitJob();
        assertThat(migration.text())
                .contains("Faults found: 1", "new.csv row 2: ")
                .doesNotContain("Import this file");

        migration
                .follow("Send a mended file")
                .upload("new.csv", file.formatted("40A"))
                .awaitJob();
        String check = migration.address();
        assertThat(migration.text()).contains("contracts that would be added 1");
        SERVER.api.send("GET", "/v1/contracts/C-9", null).is(404);
        Supplier<Clerk> confirm = migration.follow("Import this file").review().button("confirm");
        String job = confirm.get().address();
        assertThat(confirm.get().address()).isEqualTo(job);
        assertThat(migration.awaitJob().text()).contains("The file has been stored");
        assertThat(revision(9)).isEqualTo(1);
        assertThat(migration.open(check).text())
                .contains("what the check found at the time")
                .doesNotContain("Import this file", "Nothing has been stored");
        assertThat(migration.open("import?kind=payments").status()).isEqualTo(403);

        migration
                .open("files")
                .follow("Export of contracts")
                .fill("format", "csv")
                .review()
                .confirm()
                .awaitJob();
        assertThat(migration.follow("contracts.csv").html()).contains("C-9,見本");
    }

    @Test
    void aCheckedFileIsKeptForADay() {
        try (TestPlatform own = new TestPlatform()) {
            CheckedUploads uploads = own.platform.jobs().queue().uploads();
            JobOrder.Import order = new JobOrder.Import(
                    FileTask.Kind.PAYMENTS,
                    "paid.csv",
                    new ReadOptions(null, "", Map.of()),
                    Quality.CONFIRMED,
                    null,
                    ImportMode.ALL_OR_NOTHING,
                    TableFormat.CSV);
            long job = uploads.check(order, TestPlatform.AUTHOR, Language.EN, new byte[] {1})
                    .id();
            own.clock.advance(Duration.ofHours(23));
            uploads.forgetOld();
            assertThat(uploads.waiting(job, own.platform.json())).hasValue(order);

            own.clock.advance(Duration.ofHours(1));
            assertThatThrownBy(() -> uploads.start(job, own.platform.json(), TestPlatform.AUTHOR, Language.EN))
                    .hasMessageContaining("kept for its one day");
            uploads.forgetOld();
            assertThat(own.sql().fetchValues("select job from job_upload")).isEmpty();
        }
    }

    @Test
    void settingsShowWhatChangesAndNeverAnAccountsWholeNumber() {
        Clerk admin = new Clerk(SERVER, "admin");
        SERVER.platform.settings().set(HoldRule.DEFAULT, TestPlatform.AUTHOR);
        admin.open("settings")
                .follow("Change the issuer")
                .fill("registrationNumber", "T12")
                .review();
        assertThat(List.of(admin.fault("name"), admin.fault("registrationNumber")))
                .containsExactly("Fill this in.", "A registration number is T and 13 digits, not \"T12\".");
        admin.fill("name", "見本電力", "registrationNumber", "").review().confirm();
        admin.follow("Change the collector")
                .fill("consignorCode", "１２３", "bank", "1", "branch", "2", "account", "7654321", "holder", "ミホンデンリョク")
                .review()
                .confirm();
        assertThat(admin.text()).contains("見本電力", "0000000123", "****321").doesNotContain("7654321");

        assertThat(admin.follow("Change the hold rule")
                        .fill("factor", "1")
                        .review()
                        .fault("factor"))
                .contains("must be above 1");
        admin.fill("factor", "4", "leastYen", "２０，０００円").review();
        assertThat(admin.text()).contains("10,000 yen 20,000 yen");
        assertThat(SERVER.platform.settings().hold()).isEqualTo(HoldRule.DEFAULT);
        admin.confirm();
        assertThat(SERVER.platform.settings().hold()).isEqualTo(new HoldRule(Exact.of(4), 20_000, 3));
        assertThat(admin.open("audit?subject=setting:issuer").text())
                .contains("Changed the setting for the issuer, to 見本電力.");
        long newest =
                SERVER.platform.audit().listBack(null, "", 1).items().get(0).sequence();
        assertThat(SERVER.platform.audit().list(null, Set.of(), "" + newest, 1).items())
                .isEmpty();
        assertThat(admin.open("audit").html())
                .containsSubsequence("sequence=" + newest + "\"", "sequence=" + (newest - 1) + "\"");
        assertThat(admin.open("audit?before=2").html()).contains("sequence=1\"").doesNotContain("sequence=2\"");
    }

    @Test
    void anUnknownAddressGivesAPageButTheApiStillAnswersInJson() {
        for (String address : List.of("nothing", "contract/C-1", "/nothing")) {
            assertThat(clerk.open(address).status()).isEqualTo(404);
            assertThat(clerk.text()).contains("There is no such page");
        }
        assertThat(clerk.open("/v1/nothing").html()).startsWith("{");
        assertThat(clerk.open("home").text()).as("the session goes on").contains("What needs doing");
        clerk.open("import?kind=readings").upload("large.csv", "0".repeat(Call.LARGEST_BODY + 1));
        assertThat(clerk.text()).contains("The console takes up to 4 MiB");
    }

    private static int revision(int contract) {
        return SERVER.platform.contracts().get("C-" + contract).revision();
    }

    private static String total(int contract) {
        long yen = SERVER.platform
                .runs()
                .previews()
                .of("C-" + contract, YearMonth.of(2024, 12), null)
                .calculation()
                .total();
        return Figures.number(Exact.of(yen), 0);
    }
}
