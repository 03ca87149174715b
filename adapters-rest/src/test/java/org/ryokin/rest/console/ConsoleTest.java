package org.ryokin.rest.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.application.storage.Sha256;
import org.ryokin.rest.RestServer;
import org.ryokin.rest.access.IdentityProvider;
import org.ryokin.rest.files.BackgroundJobs;
import org.ryokin.testing.Api;
import org.ryokin.testing.Await;
import org.ryokin.testing.Checkout;
import org.ryokin.testing.Drafts;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestPlatform;
import org.ryokin.testing.TestServer;

/** The console's guards, over plain HTTP. */
class ConsoleTest {
    private final TestServer server = new TestServer();
    private Api target = server.api;
    private final HttpClient browser = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void aSessionHasItsKeysRoleAndEndsWithIt() throws Exception {
        assertThat(get("contracts").headers().firstValue("Location")).hasValue("/console/sign-in");
        assertThat(get("enter?code=guess").statusCode()).isEqualTo(401);
        JsonNode key = server.api
                .post("/v1/keys", "{\"name\": \"a\", \"role\": \"auditor\"}")
                .is(201);
        signIn(key.get("secret").asText());
        assertThat(get("audit").statusCode()).isEqualTo(200);
        assertThat(post("start", "month=2024-12&token=" + token("runs")).statusCode())
                .isEqualTo(403);
        server.revokeElsewhere(key.get("id").asText());
        assertThat(get("audit").statusCode()).isEqualTo(303);
    }

    @Test
    void formsNeedTheirTokenAndCustomersTextStaysText() throws Exception {
        assertThat(post("sign-in", "key=" + server.api.key()).statusCode()).isEqualTo(403);
        signIn(server.api.key());
        assertThat(post("start", "month=2024-12&token=other").statusCode()).isEqualTo(403);
        assertThat(server.api.get("/v1/billing-runs").get("items")).isEmpty();
        assertThat(get("contracts").body()).contains("There are no contracts yet");
        server.api
                .post("/v1/contracts", Samples.contract(1, "2024-11-10").replace("見本 髙子", "<script>x</script>"))
                .is(201);
        for (String page : List.of("contracts?q=script", "contract?id=C-1")) {
            assertThat(get(page).body()).contains("&lt;script&gt;").doesNotContain("<script");
            assertThat(get(page).headers().firstValue("Content-Security-Policy").orElse(""))
                    .startsWith("default-src 'none'");
        }
        assertThat(get("bill?number=9").statusCode()).isEqualTo(404);
        assertThat(get("bill?number=9&lang=ja").body()).contains("請求 9 はありません");
    }

    @Test
    void aSessionEndsAfterEightHoursOfTheMachinesTimeWhateverARehearsalDoes() throws Exception {
        signIn(server.api.key());
        server.platform.settings().rehearse(LocalDate.of(2027, 6, 1), TestPlatform.AUTHOR);
        server.clock.advance(Duration.ofHours(7));
        assertThat(get("audit").statusCode()).isEqualTo(200);
        server.clock.advance(Duration.ofHours(1));
        assertThat(get("audit").statusCode()).isEqualTo(303);
    }

    @Test
    void everyPageOfARehearsalSaysSoWithItsDay() throws Exception {
        signIn(server.api.key());
        assertThat(get("plans").body()).doesNotContain("rehearsal");
        server.platform.settings().rehearse(LocalDate.of(2024, 12, 10), TestPlatform.AUTHOR);
        for (String page : List.of("plans", "runs", "bill?number=9")) {
            assertThat(get(page).body()).contains("This is a rehearsal. Today is 2024-12-10");
        }
        assertThat(get("contracts?lang=ja").body()).contains("リハーサルです。今日は 2024-12-10");
    }

    @Test
    void anyServerAnswersForASessionOrALinkOfWhichOnlyAHashIsStored() throws Exception {
        String link =
                RestServer.signInLink(server.process.context, server.api.key()).replace("/console/", "");
        String late =
                RestServer.signInLink(server.process.context, server.api.key()).replace("/console/", "");
        try (TestServer other = new TestServer(server.database, Map.of(), null)) {
            target = other.api;
            HttpResponse<String> entered = get(link);
            assertThat(entered.statusCode()).isEqualTo(303);
            String session = String.join(" ", entered.headers().allValues("Set-Cookie"))
                    .replaceFirst(".*ryokin-session=(\\w+).*", "$1");
            assertThat(server.sql().fetch("select * from console_session").formatCSV())
                    .contains(Sha256.of(session))
                    .doesNotContain(session, server.api.key(), late.replace("enter?code=", ""));
            String token = token("plans");

            target = server.api;
            assertThat(get("audit").statusCode()).isEqualTo(200);
            assertThat(get(link).statusCode()).as("a link that has been used").isEqualTo(401);
            server.clock.advance(Duration.ofHours(1));
            assertThat(get(late).statusCode()).as("a link that is an hour old").isEqualTo(401);
            assertThat(post("sign-out", "token=" + token).statusCode()).isEqualTo(303);
            assertThat(server.sql().fetchValues("select 1 from console_session where not is_link"))
                    .isEmpty();
        }
    }

    @Test
    void longWorkIsAJobThatShowsItsProgressAndCanBeCancelled() throws Exception {
        signIn(server.key("auditor"));
        assertThat(post("audit", "head=none&token=" + token("audit")).body())
                .contains("Give the head as verify printed it");
        assertThat(resultOf(post("audit", "token=" + token("audit"))))
                .contains("Verified: 2 audit entries and 0 bills");

        server.process.context.getBean(BackgroundJobs.class).stop();
        server.api.post("/v1/verification-jobs", "{}").is(202);
        assertThat(get("job?id=2").body()).contains("waiting", "<progress", "Cancel the job", "refresh");
        String token = token("cancel?id=2");
        assertThat(post("cancel", "id=2&reason=&token=" + token).statusCode()).isEqualTo(400);
        assertThat(post("cancel", "id=2&reason=%3Cb%3Elater&token=" + token).body())
                .contains("Job 2 is cancelled");
        assertThat(get("job?id=2").body()).contains("&lt;b&gt;later").doesNotContain("refresh", "Cancel the job");
        assertThat(get("jobs?lang=ja").body()).contains("検証", "取消");

        signIn(server.key("back-office"));
        assertThat(get("job?id=1").statusCode()).isEqualTo(403);
        assertThat(get("jobs").body()).doesNotContain("job?id=");
    }

    @Test
    void uploadsAreJobsWhoseFilesAreNotKept() throws Exception {
        signIn(server.api.key());
        String readings = Files.readString(Checkout.ROOT.resolve("examples/readings.csv"));
        assertThat(resultOf(
                        upload("compare", readings, Map.of("area", "tohoku", "capacity", "40A", "readingDay", "10"))))
                .contains("Echiten", "Meter-Rate Lighting B", "By month");
        assertThat(server.api.get("/v1/jobs/1").at("/ranking/plans")).hasSize(2);
        assertThat(resultOf(upload("compare", "nothing", Map.of("area", "tohoku"))))
                .contains("failed", "class=\"error\"");

        server.sign(1, "2024-11-10");
        server.deliver(1, "2024-11-10", "2024-12-10", "0.25");
        assertThat(upload("impact", "kind: [", Map.of()).body()).contains("class=\"error\"", "Work it out");
        assertThat(resultOf(upload("impact", Drafts.dearerHomePlan(), Map.of("from", "2024-12", "through", "2024-12"))))
                .contains("1 contracts, 2024-12 through 2024-12", "contract?id=C-1");
        assertThat(server.sql().fetchValues("select job from job_input")).isEmpty();

        server.api.post("/v1/exports/contracts", "{}").is(202);
        assertThat(ended("job?id=4")).contains("job-file?id=4&amp;name=contracts.csv");
        assertThat(get("job-file?id=4&name=contracts.csv").body()).contains("C-1,見本 髙子");
        server.api.job("kind=readings&dryRun=true", readings.getBytes(UTF_8));
        assertThat(get("job?id=5").body()).contains("Import of readings");
    }

    @Test
    void aTokensSessionHasItsRolesOnAnyServerAndEndsWhenItExpires(@TempDir Path folder) throws Exception {
        ECKey key = new ECKeyGenerator(Curve.P_256).generate();
        Path keys = Files.writeString(folder.resolve("keys.json"), new JWKSet(key).toString());
        SignedJWT token = new SignedJWT(
                new JWSHeader(JWSAlgorithm.ES256),
                JWTClaimsSet.parse(Map.of(
                        "iss",
                        "i",
                        "aud",
                        "a",
                        "sub",
                        "s",
                        "roles",
                        "migration",
                        "exp",
                        server.clock.instant().plus(Duration.ofHours(1)).getEpochSecond())));
        token.sign(new ECDSASigner(key));
        try (TestServer other =
                new TestServer(server.database, Map.of(), new IdentityProvider("i", "a", keys.toString(), "roles"))) {
            target = other.api;
            signIn(token.serialize());
        }

        target = server.api;
        assertThat(get("contracts").body()).contains("jwt:s");
        assertThat(get("audit").statusCode()).isEqualTo(403);
        server.clock.advance(Duration.ofHours(1));
        assertThat(get("contracts").statusCode()).isEqualTo(303);
    }

    private String resultOf(HttpResponse<String> started) throws Exception {
        assertThat(started.statusCode()).as(started.body()).isEqualTo(303);
        return ended(started.headers().firstValue("Location").orElseThrow().replace("/console/", ""));
    }

    private String ended(String page) throws Exception {
        Await.eventually(() -> Optional.of(server.sql().fetchValues("select job from job_order"))
                .filter(List::isEmpty));
        return get(page).body();
    }

    private HttpResponse<String> upload(String page, String file, Map<String, String> fields) throws Exception {
        String part = "--cut\r\nContent-Disposition: form-data; name=%s\r\n\r\n%s\r\n";
        StringBuilder form = new StringBuilder(part.formatted("\"token\"", token(page)));
        fields.forEach((name, value) -> form.append(part.formatted('"' + name + '"', value)));
        form.append(part.formatted("\"file\"; filename=\"sent.txt\"", file)).append("--cut--\r\n");
        return browser.send(
                to(page).header("Content-Type", "multipart/form-data; boundary=cut")
                        .POST(HttpRequest.BodyPublishers.ofString(form.toString()))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    @Test
    void contractsAreFoundByAnySpellingAndNarrowedByPlanStatusAndDay() throws Exception {
        signIn(server.api.key());
        server.api
                .post("/v1/contracts", Samples.contract(11, "2024-11-10").replace("見本 髙子", "ﾐﾎﾝ ﾊﾅｺ"))
                .is(201);
        server.sign(22, "2027-01-10");
        assertThat(found("q=" + URLEncoder.encode("みほんは", UTF_8))).containsExactly("C-11");
        assertThat(found("q=&plan=echiten-home&status=upcoming&since=2026-12-15"))
                .containsExactly("C-22");
        assertThat(found("since=2026-12-16")).isEmpty();
        assertThat(found("q=00022")).as("a part of a supply point").containsExactly("C-22");
        assertThat(get("contracts?status=gone").body()).contains("is not known", "name=\"status\"");
    }

    private List<String> found(String query) throws Exception {
        return Pattern.compile("contract\\?id=([\\w-]+)")
                .matcher(get("contracts?" + query).body())
                .results()
                .map(link -> link.group(1))
                .toList();
    }

    private void signIn(String key) throws Exception {
        assertThat(post("sign-in", "key=" + key + "&token=" + token("sign-in")).statusCode())
                .isEqualTo(303);
    }

    private String token(String page) throws Exception {
        return Pattern.compile("name=\"token\" value=\"(\\w+)")
                .matcher(get(page).body())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private HttpResponse<String> get(String page) throws Exception {
        return browser.send(to(page).build(), HttpResponse.BodyHandlers.ofString());
    }

    private HttpResponse<String> post(String page, String form) throws Exception {
        return browser.send(
                to(page).header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(form))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private HttpRequest.Builder to(String page) {
        return HttpRequest.newBuilder(URI.create(target.address() + "/console/" + page));
    }
}
