package org.ryokin.rest.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.testing.Api;
import org.ryokin.testing.OpenApi;
import org.ryokin.testing.Samples;
import org.ryokin.testing.Shape;
import org.ryokin.testing.TestServer;

/** What the description allows the server takes, and the reverse. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DescribedRequestsTest {
    private static final String UNKNOWN = "unheardOf";
    private static final Pattern KEYS = Pattern.compile("The keys here are (.*)\\.$");
    private static final Pattern MISSING = Pattern.compile("(\\S+) is missing\\.$");
    /** A quote is read as on the command line, where these go with files. */
    private static final Set<String> ONLY_FOR_FILES = Set.of("readingsFile", "supplyPoint", "expect");

    private final TestServer server = new TestServer();
    private final Api api = server.api;

    @AfterAll
    void stop() {
        server.close();
    }

    /** A refusal names the keys that the server knows and those that it misses, so each object is asked for both. */
    @Test
    void everyObjectInARequestHasTheFieldsThatTheServerReads() {
        SoftAssertions softly = new SoftAssertions();
        for (OpenApi.Operation route : OpenApi.operations()) {
            // Evidence is a stored form, whose reader ignores what it does not know.
            if (route.contentType().equals("application/json") && !route.path().equals("/v1/evidence-checks")) {
                compare(softly, route, Shape.of(route.request().path("schema")), "", body -> body);
            }
        }
        softly.assertAll();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /v1/quotes       | "kwh": 260                                      | 200
            /v1/quotes       | "kwh": "260", "readings": [], "kwhByBand": {}   | 200
            /v1/quotes       | "readings": [], "kwhByBand": {}                 | 400
            /v1/quotes       | "kwh": 260, "kwhByBand": {"day": 260}           | 400
            /v1/billing-runs | "dryRun": true, "month": "2020-01"              | 202
            /v1/billing-runs | "dryRun": true, "readingDate": "2020-01-10"     | 202
            /v1/billing-runs | ''                                              | 400
            /v1/billing-runs | "month": "2020-01", "readingDate": "2020-01-10" | 400
            """)
    void alternativeFieldsAreDescribedAsTheyAreTaken(String path, String fields, int status) {
        OpenApi.Operation route = OpenApi.find("POST", path).orElseThrow();
        ObjectNode body = route.request().get("example").<ObjectNode>deepCopy().retain("period", "terms");
        body.setAll((ObjectNode) Api.json("{" + fields + "}"));

        api.post(path, body.toString()).is(status);
        assertThat(OpenApi.fits(route.request().get("schema"), body)).isEqualTo(status < 400);
    }

    @ParameterizedTest
    @CsvSource({"estimated, true", "secondary, true", "published, true", "given, false"})
    void aPriceHasTheStatusesThatCanBeStored(String status, boolean taken) {
        JsonNode request = OpenApi.find("POST", "/v1/prices").orElseThrow().request();
        JsonNode body = Api.json(request.get("example").toString().replace("published", status));

        assertThat(api.post("/v1/prices", body.toString()).status() == 200).isEqualTo(taken);
        assertThat(OpenApi.fits(request.get("schema"), body)).isEqualTo(taken);
    }

    @Test
    void nullsAndEmptyListsCountAsLeftOut() {
        String quote = """
                {"period": {"from": "2024-11-10", "to": "2024-12-10"}, "kwh": 260,
                 "terms": [{"plan": "echiten-home", "capacity": "30A"%s}]%s}""";
        String filled = quote.formatted(
                ", \"from\": null, \"equipment\": [], \"options\": [], \"powerFactor\": null",
                ", \"id\": null, \"readings\": [], \"kwhByBand\": {}, \"supply\": {}, \"prices\": {\"addOns\": {}, \"fuel\": null}");

        assertThat(api.post("/v1/quotes", filled).is(200))
                .isEqualTo(api.post("/v1/quotes", quote.formatted("", "")).is(200));
    }

    @Test
    void aFaultsFlagsAndNumbersAreTypedBesideTheirText() {
        ObjectNode contract = (ObjectNode) Api.json(Samples.contract(1, "2024-11-10"));
        ((ObjectNode) contract.at("/terms/0")).remove("facts");
        JsonNode unmet = api.post("/v1/contracts", contract.toString()).is(422).at("/problems/0");
        assertThat(unmet.get("overridable")).hasToString("\"false\"");
        assertThat(unmet.get("canOverride")).hasToString("false");

        byte[] file = "contract_id,bill_month,paid_on,amount\nC-1,2024-12,2025-01-06,many\n".getBytes(UTF_8);
        JsonNode fault = api.job("kind=payments", file).at("/report/faults/0");
        assertThat(fault.get("line")).hasToString("\"2\"");
        assertThat(fault.get("lineNumber")).hasToString("2");
    }

    /** {@code within} makes a whole request that has a given value at {@code place}. */
    private void compare(
            SoftAssertions softly, OpenApi.Operation route, Shape shape, String place, UnaryOperator<JsonNode> within) {
        if (shape.get("items").isObject()) {
            UnaryOperator<JsonNode> listed =
                    item -> within.apply(JsonNodeFactory.instance.arrayNode().add(item));
            compare(softly, route, Shape.of(shape.get("items")), place + "[0]", listed);
        }
        shape.alternatives()
                .forEach((type, one) -> compare(
                        softly,
                        route,
                        one,
                        place,
                        body -> within.apply(((ObjectNode) body).put(shape.discriminator(), type))));
        // Facts have names of the plans' choosing, and a correction's warnings and names are not read.
        if (shape.fields().isEmpty()
                || place.endsWith("facts")
                || place.startsWith("warnings")
                || place.startsWith("names")) {
            return;
        }
        ObjectNode probe = JsonNodeFactory.instance.objectNode().put(UNKNOWN, 1);
        String body = within.apply(probe).toString();
        Set<String> known = new TreeSet<>();
        Set<String> required = new TreeSet<>();
        probe.fieldNames().forEachRemaining(required::add);
        required.remove(UNKNOWN);
        for (JsonNode problem :
                api.send(route.method(), route.exampleUri(), body).is(400).get("problems")) {
            String field = problem.path("field").asText();
            Matcher keys = KEYS.matcher(problem.get("message").asText());
            Matcher missing = MISSING.matcher(problem.get("message").asText());
            if (keys.find() && field.equals(at(place, UNKNOWN))) {
                known.addAll(List.of(keys.group(1).split(", ")));
            } else if (missing.find() && field.equals(place)) {
                required.add(missing.group(1));
            }
        }
        if (route.path().equals("/v1/quotes")) {
            known.removeAll(ONLY_FOR_FILES);
        }
        softly.assertThat(shape.isClosed())
                .as("%s refuses unknown fields in %s", route, body)
                .isTrue();
        softly.assertThat(shape.fields().keySet())
                .as("%s: fields of %s", route, body)
                .hasSameElementsAs(known);
        softly.assertThat(shape.required())
                .as("%s: required in %s", route, body)
                .isEqualTo(required);
        shape.fields()
                .forEach((name, schema) -> compare(
                        softly,
                        route,
                        Shape.of(schema),
                        at(place, name),
                        value -> within.apply(
                                JsonNodeFactory.instance.objectNode().set(name, value))));
    }

    private static String at(String place, String field) {
        return place.isEmpty() ? field : place + "." + field;
    }
}
