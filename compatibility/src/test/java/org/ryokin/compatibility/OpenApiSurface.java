package org.ryokin.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Locale;
import org.yaml.snakeyaml.Yaml;

/** Reads the routes, parameters and JSON fields out of an OpenAPI description. */
record OpenApiSurface(JsonNode description, Surface surface) {
    private static final int DEEPEST = 30;

    private enum Way {
        REQUEST,
        ANSWER
    }

    static void add(String yaml, Surface surface) {
        JsonNode description = new ObjectMapper().valueToTree(new Yaml().load(yaml));
        OpenApiSurface reader = new OpenApiSurface(description, surface);
        for (var path : description.path("paths").properties()) {
            for (var method : path.getValue().properties()) {
                reader.addOperation(method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey(), method.getValue());
            }
        }
    }

    private void addOperation(String route, JsonNode operation) {
        surface.offer(route);
        surface.offer(route + " has the id " + operation.path("operationId").asText());
        if (!operation.has("security") || !operation.path("security").isEmpty()) {
            surface.demand(route, "requires a key");
        }
        for (JsonNode given : operation.path("parameters")) {
            JsonNode parameter = resolved(given);
            String name =
                    parameter.path("in").asText() + ":" + parameter.path("name").asText();
            addSchema(route + " " + name, parameter.path("schema"), Way.REQUEST, true, 0);
            if (parameter.path("required").asBoolean()) {
                surface.demand(route, "requires " + name);
            }
        }
        JsonNode body = resolved(operation.path("requestBody"));
        if (body.path("required").asBoolean()) {
            surface.demand(route, "requires a body");
        }
        addContent(route + " takes", body, Way.REQUEST);
        for (var answer : operation.path("responses").properties()) {
            addContent(route + " answers " + answer.getKey(), resolved(answer.getValue()), Way.ANSWER);
        }
    }

    private void addContent(String place, JsonNode message, Way way) {
        for (var media : message.path("content").properties()) {
            addSchema(place + " " + media.getKey() + " $", media.getValue().path("schema"), way, true, 0);
        }
    }

    /** {@code certain} is false inside one of several unnamed alternatives, whose required fields may be absent. */
    private void addSchema(String place, JsonNode schema, Way way, boolean certain, int depth) {
        surface.offer(place);
        if (depth > DEEPEST) {
            return;
        }
        if (schema.has("$ref")) {
            addSchema(place, target(schema), way, certain, depth + 1);
        }
        addValues(place, schema, way, certain);
        for (var field : schema.path("properties").properties()) {
            addSchema(place + "." + field.getKey(), field.getValue(), way, true, depth + 1);
        }
        if (schema.has("items")) {
            addSchema(place + "[]", schema.get("items"), way, true, depth + 1);
        }
        if (schema.path("additionalProperties").isObject()) {
            addSchema(place + ".*", schema.get("additionalProperties"), way, true, depth + 1);
        }
        for (JsonNode field : certain ? schema.path("required") : List.<JsonNode>of()) {
            if (way == Way.REQUEST) {
                surface.demand(place, "requires " + field.asText());
            } else {
                surface.offer(place + "." + field.asText() + " is always given");
            }
        }
        schema.path("allOf").forEach(part -> addSchema(place, part, way, certain, depth + 1));
        for (String choice : List.of("oneOf", "anyOf")) {
            for (JsonNode alternative : schema.path(choice)) {
                JsonNode type = resolved(alternative).at("/properties/type/const");
                String name = type.isTextual() ? "(" + type.asText() + ")" : "";
                addSchema(place + name, alternative, way, type.isTextual(), depth + 1);
            }
        }
    }

    private void addValues(String place, JsonNode schema, Way way, boolean certain) {
        JsonNode types = schema.path("type");
        for (JsonNode type : types.isTextual() ? List.of(types) : types) {
            // A request may come to take more types, but an answer may not come to give more.
            if (way == Way.REQUEST) {
                surface.offer(place + " may be " + type.asText());
            } else {
                surface.demand(place, "may be " + type.asText());
            }
        }
        schema.path("enum").forEach(value -> surface.offer(place + " may be " + value));
        if (schema.has("const") && certain) {
            surface.offer(place + " may be " + schema.get("const"));
        }
        if (schema.has("default")) {
            surface.offer(place + " is by default " + schema.get("default"));
        }
        for (String form : List.of("format", "pattern")) {
            if (schema.has(form) && way == Way.ANSWER) {
                surface.offer(place + " has the " + form + " " + schema.get(form));
            }
        }
        if (way == Way.REQUEST && (schema.has("enum") || schema.has("const"))) {
            surface.demand(place, "must be a listed value");
        }
    }

    private JsonNode resolved(JsonNode node) {
        return node.has("$ref") ? target(node) : node;
    }

    private JsonNode target(JsonNode reference) {
        return description.requiredAt(reference.get("$ref").asText().substring(1));
    }
}
