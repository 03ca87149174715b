package org.ryokin.rest.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.ryokin.application.files.FileTasks;
import org.ryokin.application.files.Job;
import org.ryokin.application.files.JobAttempt;
import org.ryokin.application.files.JobKind;
import org.ryokin.persistence.Backup;
import org.ryokin.persistence.storage.DatabaseAddress;
import org.ryokin.rest.RestServer;
import org.ryokin.testing.Api;
import org.ryokin.testing.Await;
import org.ryokin.testing.Drafts;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestDatabases;
import org.ryokin.testing.TestServer;

/** Two servers on one database. Neither does jobs until a test says so. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class JobsTest {
    private static final String WHY = "{\"reason\": \"the wrong file\"}";

    private TestServer one;
    private TestServer two;
    private int lastContract = 100;

    @BeforeAll
    void serve() {
        one = new TestServer();
        two = new TestServer(one.database, Map.of("micronaut.server.idle-timeout", "1s"), null);
        one.sign(1, "2024-11-10");
        one.deliver(1, "2024-11-10", "2024-12-10", "0.25");
        assertThat(one.bill("2024-12")).isEqualTo("issued=1");
    }

    @BeforeEach
    void stopWorkers() {
        worker(one).stop();
        worker(two).stop();
    }

    @AfterAll
    void stop() {
        one.close();
        two.close();
    }

    @Test
    void aLargeUploadThatIsRefusedUnreadIsStillAnswered() {
        one.api
                .sendBytes("POST", "/v1/jobs?kind=nope", new byte[48 << 20], "Content-Type", "text/csv")
                .isRefused(400, "invalid-request");
    }

    @Test
    void importsAreDoneInOrderByWhicheverServersThereAre() {
        int number = ++lastContract;
        long contracts = submit("contracts", contract(number));
        long readings =
                submit("readings", "supply_point,start,kwh\n" + Samples.point(number) + ",2024-11-10 00:00,0.25\n");
        one.clock.advance(Duration.ofMinutes(10));
        assertThat(job(contracts).get("status").asText()).isEqualTo("queued");
        assertThat(one.platform.jobs().get(contracts).status()).isEqualTo(Job.Status.QUEUED);
        one.clock.advance(Duration.ofMinutes(-10));

        try (Hold hold = new Hold("contract in share mode")) {
            work(one);
            work(two);
            hold.awaitWaiter();
            assertThat(two.platform.jobs().queue().claim(JobKind.Lane.IMPORTS)).isEmpty();
            assertThat(job(readings).get("status").asText()).isEqualTo("queued");
        }

        assertThat(ended(readings).at("/report/warnings").toString()).doesNotContain("No contract has");
        assertThat(job(contracts).at("/report/counts/contractsNew").asInt()).isEqualTo(1);
        assertEnded(contracts, "contracts", "finished");
    }

    @Test
    void aServerThatStopsHandsItsImportOnAsOftenAsItTakes() {
        long id = submit("contracts", contract(++lastContract));
        for (int restart = 0; restart < 4; restart++) {
            try (Hold hold = new Hold("contract in share mode")) {
                work(one);
                hold.awaitWaiter();
                worker(one).stop();
                assertThat(job(id).get("status").asText()).isEqualTo("queued");
            }
        }
        work(two);

        assertThat(ended(id).at("/report/counts/contractsNew").asInt()).isEqualTo(1);
    }

    @Test
    void paymentsCutOffAtTheirCommitAreRecordedOnceAndReportedAsNew() {
        long id = submit("payments", "contract_id,bill_month,paid_on,amount\nC-1,2024-12,2024-12-20,700\n");
        try (Hold hold = new Hold("audit_entry in share mode")) {
            work(one);
            one.sql().fetch("select pg_terminate_backend(?)", hold.awaitWaiter());
            work(two);
        }

        assertThat(ended(id).at("/report/counts/paymentsNew").asInt()).isEqualTo(1);
        assertThat(one.sql().fetchValues("select amount::int from ledger_entry where kind = 'payment'"))
                .isEqualTo(List.of(-700));
        assertThat(one.sql().fetchValues("select xmin::text from ledger_entry where kind = 'payment'"))
                .as("the transaction that stored the payment also ended the job")
                .isEqualTo(one.sql().fetchValues("select xmin::text from job where id = ?", id));
        assertEnded(id, "payments", "finished");
    }

    @Test
    void aJobThatKeepsKillingItsProcessIsGivenUpAndTheNextGoesOn() {
        int number = ++lastContract;
        long fatal = submit("contracts", contract(number));
        long next = submit("contracts", contract(++lastContract));
        for (int death = 0; death < 3; death++) {
            claim().close();
        }
        work(two);

        assertThat(ended(next).get("status").asText()).isEqualTo("finished");
        assertThat(job(fatal).at("/error/code").asText()).isEqualTo("job-abandoned");
        assertEnded(fatal, "contracts", "failed");
        assertNotStored(number);
    }

    @Test
    void anAttemptThatWasTakenOverCannotEndTheJob() {
        long id = submit("contracts", contract(++lastContract));
        JobAttempt lost = claim();
        lost.close();
        try (JobAttempt latest = claim()) {
            assertThatThrownBy(() -> lost.end(Job.Status.FINISHED, "{}", List.of()))
                    .isInstanceOf(JobAttempt.Over.class);
            assertThat(latest.failures()).isEqualTo(1);
        }
        assertThat(cancel(id)).isEqualTo("cancelled");
    }

    @Test
    void aWaitingJobIsCancelledOnceAndWithAReason() {
        long id = submit("contracts", contract(++lastContract));
        String path = "/v1/jobs/" + id + "/cancellation";
        two.api.post(path, "{}").isRefused(400, "invalid-request");
        two.api.as(one.key("auditor")).post(path, WHY).isRefused(403, "forbidden");
        two.api.as(one.key("back-office")).post(path, WHY).isRefused(403, "forbidden");
        two.api.post("/v1/jobs/99999/cancellation", WHY).isRefused(404, "not-found");

        assertThat(Await.together(2, i -> cancel(id))).containsExactlyInAnyOrder("cancelled", "already-cancelled");

        assertThat(job(id).at("/cancellation/reason").asText()).isEqualTo("the wrong file");
        assertEnded(id, "contracts", "cancelled");
        assertThat(ids(one.api, "/v1/jobs")).doesNotContain(id);
        assertThat(ids(one.api, "/v1/jobs?kind=contracts")).contains(id);
    }

    @Test
    void anImportThatIsCancelledHalfWayStoresNothingAndFreesItsLane() {
        int number = ++lastContract;
        long id = submit("contracts", contract(number));
        long next = submit("readings&dryRun=true", "supply_point,start,kwh\n");
        try (Hold hold = new Hold("contract_revision in share mode")) {
            work(one);
            hold.awaitWaiter();
            Await.eventually(() -> Optional.of(job(id).get("percent").asInt()).filter(percent -> percent >= 50));

            assertThat(cancel(id)).isEqualTo("cancelled");
            assertThat(ended(next).get("status").asText()).isEqualTo("finished");
        }
        assertEnded(id, "contracts", "cancelled");
        assertNotStored(number);
    }

    @Test
    void anImportThatIsCancelledAfterItsLastRowStoresNothing() {
        int number = ++lastContract;
        long id = submit("contracts", contract(number));
        try (Hold hold = new Hold("job_chunk in share mode")) {
            work(one);
            hold.awaitWaiter();
            assertThat(cancel(id)).isEqualTo("cancelled");
        }
        worker(one).stop();

        assertThat(job(id).get("files")).isEmpty();
        assertEnded(id, "contracts", "cancelled");
        assertNotStored(number);
    }

    @Test
    void aCancellationThatMeetsTheCommitIsToldThatItIsTooLate() {
        int number = ++lastContract;
        long id = submit("contracts", contract(number));
        CompletableFuture<JsonNode> answer;
        try (Hold hold = new Hold("audit_entry in share mode")) {
            work(two);
            hold.awaitWaiter();
            answer = CompletableFuture.supplyAsync(
                    () -> one.api.post("/v1/jobs/" + id + "/cancellation", WHY).is(200));
            hold.awaitWaiters(2);
        }

        assertThat(answer.join().get("result").asText()).isEqualTo("too-late");
        assertThat(answer.join().at("/job/report/counts/contractsNew").asInt()).isEqualTo(1);
        one.api.get("/v1/contracts/C-" + number);
        assertEnded(id, "contracts", "finished");
    }

    @Test
    void aLongVerificationHoldsUpNoImportOrExportAndCanBeCancelled() {
        try (Hold hold = new Hold("mandate in access exclusive mode")) {
            long id = start("/v1/verification-jobs", "{}");
            work(one);
            hold.awaitWaiter();
            Await.eventually(() -> Optional.of(job(id).get("percent").asInt()).filter(percent -> percent == 99));

            assertThat(ended(submit("contracts", contract(++lastContract)))
                            .at("/report/applied")
                            .asBoolean())
                    .isTrue();
            assertThat(ended(start("/v1/exports/contracts", "{}")).get("status").asText())
                    .isEqualTo("finished");
            assertThat(cancel(id)).isEqualTo("cancelled");
            hold.awaitWaiters(0);
            assertEnded(id, "verification", "cancelled");
        }
    }

    @Test
    void verificationsAndImpactsAsJobsGiveWhatTheirDirectRoutesGive() {
        String draft = one.platform
                .json()
                .write(Map.of(
                        "files",
                        Map.of("draft.yaml", Drafts.dearerHomePlan()),
                        "from",
                        "2024-12",
                        "through",
                        "2024-12"));
        JsonNode verdict = one.api.post("/v1/verifications", "{}").is(200);
        work(one);

        assertThat(ended(start("/v1/verification-jobs", "{}")).get("verdict")).isEqualTo(verdict);
        JsonNode impact = ended(start("/v1/revision-impact-jobs", draft)).get("impact");
        assertThat(impact).isEqualTo(one.api.post("/v1/revision-impacts", draft).is(200));
        assertThat(impact.get("change").asLong()).isEqualTo(1200);
        assertThat(one.api.post("/v1/verifications", "{}").is(200).get("sound").asBoolean())
                .isTrue();

        one.api.post("/v1/verification-jobs", "{\"head\": \"1\"}").is(400);
        one.api
                .post("/v1/revision-impact-jobs", draft.replace("\"through\":\"2024", "\"through\":\"2023"))
                .isRefused(422, "invalid-period");
    }

    @Test
    void aDirectVerificationOutlastsTheIdleTimeout() throws IOException {
        CompletableFuture<Api.Answer> answer;
        try (Hold hold = new Hold("mandate in access exclusive mode")) {
            answer = CompletableFuture.supplyAsync(() -> two.api.post("/v1/verifications", "{}"));
            hold.awaitWaiter();
            URI address = URI.create(two.api.address());
            try (Socket idle = new Socket(address.getHost(), address.getPort())) {
                idle.setSoTimeout(60_000);
                assertThat(idle.getInputStream().read())
                        .as("a later connection has timed out")
                        .isEqualTo(-1);
            }
        }
        assertThat(answer.join().is(200).get("sound").asBoolean()).isTrue();
    }

    @Test
    void exportsAreFetchedFromAnyServer() {
        work(one);
        assertThat(export("bills", "{\"month\": \"2024-12\"}", "bills-2024-12.csv"))
                .startsWith("contract_id,supply_point,bill_month")
                .contains("C-1,", ",360,");
        assertThat(export("receivables", "{\"month\": \"2024-12\", \"format\": \"excel\"}", "receivables-2024-12.csv"))
                .startsWith("\uFEFFcontract_id,bill_month,due_date")
                .contains("C-1");
        assertThat(export("contracts", "{\"history\": true, \"format\": \"xlsx\"}", "contracts-history.xlsx"))
                .startsWith("PK");
        assertThat(export("overdue", "{\"on\": \"2027-06-01\"}", "overdue-2027-06-01.csv")
                        .lines())
                .hasSize(2);
        assertThat(export("unmet-conditions", "{}", "unmet-conditions.csv"))
                .startsWith("contract_id,customer_name,plan,rule");
        assertThat(Api.json(export("evidence", "{\"bill\": 1}", "bill-1.json")))
                .isEqualTo(one.api.get("/v1/bills/1/evidence"));
        one.api.post("/v1/exports/evidence", "{\"bill\": 9}").isRefused(404, "not-found");
    }

    @Test
    void aJobIsSeenOnlyByRolesThatMayReadItsResultAndTheOldListKeepsItsKinds() {
        long verification = start("/v1/verification-jobs", "{}");
        long receivables = start("/v1/exports/receivables", "{\"month\": \"2024-12\"}");
        long bills = start("/v1/exports/bills", "{\"month\": \"2024-12\"}");
        work(one);
        assertThat(ended(bills).at("/export/rows").asInt()).isEqualTo(1);
        ended(verification);
        Api migration = one.api.as(one.key("migration"));
        Api office = one.api.as(one.key("back-office"));

        assertThat(ids(one.api, "/v1/jobs")).doesNotContain(verification, receivables, bills);
        assertThat(one.platform.jobs().list("", 100).items())
                .extracting(Job::id)
                .doesNotContain(verification, receivables, bills);
        assertThat(ids(migration, "/v1/jobs?kind=all")).contains(bills).doesNotContain(verification, receivables);
        assertThat(ids(office, "/v1/jobs?kind=all"))
                .contains(bills, receivables)
                .doesNotContain(verification);
        assertThat(ids(one.api, "/v1/jobs?kind=verification"))
                .contains(verification)
                .doesNotContain(bills);
        office.send("GET", "/v1/jobs/" + verification, null).isRefused(403, "forbidden");
        office.post("/v1/jobs/" + verification + "/cancellation", WHY).isRefused(403, "forbidden");
        migration
                .send("GET", "/v1/jobs/" + receivables + "/files/receivables-2024-12.csv", null)
                .isRefused(403, "forbidden");
    }

    @Test
    void aFullLaneRefusesMoreAndARepeatedRequestMakesNoSecondJob() {
        String path = "/v1/exports/contracts";
        List<Long> open = new ArrayList<>(List.of(one.api
                .post(path, "{}", "Idempotency-Key", "k")
                .is(202)
                .get("id")
                .asLong()));
        IntStream.range(1, 16).forEach(i -> open.add(start(path, "{}")));

        one.api.post(path, "{}").isRefused(429, "busy");
        assertThat(one.api
                        .post(path, "{}", "Idempotency-Key", "k")
                        .is(202)
                        .get("id")
                        .asLong())
                .isEqualTo(open.get(0));
        open.add(submit("prices", "x"));
        open.forEach(this::cancel);
    }

    @Test
    void aRestoredCopyHasNoSessionsAndDoesNotGoOnWithOpenJobs() throws IOException {
        long id = submit("contracts", contract(++lastContract));
        RestServer.signInLink(one.process.context, one.api.key());
        ByteArrayOutputStream backup = new ByteArrayOutputStream();
        Backup.write(one.database, backup);
        DatabaseAddress copy = TestDatabases.fresh();
        Backup.restore(new ByteArrayInputStream(backup.toByteArray()), copy);

        DSLContext sql = TestDatabases.sql(copy);
        assertThat(sql.fetchValue("select status from job where id = ?", id)).isEqualTo("interrupted");
        assertThat(sql.fetchValues(
                        "select 1 from job_order union select 2 from job_input union select 3 from console_session"))
                .isEmpty();
        assertThat(cancel(id)).as("the original still has it").isEqualTo("cancelled");
    }

    /** Stops whoever needs a table, until it is closed. */
    private final class Hold implements AutoCloseable {
        private final Connection connection;

        Hold(String lock) {
            try {
                connection = one.database.dataSource().getConnection();
                connection.setAutoCommit(false);
            } catch (SQLException e) {
                throw new IllegalStateException(e);
            }
            DSL.using(connection).execute("lock table " + lock);
        }

        /** Gives the id of the server process that waits. */
        Object awaitWaiter() {
            return awaitWaiters(1).get(0);
        }

        List<?> awaitWaiters(int count) {
            return Await.eventually(() -> Optional.<List<?>>of(
                            one.sql()
                                    .fetchValues(
                                            "select pid from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'"))
                    .filter(waiting -> waiting.size() == count));
        }

        @Override
        public void close() {
            try {
                connection.close();
            } catch (SQLException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private static BackgroundJobs worker(TestServer server) {
        return server.process.context.getBean(BackgroundJobs.class);
    }

    private static void work(TestServer server) {
        worker(server).start(server.platform, server.process.context.getBean(FileTasks.class));
    }

    private JobAttempt claim() {
        return Await.eventually(() -> one.platform.jobs().queue().claim(JobKind.Lane.IMPORTS));
    }

    private static String contract(int number) {
        return "contract_id,customer_name,supply_point,plan,capacity,start_date,reading_day\n"
                + "C-%d,見本,%s,tohoku-juryo-b,30A,2024-11-10,10\n".formatted(number, Samples.point(number));
    }

    private long submit(String kind, String file) {
        return one.api
                .post("/v1/jobs?kind=" + kind, file, "Content-Type", "text/csv")
                .is(202)
                .get("id")
                .asLong();
    }

    private long start(String path, String body) {
        return one.api.post(path, body).is(202).get("id").asLong();
    }

    private String cancel(long id) {
        return two.api
                .post("/v1/jobs/" + id + "/cancellation", WHY)
                .is(200)
                .get("result")
                .asText();
    }

    private JsonNode job(long id) {
        return two.api.get("/v1/jobs/" + id);
    }

    private JsonNode ended(long id) {
        return Await.eventually(() ->
                Optional.of(job(id)).filter(job -> !job.get("status").asText().matches("queued|running")));
    }

    private String export(String what, String body, String name) {
        JsonNode job = ended(start("/v1/exports/" + what, body));
        assertThat(job.at("/files/0").asText()).as("%s", job).endsWith("/files/" + name);
        return two.api.send("GET", job.at("/files/0").asText(), null).response().body();
    }

    private static List<Long> ids(Api api, String path) {
        return api.all(path, 100).stream().map(job -> job.get("id").asLong()).toList();
    }

    private void assertNotStored(int contract) {
        one.api.send("GET", "/v1/contracts/C-" + contract, null).isRefused(404, "not-found");
    }

    /** The log says so once, and the job's order and input are gone. */
    private void assertEnded(long id, String kind, String status) {
        assertThat(job(id).get("status").asText()).isEqualTo(status);
        assertThat(one.platform.audit().about("job:" + id))
                .extracting(entry -> entry.action() + " " + entry.detail())
                .containsExactly(
                        "job.ended {\"job\":%d,\"kind\":\"%s\",\"status\":\"%s\"}".formatted(id, kind, status));
        assertThat(one.sql().fetchValues("select job from job_order union select job from job_input"))
                .noneMatch(Long.valueOf(id)::equals);
    }
}
