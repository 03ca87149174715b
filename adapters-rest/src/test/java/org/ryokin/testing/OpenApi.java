package org.ryokin.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.ryokin.rest.operations.ApiDescription;

/** The API's description, as something to test against. */
public final class OpenApi {
    public static final JsonNode DOCUMENT = load();

    /** Headers that HTTP itself defines for any message, and that a description does not list. */
    private static final Set<String> TRANSPORT_HEADERS = Set.of(
            "connection",
            "content-encoding",
            "content-length",
            "content-type",
            "date",
            "expires",
            "last-modified",
            "transfer-encoding",
            "vary");

    private static final Map<JsonNode, Schema> SCHEMAS = new ConcurrentHashMap<>();

    public record Operation(String method, String path, JsonNode node) {
        @Override
        public String toString() {
            return method + " " + path;
        }

        boolean serves(String verb, String uri) {
            return method.equals(verb) && uri.replaceFirst("\\?.*", "").matches(path.replaceAll("\\{\\w+}", "[^/]+"));
        }

        /** None where the route needs no key. */
        public List<String> roles() {
            return node.path("x-roles").valueStream().map(JsonNode::asText).toList();
        }

        public List<JsonNode> parameters() {
            return node.path("parameters").valueStream().map(OpenApi::resolved).toList();
        }

        /** The path with its examples filled in. */
        public String exampleUri() {
            String uri = path;
            for (JsonNode parameter : parameters()) {
                String name = parameter.path("name").asText();
                String example = parameter.path("example").asText();
                if (parameter.path("required").asBoolean()
                        && !parameter.get("in").asText().equals("header")) {
                    uri = parameter.get("in").asText().equals("path")
                            ? uri.replace("{" + name + "}", example)
                            : uri + (uri.contains("?") ? "&" : "?") + name + "=" + example;
                }
            }
            return uri;
        }

        public JsonNode request() {
            return node.at("/requestBody/content").path(contentType());
        }

        public String contentType() {
            return node.at("/requestBody/content")
                    .propertyStream()
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse("application/json");
        }
    }

    private OpenApi() {}

    public static List<Operation> operations() {
        return DOCUMENT.get("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(method -> new Operation(
                                method.getKey().toUpperCase(Locale.ROOT), path.getKey(), method.getValue())))
                .toList();
    }

    public static Optional<Operation> find(String method, String uri) {
        return operations().stream().filter(one -> one.serves(method, uri)).findFirst();
    }

    /** Fails unless the description has the answer's status, headers, media type and every field. */
    public static void check(String method, String uri, HttpResponse<String> answer) {
        String type = answer.headers().firstValue("Content-Type").orElse("").replaceFirst(";.*", "");
        Optional<Operation> operation = find(method, uri);
        if (answer.statusCode() < 400 && operation.isEmpty() && !type.equals("application/json")) {
            return;
        }
        JsonNode described = answer.statusCode() >= 400
                ? DOCUMENT.at("/components/responses/Problem")
                : resolved(operation.orElseThrow().node.at("/responses/" + answer.statusCode()));
        String what = method + " " + uri + " answering " + answer.statusCode();
        assertThat(described.isObject()).as("%s is described", what).isTrue();
        if (uri.startsWith("/v1")) {
            Set<String> headers = new HashSet<>(TRANSPORT_HEADERS);
            described.path("headers").fieldNames().forEachRemaining(name -> headers.add(name.toLowerCase(Locale.ROOT)));
            assertThat(answer.headers().map().keySet())
                    .as("headers of %s", what)
                    .isSubsetOf(headers);
        }
        JsonNode content = described.path("content");
        assertThat(content.has(type)
                        || content.has("*/*")
                        || (content.isEmpty() && answer.body().isEmpty()))
                .as("%s as %s: %s", what, type, answer.body())
                .isTrue();
        if (type.endsWith("json") && content.has(type)) {
            assertDescribes(content.get(type).get("schema"), Api.json(answer.body()), what);
        }
    }

    static void assertDescribes(JsonNode schema, JsonNode body, String what) {
        assertFits(schema, body);
        assertThat(Shape.of(schema).undescribed(body, "$"))
                .as("undescribed fields of %s", what)
                .isEmpty();
    }

    public static void assertFits(JsonNode schema, JsonNode value) {
        assertThat(compiled(schema).validate(value)).as("%s", value).isEmpty();
    }

    public static boolean fits(JsonNode schema, JsonNode value) {
        return compiled(schema).validate(value).isEmpty();
    }

    public static JsonNode resolved(JsonNode node) {
        return node.has("$ref") ? DOCUMENT.requiredAt(node.get("$ref").asText().substring(1)) : node;
    }

    private static Schema compiled(JsonNode schema) {
        return SCHEMAS.computeIfAbsent(
                schema,
                key -> SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(
                                key.<ObjectNode>deepCopy().<ObjectNode>set("components", DOCUMENT.get("components"))));
    }

    private static JsonNode load() {
        try {
            return new YAMLMapper().readTree(ApiDescription.yaml());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
