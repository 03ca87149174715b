package org.ryokin.rest.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.micronaut.context.ApplicationContext;
import io.micronaut.web.router.Router;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.application.access.Role;
import org.ryokin.rest.RestServer;
import org.ryokin.rest.http.Allow;
import org.ryokin.testing.Api;
import org.ryokin.testing.OpenApi;
import org.ryokin.testing.Shape;

/** Holds the description to the conventions in docs/development.md, on which generated clients depend. */
class ApiDescriptionTest {
    /** The only integers that may have 32 bits. None is yen. */
    private static final Set<String> SMALL = Set.of(
            "contractRevision",
            "days",
            "daysOverdue",
            "divisor",
            "format",
            "halfHours",
            "leastBills",
            "limit",
            "percent",
            "powerFactor",
            "rank",
            "readingDay",
            "readingDays",
            "revision",
            "status",
            "volts");

    @Test
    void everySchemaMakesAGoodType() {
        List<String> faults = new ArrayList<>();
        OpenApi.DOCUMENT
                .at("/components/schemas")
                .forEachEntry((name, schema) -> faults.addAll(faults(name, schema, true)));
        for (OpenApi.Operation route : OpenApi.operations()) {
            route.parameters()
                    .forEach(one ->
                            faults.addAll(faults(route + "." + one.get("name").asText(), one.path("schema"), false)));
            contents(route).forEach(content -> faults.addAll(faults(route.toString(), content.path("schema"), false)));
        }
        assertThat(faults).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"type": "object"}                                                          | A is free-form
            {"type": "object", "additionalProperties": true}                            | A is free-form
            {"type": "object", "additionalProperties": {}}                              | A has no type
            {"type": "array"}                                                           | A has no type
            {"type": "object", "properties": {"b": {"type": "object", "properties": {"c": {"type": "string"}}}}} | A.b is an object with no name
            {"type": "object", "properties": {"total": {"type": "integer"}}}            | A.total is not int64
            {"type": "object", "properties": {"yen": {"type": ["integer", "null"], "format": "int32"}}} | A.yen is not int64
            {"oneOf": [{"$ref": "#/components/schemas/Days"}, {"$ref": "#/components/schemas/Source"}]} | A needs a discriminator that maps each alternative
            """)
    void aPoorSchemaIsFound(String schema, String fault) {
        assertThat(faults("A", Api.json(schema), true)).containsExactly(fault);
    }

    @Test
    void everyBodyAndRequiredParameterHasAnExampleThatFits() {
        for (OpenApi.Operation route : OpenApi.operations()) {
            Stream.concat(
                            route.parameters().stream()
                                    .filter(one -> one.path("required").asBoolean()),
                            Stream.of(route.request()).filter(JsonNode::isObject))
                    .forEach(input -> {
                        assertThat(input.has("example"))
                                .as("%s: %s", route, input)
                                .isTrue();
                        OpenApi.assertFits(input.get("schema"), input.get("example"));
                    });
        }
    }

    @Test
    void eachRouteHasTheRolesThatItsControllerAllows() {
        Map<String, Set<String>> allowed = new TreeMap<>();
        try (ApplicationContext context = ApplicationContext.builder()
                .properties(RestServer.properties("127.0.0.1", 0))
                .start()) {
            context.getBean(Router.class).uriRoutes().forEach(route -> {
                String name = route.getHttpMethodName() + " " + route.getUriMatchTemplate();
                if (name.contains(" /v1") && !name.startsWith("HEAD")) {
                    Set<String> roles = new TreeSet<>(Set.of(Role.ADMIN.code()));
                    Stream.of(route.getAnnotationMetadata().enumValues(Allow.class, Role.class))
                            .forEach(role -> roles.add(role.code()));
                    allowed.put(name, roles);
                }
            });
        }
        Map<String, Set<String>> described = new TreeMap<>();
        for (OpenApi.Operation route : OpenApi.operations()) {
            if (!route.roles().isEmpty()) {
                described.put(route.toString(), new TreeSet<>(route.roles()));
                assertThat(route.node().get("description").asText())
                        .endsWith("Roles: " + String.join(", ", route.roles()) + ".");
            }
        }
        assertThat(described).isNotEmpty().containsExactlyInAnyOrderEntriesOf(allowed);
    }

    private static Stream<JsonNode> contents(OpenApi.Operation route) {
        return Stream.concat(
                        Stream.of(route.node().path("requestBody")),
                        route.node().get("responses").valueStream())
                .flatMap(message -> OpenApi.resolved(message).path("content").valueStream());
    }

    /** {@code named} holds for a component and for its {@code allOf} parts. */
    private static List<String> faults(String place, JsonNode schema, boolean named) {
        List<String> faults = new ArrayList<>();
        String type = schema.path("type").toString();
        JsonNode values = schema.path("additionalProperties");
        if (Stream.of("$ref", "type", "allOf", "oneOf").noneMatch(schema::has)) {
            faults.add(place + " has no type");
        }
        if (!named && (schema.has("properties") || schema.has("allOf"))) {
            faults.add(place + " is an object with no name");
        }
        if (values.asBoolean()
                || (type.contains("object") && schema.path("properties").isEmpty() && !values.isObject())) {
            faults.add(place + " is free-form");
        }
        String format = schema.path("format").asText();
        boolean small = format.equals("int32") && SMALL.contains(place.substring(place.lastIndexOf('.') + 1));
        if (type.contains("integer") && !format.equals("int64") && !small) {
            faults.add(place + " is not int64");
        }
        if (schema.has("anyOf") || (schema.has("oneOf") && !isTellable(schema))) {
            faults.add(place + " needs a discriminator that maps each alternative");
        }
        schema.path("properties")
                .forEachEntry((name, field) -> faults.addAll(faults(place + "." + name, field, false)));
        schema.path("allOf").forEach(part -> faults.addAll(faults(place, part, named)));
        schema.path("oneOf").forEach(part -> faults.addAll(faults(place, part, false)));
        if (type.contains("array")) {
            faults.addAll(faults(place, schema.path("items"), false));
        }
        if (values.isObject()) {
            faults.addAll(faults(place, values, false));
        }
        return faults;
    }

    /** Alternatives are told apart by their JSON types, or by a field that has one value in each. */
    private static boolean isTellable(JsonNode union) {
        if (union.get("oneOf")
                .valueStream()
                .allMatch(one -> Shape.of(one).fields().isEmpty())) {
            return true;
        }
        String field = Shape.of(union).discriminator();
        Map<String, Shape> mapped = Shape.of(union).alternatives();
        Set<JsonNode> targets =
                Set.copyOf(union.at("/discriminator/mapping").valueStream().toList());
        return targets.equals(Set.copyOf(union.get("oneOf").findValues("$ref")))
                && mapped.entrySet().stream()
                        .allMatch(one -> one.getValue().required().contains(field)
                                && Shape.of(one.getValue().fields().get(field))
                                        .get("enum")
                                        .valueStream()
                                        .anyMatch(value -> value.asText().equals(one.getKey())));
    }
}
