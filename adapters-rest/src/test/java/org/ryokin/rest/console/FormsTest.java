package org.ryokin.rest.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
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
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.LevyRelief;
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
    void goingBackAfterAConfirmationPostsNothingAndSaysThatItIsDone() {
        SERVER.sign(14, "2024-11-10");
        String refused = clerk.open("pay?contract=C-14")
                .fill("amount", "1万", "reason", "a private note")
                .review()
                .address();
        assertThat(clerk.wasFetched()).isTrue();
        String review = clerk.fill("amount", "700").review().address();
        assertThat(clerk.wasFetched()).isTrue();
        assertThat(clerk.open(refused).value("amount")).isEqualTo("1万");
        assertThat(SERVER.sql()
                                .fetchValues("select encode(encrypted, 'escape') from console_draft")
                                .toString()
                        + review)
                .doesNotContain("private");
        assertThat(new Clerk(SERVER, "back-office").open(review).text())
                .contains("no longer kept")
                .doesNotContain("private");

        Supplier<Clerk> inEnglish = clerk.open(review).button("confirm");
        clerk.open(review + "&lang=ja").confirm().open("home?lang=en");
        assertThat(inEnglish.get().text()).contains("Already done earlier");
        for (String earlier : List.of(review, refused)) {
            assertThat(clerk.open(earlier).html())
                    .contains("Already done earlier: Record a payment")
                    .doesNotContain("name=\"step\"");
        }
        assertThat(clerk.follow("See the result").address()).isEqualTo("/console/customer?id=C-14");
        assertThat(clerk.open(review).follow("Open a new form").value("amount")).isEmpty();
        assertThat(SERVER.platform.receivables().ledger("C-14").balance()).isEqualTo(-700);
    }

    @Test
    void aContractIsAddedToACustomerAndItsOptionsChanged() {
        SERVER.sign(15, "2024-11-10");
        clerk.open("new-contract?customer=C-15")
                .fill(
                        "contractId",
                        "C-16",
                        "supplyPoint",
                        "06" + Samples.point(16).substring(2),
                        "start",
                        "2027/1/10")
                .fill("plan", "kepco-juryo-a")
                .press("edit");
        refuse("readingDay", "32");
        clerk.fill("readingDay", "10").review().confirm();
        assertThat(SERVER.platform.accounts().contractsOf("C-15")).containsExactly("C-15", "C-16");

        clerk.open("change-options?contract=C-16").fill("option-direct-debit", "true", "reason", "asked");
        refuse("on", "2020/1/1");
        clerk.fill("on", "2027/2/10").review().confirm();
        assertThat(contract(16).stageOn(LocalDate.of(2027, 2, 10)).terms().options())
                .containsExactly("direct-debit");
    }

    @Test
    void aBusinessIsSignedAndWhatWasAgreedIsChanged() {
        clerk.open("new-customer")
                .fill("name", "見本工業", "contractId", "C-71", "supplyPoint", "0110000000000000000071")
                .fill("start", "2026/4/1", "readingDay", "10", "plan", "hepco-gyomu")
                .press("edit")
                .fill("rate-basic", "２，５００", "readOnFirst", "true", "dueRule", "end-of-next-month")
                .review();
        assertThat(clerk.fault("readOnFirst")).contains("reading day 1");
        clerk.fill("readingDay", "1", "earlierDemand", "2026-02:210\r\n198").review();
        assertThat(clerk.text()).contains("2026-04-01", "2026-04-30");
        clerk.confirm();
        assertThat(clerk.open("contract?id=C-71").text())
                .contains(
                        "(basic) negotiated at 2500 yen", "Reading on the 1st", "198 kW", "the end of the month after");

        clerk.open("change-rates?contract=C-71")
                .fill("on", "2026/7/1", "rate-basic", "", "rate-energy", "215", "reason", "renewed")
                .review();
        assertThat(clerk.text()).contains("Check its decimal point");
        clerk.fill("rate-energy", "21.5").review().confirm();
        clerk.open("change-standby?contract=C-71")
                .fill("on", "2026/8/1", "standby-standby-line", "200", "reason", "a second line")
                .review();
        assertThat(clerk.fault("standby-standby-line")).contains("lists no rate");
        clerk.fill("rate-standby-line", "120").review().confirm();
        clerk.open("earlier-demand?contract=C-71")
                .fill("earlierDemand", "2026-03:199", "reason", "mended")
                .review()
                .confirm();
        clerk.open("change-due-rule?contract=C-71")
                .fill("otherDueRule", "45-days", "reason", "asked")
                .review()
                .confirm();

        assertThat(contract(71).stages())
                .extracting(stage -> stage.terms().special().ratesInYen() + " "
                        + stage.terms().standby())
                .containsExactly(
                        "{basic=2500} {}", "{energy=21.5} {}", "{energy=21.5, standby-line=120} {standby-line=200}");
        assertThat(contract(71).earlierDemand()).hasToString("{2026-03=199}");
        assertThat(contract(71).dueRule()).hasToString("45-days");
        assertThat(clerk.open("change-plan?contract=C-71").html()).doesNotContain("hepco-juryo-b");
    }

    @Test
    void aContractsFactsReadingDayAndLevyReliefAreChanged() {
        SERVER.sign(17, "2024-11-10");
        clerk.open("change-reading-day?contract=C-17").fill("month", "2027/2", "reason", "a new route");
        refuse("day", "0");
        clerk.fill("day", "１５").review().confirm();
        assertThat(contract(17).schedule().dateFor(YearMonth.of(2027, 3))).hasValue(LocalDate.of(2027, 3, 15));

        clerk.open("levy-relief?contract=C-17").fill("from", "2027/5", "percent", "80", "reason", "certified");
        refuse("through", "2027/4");
        clerk.fill("through", "2028/4").review().confirm();
        assertThat(contract(17).reliefs())
                .containsExactly(new Contract.Relief(
                        YearMonth.of(2027, 5),
                        YearMonth.of(2028, 4),
                        new LevyRelief(Exact.of(4).dividedBy(Exact.of(5)))));

        clerk.open("change-facts?contract=C-17").fill("fact-gas-contract", "false", "reason", "gas ended");
        refuse("on", "soon");
        clerk.fill("on", "2027/1/10").review().confirm();
        assertThat(contract(17).stageOn(LocalDate.of(2027, 1, 10)).facts().declared())
                .containsEntry("gas-contract", false);
    }

    @Test
    void aDryRunIsStartedFromItsForm() {
        clerk.open("start").fill("dryRun", "true");
        refuse("month", "24/9");
        assertThat(clerk.fill("month", "2024/9").review().confirm().address()).startsWith("/console/run?");
        clerk.awaitJob();
        JsonNode run = SERVER.api.get("/v1/billing-runs/" + clerk.address().replaceAll("\\D", ""));
        assertThat(List.of(run.get("month").asText(), run.get("dryRun").asText()))
                .containsExactly("2024-09", "true");
    }

    @Test
    void theDaysToPayAndThePaymentInstructionsAreSet() {
        Clerk admin = new Clerk(SERVER, "admin");
        int days = SERVER.platform.settings().leastDaysToPay();
        refuse(admin.open("set-days-to-pay"), "days", "999");
        admin.fill("days", "２５").review().confirm();
        assertThat(SERVER.platform.settings().leastDaysToPay()).isEqualTo(25);
        SERVER.platform.settings().setLeastDaysToPay(days, TestPlatform.AUTHOR);

        admin.open("set-instructions").fill("text", "見本銀行\t本店").review();
        assertThat(admin.fault("text")).contains("cannot have a tab");
        assertThat(admin.html()).contains("見本銀行\t本店</textarea>");
        admin.fill("text", "見本銀行 本店\r\n普通 1234567").review().confirm();
        assertThat(SERVER.platform.invoices().instructions().get()).hasValue("見本銀行 本店\n普通 1234567");
    }

    @Test
    void aFileLargerThanAnyOtherBodyIsKeptAndImportedWhole() {
        SERVER.sign(18, "2024-11-10");
        String padding = (" ".repeat(1022) + "\r\n").repeat(Call.LARGEST_BODY / 1024);
        clerk.open("import?kind=payments")
                .upload(
                        "入金.csv",
                        "contract_id,paid_on,amount\r\nC-18,2026-12-01,100\r\n" + padding + "C-18,2026-12-02,23")
                .awaitJob();
        assertThat(clerk.text()).contains("入金.csv", "No fault was found");
        clerk.follow("Import this file").review().confirm().awaitJob();
        assertThat(SERVER.platform.receivables().ledger("C-18").balance()).isEqualTo(-123);
    }

    @Test
    void anUploadThatIsMissingCutShortOrPastTheLimitGetsAPage() throws IOException {
        assertThat(clerk.open("import?kind=readings").upload("", "").fault("file"))
                .isEqualTo("Fill this in.");
        clerk.uploadRaw(
                "--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.csv\"\r\n\r\nsupply_point,");
        assertThat(clerk.text()).contains("cut short");

        URI server = URI.create(SERVER.api.address());
        try (Socket socket = new Socket(server.getHost(), server.getPort())) {
            socket.setSoTimeout(30_000);
            String head = String.join(
                    "\r\n",
                    "POST /console/import?kind=readings HTTP/1.1",
                    "Host: test",
                    clerk.cookieHeader(),
                    "Content-Type: multipart/form-data; boundary=cut",
                    "Content-Length: " + (Call.LARGEST_FILE + 1),
                    "",
                    "--cut");
            socket.getOutputStream().write(head.getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 413")
                    .contains("It must be under 2 GiB");
        }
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
                .follow("Send another file")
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
                .contains("what the check found at the time", "contracts that would be added 1")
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
    void aReconciliationSaysHowMuchDiffersAndShowsNoZeroForWhatItCouldNotWorkOut() {
        SERVER.sign(19, "2024-11-10");
        clerk.open("import?kind=bills")
                .upload("old.csv", "契約番号,請求年月,使用量,請求額\nC-19,2024-12,360,12000\n")
                .awaitJob();
        assertThat(clerk.text())
                .contains("1 to look into", "C-19 2024-12 — Readings")
                .doesNotContain("No fault");
        clerk.open("import?kind=balances")
                .upload("old.csv", "契約番号,残高\nC-19,25169\nA-0,1000\n")
                .awaitJob();
        assertThat(clerk.text()).contains("C-19 25,169 0 -25,169", "A-0 1,000 —");
        assertThat(clerk.html()).contains("contract?id=C-19").doesNotContain("contract?id=A-0");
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
            long job = uploads.check(order, TestPlatform.AUTHOR, Language.EN, InputStream.nullInputStream())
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
    }

    private void refuse(String field, String typed) {
        refuse(clerk, field, typed);
    }

    /** Has one field refused. What else was typed must be kept too, or the next review would lack it. */
    private static void refuse(Clerk who, String field, String typed) {
        assertThat(who.fill(field, typed).review().fault(field)).as(who.text()).isNotEmpty();
        assertThat(who.value(field)).isEqualTo(typed);
    }

    private static Contract contract(int number) {
        return SERVER.platform.contracts().get("C-" + number).contract();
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
