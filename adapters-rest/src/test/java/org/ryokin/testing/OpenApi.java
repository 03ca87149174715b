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
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ryokin.rest.operations.ApiDescription;

/** The API's description, as something to test against. */
public final class OpenApi {
    public static final JsonNode DOCUMENT = load();

    private static final Map<JsonNode, Schema> SCHEMAS = new ConcurrentHashMap<>();

    public record Operation(String method, String path, JsonNode node) {
        @Override
        public String toString() {
            return method + " " + path;
        }

        boolean serves(String verb, String uri) {
            return method.equals(verb) && uri.replaceFirst("\\?.*", "").matches(path.replaceAll("\\{\\w+}", "[^/]+"));
        }

        /** The path with its examples filled in. */
        public String exampleUri() {
            String uri = path;
            for (JsonNode parameter : node.path("parameters")) {
                String name = parameter.path("name").asText();
                String example = parameter.path("example").asText();
                if (parameter.path("required").asBoolean()) {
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

    public static void check(String method, String uri, int status, String type, String body) {
        if (status >= 400) {
            assertThat(type).as(body).isEqualTo("application/problem+json");
            assertFits(DOCUMENT.at("/components/schemas/Problem"), Api.json(body));
        } else if (type.startsWith("application/json")) {
            Operation operation = operations().stream()
                    .filter(one -> one.serves(method, uri))
                    .findFirst()
                    .orElseThrow();
            JsonNode schema = operation.node.at("/responses/" + status + "/content/application~1json/schema");
            assertThat(schema.isObject())
                    .as("%s describes status %s", operation, status)
                    .isTrue();
            assertFits(schema, Api.json(body));
        }
    }

    public static void assertFits(JsonNode schema, JsonNode value) {
        Schema compiled = SCHEMAS.computeIfAbsent(
                schema,
                key -> SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(
                                key.<ObjectNode>deepCopy().<ObjectNode>set("components", DOCUMENT.get("components"))));
        assertThat(compiled.validate(value)).as("%s", value).isEmpty();
    }

    private static JsonNode load() {
        try {
            return new YAMLMapper().readTree(ApiDescription.yaml());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
