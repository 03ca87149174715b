package org.ryokin.rest.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import io.micronaut.context.ApplicationContext;
import io.micronaut.web.router.Router;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.application.access.Role;
import org.ryokin.rest.RestServer;
import org.ryokin.testing.Api;
import org.ryokin.testing.Await;
import org.ryokin.testing.Checkout;
import org.ryokin.testing.OpenApi;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestServer;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AccessTest {
    private static final int QUEUE_IS_FULL = 429;

    private TestServer server;
    private Api api;
    private RSAKey provider;

    @BeforeAll
    void serve(@TempDir Path folder) throws Exception {
        provider = new RSAKeyGenerator(2048).generate();
        Path keys = Files.writeString(folder.resolve("jwks.json"), new JWKSet(provider).toString());
        server = new TestServer(Map.of(), new IdentityProvider("issuer", "ryokin", keys.toString(), "roles"));
        api = server.api;
    }

    @AfterAll
    void stop() {
        server.close();
    }

    @Test
    void everyRouteIsTriedAgainstEveryRole() {
        Map<String, String> keys =
                Stream.of(Role.values()).map(Role::code).collect(Collectors.toMap(role -> role, server::key));
        for (OpenApi.Operation route : OpenApi.operations()) {
            String body = route.request().isMissingNode()
                    ? null
                    : route.request().get("example").isTextual()
                            ? route.request().get("example").asText()
                            : route.request().get("example").toString();
            // Who may cancel a job also depends on its kind, so the route itself is tried on one that does not exist.
            String uri = route.exampleUri().replace("/jobs/1/cancellation", "/jobs/999/cancellation");
            Function<String, Integer> status = key -> Await.eventually(() -> Optional.of(api.as(key)
                            .send(route.method(), uri, body, "If-Match", "\"1\"", "Content-Type", route.contentType())
                            .status())
                    .filter(answer -> answer != QUEUE_IS_FULL));
            if (!route.path().startsWith("/v1")) {
                assertThat(status.apply(null)).isEqualTo(200);
                continue;
            }
            assertThat(List.of(status.apply(null), status.apply("ryk_wrong"), status.apply("wrong")))
                    .as("%s", route)
                    .containsOnly(401);
            List<String> allowed = route.roles();
            keys.forEach((role, key) -> assertThat(status.apply(key))
                    .as("%s as %s", route, role)
                    .isIn(allowed.contains(role) ? List.of(200, 201, 202, 404, 409, 422) : List.of(403)));
            if (allowed.contains("auditor")
                    && !route.method().equals("GET")
                    && !route.path().startsWith("/v1/exports/")) {
                assertThat(route.path())
                        .as("auditors only read")
                        .isIn(
                                "/v1/quotes",
                                "/v1/comparisons",
                                "/v1/revision-impacts",
                                "/v1/revision-impact-jobs",
                                "/v1/verifications",
                                "/v1/verification-jobs",
                                "/v1/jobs/{id}/cancellation",
                                "/v1/evidence-checks",
                                "/v1/eligibility-checks");
            }
        }
    }

    @Test
    void theDescriptionHasEveryRoute() {
        try (ApplicationContext context = ApplicationContext.builder()
                .deduceEnvironment(false)
                .properties(RestServer.properties("127.0.0.1", 0))
                .start()) {
            List<String> routes = context.getBean(Router.class)
                    .uriRoutes()
                    .map(route -> route.getHttpMethodName() + " " + route.getUriMatchTemplate())
                    .filter(route -> !route.startsWith("HEAD") && !route.contains(" /console"))
                    .distinct()
                    .toList();
            Stream<String> pages = Stream.of("GET /", "GET /docs", "GET /docs/start.js", "GET /openapi.yaml");
            assertThat(routes)
                    .containsExactlyInAnyOrderElementsOf(
                            Stream.concat(pages, OpenApi.operations().stream().map(Object::toString))
                                    .toList());
        }
        for (String open : List.of("/openapi.yaml", "/docs", "/docs/start.js", "/docs/assets/swagger-ui-bundle.js")) {
            assertThat(api.as(null).send("GET", open, null).status()).isEqualTo(200);
        }
    }

    @Test
    void aKeyIsShownOnceStoredHashedAndRevocable() {
        String request = "{\"name\": \"crm\", \"role\": \"auditor\"}";
        JsonNode made = api.post("/v1/keys", request, "Idempotency-Key", "key").is(201);
        String secret = made.get("secret").asText();
        assertThat(api.post("/v1/keys", request, "Idempotency-Key", "key")
                        .is(201)
                        .has("secret"))
                .isFalse();
        for (String table : List.of("api_key", "remembered_reply", "audit_entry")) {
            assertThat(server.sql().fetch("select * from " + table).formatCSV())
                    .contains(made.get("id").asText())
                    .doesNotContain(secret.substring(4));
        }
        api.as(secret).get("/v1/plans");
        server.revokeElsewhere(made.get("id").asText());
        api.as(secret).send("GET", "/v1/plans", null).isRefused(401, "unauthenticated");
    }

    @Test
    void aTokenNeedsTheProvidersSignatureIssuerAudienceAndTime() throws JOSEException {
        JWTClaimsSet good = new JWTClaimsSet.Builder()
                .issuer("issuer")
                .audience("ryokin")
                .subject("someone")
                .claim("exp", server.clock.instant().getEpochSecond() + 600)
                .claim("roles", List.of("auditor", "other"))
                .build();
        api.as(signed(good, provider)).get("/v1/audit");
        api.as(signed(good, provider)).send("GET", "/v1/keys", null).isRefused(403, "forbidden");
        for (String bad : List.of(
                signed(good, new RSAKeyGenerator(2048).generate()),
                new PlainJWT(good).serialize(),
                signed(new JWTClaimsSet.Builder(good).issuer("other").build(), provider),
                signed(new JWTClaimsSet.Builder(good).audience("other").build(), provider),
                signed(new JWTClaimsSet.Builder(good).claim("exp", 1_000_000L).build(), provider),
                signed(new JWTClaimsSet.Builder(good).claim("exp", null).build(), provider))) {
            api.as(bad).send("GET", "/v1/audit", null).isRefused(401, "unauthenticated");
        }
        server.clock.advance(Duration.ofMinutes(15));
        api.as(signed(good, provider)).send("GET", "/v1/audit", null).isRefused(401, "unauthenticated");
    }

    @Test
    void badRequestsAreNamedProblems() {
        String quote =
                "{\"period\": {\"from\": \"2024-11-10\", \"to\": \"2024-12-10\"}, \"terms\": [{\"plan\": \"echiten-home\", \"capacity\": \"40A\"}], %s}";
        String readable =
                Checkout.ROOT.resolve("examples/readings.csv").toString().replace("\\", "/");
        assertThat(api.post("/v1/quotes", quote.formatted("\"readingsFile\": \"" + readable + "\""))
                        .isRefused(400, "invalid-request")
                        .get("detail")
                        .asText())
                .contains("only on the command line");
        api.post("/v1/quotes", " ".repeat(5 << 20)).isRefused(413, "limit-exceeded");
        api.post("/v1/quotes", "{\"period\":").isRefused(400, "invalid-request");
        api.post("/v1/quotes", "{}", "Content-Type", "text/plain").isRefused(415, "unsupported-media-type");
        api.post("/v1/billing-runs?dryRun=true", "{\"month\": \"2024-12\"}").isRefused(400, "invalid-request");
        api.post("/v1/contracts", Samples.contract(7, "2024-11-10").replace("髙子", "\\u0000"))
                .isRefused(400, "invalid-request");
        for (String path : List.of(
                "bills?mnth=2024-12",
                "bills?limit=1001",
                "bills?cursor=***",
                "bills?cursor=YQ",
                "pending-bills?cursor=YQ",
                "bills?contractId=%00")) {
            api.send("GET", "/v1/" + path, null).isRefused(400, "invalid-request");
        }
        for (String path :
                List.of("nowhere", "bills/x", "contracts/%00", "plans/x", "plans/echiten-home/versions/2020-01-01")) {
            api.send("GET", "/v1/" + path, null).isRefused(404, "not-found");
        }
        assertThat(api.send("GET", "/v1/bills/99", null, "Accept-Language", "ja-JP")
                        .json()
                        .get("detail")
                        .asText())
                .isEqualTo("請求 99 はありません。");
        assertThat(api.send("GET", "/v1/metrics", null).response().body())
                .contains("uri=\"/v1/bills\"", "ryokin_bills_total")
                .doesNotContain("nowhere");
    }

    private static String signed(JWTClaimsSet claims, RSAKey key) throws JOSEException {
        SignedJWT token = new SignedJWT(new JWSHeader(JWSAlgorithm.RS256), claims);
        token.sign(new RSASSASigner(key));
        return token.serialize();
    }
}
