package org.ryokin.rest.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestPlatform;
import org.ryokin.testing.TestServer;

/** The console's guards, over plain HTTP. */
class ConsoleTest {
    private final TestServer server = new TestServer();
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
    void aClerkPreviewsHoldsAndReleasesOneContract() throws Exception {
        signIn(server.key("back-office"));
        server.sign(1, "2024-11-10");
        server.deliver(1, "2024-11-10", "2024-12-10", "0.1");
        assertThat(get("next-bill?id=C-1").body()).contains("A preview of contract C-1 for 2024-12", "144 kWh");
        String form = "id=C-1&month=2024-12&reason=%3Cb%3E&token=" + token("runs");

        assertThat(post("hold-contract", form).statusCode()).isEqualTo(303);
        assertThat(get("contract?id=C-1").body()).contains("Billing is on hold: &lt;b&gt;");
        assertThat(post("bill-contract", form).statusCode()).isEqualTo(409);
        assertThat(post("release-contract", form).body()).contains("There is no bill to issue");
        assertThat(post("bill-contract", form).body()).contains("2024-12: issued. Bill 1");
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
        return HttpRequest.newBuilder(URI.create(server.api.address() + "/console/" + page));
    }
}
