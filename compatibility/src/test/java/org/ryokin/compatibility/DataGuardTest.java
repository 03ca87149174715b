package org.ryokin.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.ryokin.compatibility.Findings.requireNone;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** A retailer who upgrades finds everything as the release left it, and can go on working. */
@ParameterizedClass
@MethodSource("org.ryokin.compatibility.Program#releases")
class DataGuardTest {
    /** These hold only the chunks of a run that is going. */
    private static final List<String> QUEUES = List.of("run_chunk", "scheduled_tasks");

    private static final String EVIDENCE = "GET /v1/bills/\\d+/evidence";

    private final Program release;
    private final Recording recorded;

    @TempDir
    Path folder;

    DataGuardTest(Program release) throws IOException {
        this.release = release;
        this.recorded = Recording.of(release);
    }

    @Test
    void theReleaseStoredEveryKindOfRecord() throws IOException {
        try (ZipFile backup = new ZipFile(
                Recording.folderOf(release).resolve(Recording.BACKUP).toFile())) {
            assertThat(backup.stream().filter(table -> table.getSize() == 0).map(ZipEntry::getName))
                    .as("Empty tables")
                    .isSubsetOf(QUEUES);
        }
        assertThat(values("GET /v1/bills\\?status=all.*", "status")).contains("live", "superseded", "cancellation");
        assertThat(values("GET /v1/bills/\\d+", "changed"))
                .contains("contract", "readings", "prices", "spotPrices", "tariffs");
        assertThat(values("GET /v1/bills/\\d+", "quality")).contains("confirmed", "preliminary", "estimated");
        assertThat(values("GET /v1/bills/\\d+", "lateInterest")).anyMatch(yen -> !yen.equals("0"));
        assertThat(values("GET /v1/pending-bills", "status")).contains("set-aside", "held");
        assertThat(values("GET .*/ledger", "kind"))
                .contains("bill", "superseding-bill", "payment", "reversal", "refund", "interest");
        assertThat(values("GET /v1/debit-requests", "status")).contains("open", "settled", "cancelled");
        assertThat(values("GET /v1/debit-requests/1/items", "result")).contains("collected", "insufficient-funds");
        assertThat(recorded.repeats())
                .filteredOn(repeat -> repeat.request().headers().containsKey("Idempotency-Key"))
                .isNotEmpty()
                .allMatch(repeat -> repeat.answer().headers().containsKey("Idempotency-Replayed"));
    }

    @Test
    void everyRouteAndExportOfTheReleaseIsUsed() throws Exception {
        List<String> used = Stream.concat(
                        recorded.all().map(exchange -> exchange.request().line()),
                        Stream.of(evidenceCheck("").line()))
                .toList();
        List<String> offered = Surface.of(release).offers().stream()
                .filter(offer -> offer.matches("[A-Z]+ /\\S*|ryokin export [a-z]+"))
                .toList();

        assertThat(offered).contains("GET /v1/bills", "ryokin export bills");
        requireNone(
                "Neither Story nor Questions uses these",
                offered.stream()
                        .filter(offer -> used.stream()
                                .noneMatch(line -> line.matches(offer.replaceAll("\\{\\w+}", "[^/]+") + "([? ].*)?")))
                        .toList());
    }

    @Test
    void itsDataFolderOpensWhole() throws IOException {
        Recording.copyFolder(release, folder, true);
        try (Installation today = new Installation(Program.today(), folder)) {
            holdToTheRecording(today);
        }
    }

    @Test
    void itsBackupRestoresWhole() throws IOException {
        Recording.copyFolder(release, folder, false);
        try (Installation today = new Installation(Program.today(), folder)) {
            today.expect(0, Request.of("ryokin restore %s", Recording.BACKUP));
            holdToTheRecording(today);
        }
    }

    @Test
    void itsEvidenceFilesVerifyAndItsTariffFilesLoad() throws IOException {
        InputFiles.copySamplePlans(release, folder, UnaryOperator.identity());
        try (Installation today = new Installation(Program.today(), folder)) {
            List<Answer> files = recorded.answersTo(EVIDENCE);
            assertThat(files).isNotEmpty();
            for (int i = 0; i < files.size(); i++) {
                Path file = Files.writeString(
                        folder.resolve("bill-" + (i + 1) + ".json"),
                        files.get(i).body());
                today.expect(0, Request.of("ryokin verify %s", file.getFileName()));
            }
            today.expect(0, Request.of("ryokin catalog check"));
        }
    }

    @Test
    void whatItAcceptedIsStillAcceptedAndBilledTheSame() throws IOException {
        InputFiles.write(release, folder);
        try (Installation today = new Installation(Program.today(), folder)) {
            // The story is history, which the release billed with no least time to pay.
            today.expect(0, Request.of("ryokin settings --least-days-to-pay 0"));
            List<Exchange> story = Story.playOn(today);
            List<Difference> differences = new ArrayList<>();
            for (int i = 0; i < story.size(); i++) {
                differences.addAll(AnswerComparison.differences(
                        recorded.story().get(i), story.get(i).answer()));
            }
            requireNone("Today's program answers the story otherwise than " + release, differences);
            assertThat(amountsOf(today.expect(200, Request.of("GET /v1/bills?status=all&limit=1000"))))
                    .containsExactlyInAnyOrderElementsOf(amountsOf(
                            recorded.answersTo("GET /v1/bills\\?status=all.*").get(0)));
            today.expect(0, Request.of("ryokin verify"));
        }
    }

    private void holdToTheRecording(Installation today) throws IOException {
        today.serve();
        today.signInToConsole();
        assertAll(
                () -> requireSame("The answers are not " + release + "'s", today, recorded.questions().stream()),
                () -> verify(today),
                () -> checkEvidence(today),
                () -> requireSame("A repeat is not answered as by " + release, today, recorded.repeats().stream()),
                () -> Story.MONTHS.forEach(month -> assertThat(billsMadeBy(today, month))
                        .as("Bills made by a run of %s", month)
                        .isZero()));
        // The commands read what the routes read, and take far longer.
        requireSame(
                "The repeats and runs have changed something",
                today,
                recorded.questions().stream()
                        .filter(question -> question.request().line().startsWith("GET")));
        goOnWorking(today);
    }

    private void goOnWorking(Installation today) throws IOException {
        today.expect(200, InputFiles.readings(InputFiles.NIGHT, LocalDate.of(2024, 10, 1), "1.5"));
        today.expect(200, Story.change(today, "HOME", "'type': 'end', 'on': '2025-02-01'"));
        assertThat(billsMadeBy(today, "2025-02")).as("Bills corrected").isEqualTo(2);
        today.expect(0, Request.of("ryokin release SPIKE --month 2025-02 --reason confirmed"));

        today.expect(
                201,
                Request.of("POST /v1/payments")
                        .json(
                                "{'contractId': 'HOME', 'billMonth': '2024-11', 'paidOn': '2025-03-10', 'amount': 12000}"));
        today.expect(201, Request.of("POST /v1/payments/1/reversal").json("{'reason': 'Returned'}"));
        today.expect(
                0, Request.of("ryokin debit mandate HOME --bank 9998 --branch 123 --account 7777777 --holder ミホン"));
        today.expect(0, Request.of("ryokin debit mandate POWER --end"));
        InputFiles.writeBankResult(
                today.expect(200, Request.of("GET /v1/debit-requests/3/file")).body(), folder.resolve("later.txt"));
        today.expect(0, Request.of("ryokin import debit-results later.txt"));
        assertThat(today.expect(200, Request.of("GET /v1/debit-requests/3"))
                        .json()
                        .path("status")
                        .asText())
                .isEqualTo("settled");

        verify(today);
    }

    private void verify(Installation today) {
        JsonNode verdict = today.expect(0, Request.of("ryokin verify --json --head %s", recorded.head()))
                .json();
        JsonNode before = recorded.answersTo("ryokin verify --json").get(0).json();
        assertThat(verdict.path("recomputed").asInt())
                .as("Bills worked out again")
                .isGreaterThanOrEqualTo(before.required("recomputed").asInt());
    }

    private void checkEvidence(Installation today) {
        JsonNode verdict = today.expect(
                        200, evidenceCheck(recorded.answersTo(EVIDENCE).get(0).body()))
                .json();
        assertThat(verdict.path("sound").asBoolean()).as("%s", verdict).isTrue();
    }

    private static Request evidenceCheck(String evidence) {
        return Request.of("POST /v1/evidence-checks").body("application/json", evidence);
    }

    private static int billsMadeBy(Installation today, String month) {
        Answer run = today.ask(Request.of("ryokin bill --month %s --json", month));
        assertThat(run.json().path("status").asText()).as("The run: %s", run).isEqualTo("finished");
        JsonNode counts = run.json().required("counts");
        return Stream.of("issued", "superseded", "cancelled")
                .mapToInt(outcome -> counts.required(outcome).asInt())
                .sum();
    }

    private static void requireSame(String heading, Installation today, Stream<Exchange> exchanges) {
        requireNone(
                heading,
                exchanges
                        .flatMap(released ->
                                AnswerComparison.differences(released, today.ask(released.request())).stream())
                        .toList());
    }

    private static List<String> amountsOf(Answer bills) {
        List<String> amounts = new ArrayList<>();
        for (JsonNode bill : bills.json().required("items")) {
            amounts.add(Stream.of("contractId", "billMonth", "revision", "kwh", "total", "levy", "tax", "lateInterest")
                    .map(field -> field + "=" + bill.path(field))
                    .toList()
                    .toString());
        }
        return amounts;
    }

    /** Every value of a field in the release's answers to some questions. */
    private List<String> values(String questions, String field) {
        return recorded.answersTo(questions).stream()
                .flatMap(answer -> answer.json().findValues(field).stream())
                .flatMap(value -> value.isArray() ? value.valueStream() : Stream.of(value))
                .map(JsonNode::asText)
                .distinct()
                .toList();
    }
}
