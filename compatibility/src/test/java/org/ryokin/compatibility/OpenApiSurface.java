package org.ryokin.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.yaml.snakeyaml.Yaml;

/** Reads the routes, parameters and JSON fields out of an OpenAPI description. */
record OpenApiSurface(JsonNode description, Surface surface, Set<String> within) {
    private static final int DEEPEST = 30;
    private static final String ALWAYS = " is always given";

    private enum Way {
        REQUEST,
        ANSWER
    }

    static void add(String yaml, Surface surface) {
        JsonNode description = new ObjectMapper().valueToTree(new Yaml().load(yaml));
        OpenApiSurface reader = new OpenApiSurface(description, surface, new HashSet<>());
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
            String target = schema.get("$ref").asText();
            // A schema that holds itself is followed once.
            if (within.add(target)) {
                addSchema(place, target(schema), way, certain, depth + 1);
                within.remove(target);
            }
        }
        if (schema.has("oneOf")
                && schema.get("oneOf")
                        .valueStream()
                        .noneMatch(one -> nameOf(one).isEmpty())) {
            // What named alternatives share is said of each, so it is the same whether written once or in each.
            JsonNode shared = schema.<ObjectNode>deepCopy().without(List.of("oneOf", "$ref"));
            for (JsonNode alternative : schema.get("oneOf")) {
                addSchema(place + nameOf(alternative), shared, way, true, depth + 1);
                addSchema(place + nameOf(alternative), alternative, way, true, depth + 1);
            }
            if (way == Way.ANSWER) {
                addUnasked(place, schema, depth);
            }
            return;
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
                surface.offer(place + "." + field.asText() + ALWAYS);
            }
        }
        schema.path("allOf").forEach(part -> addSchema(place, part, way, certain, depth + 1));
        for (String choice : List.of("oneOf", "anyOf")) {
            for (JsonNode alternative : schema.path(choice)) {
                String name = nameOf(alternative);
                addSchema(place + name, alternative, way, !name.isEmpty(), depth + 1);
            }
        }
        if (way == Way.REQUEST && schema.has("not")) {
            surface.demand(place, "must not be " + schema.get("not"));
        }
    }

    /**
     * What a caller sees who takes a union for one shape, and gets only the alternatives in {@code x-default-types}, or
     * else all. A field is always given only if each of them always gives it.
     */
    private void addUnasked(String place, JsonNode union, int depth) {
        List<String> defaults = union.path("x-default-types")
                .valueStream()
                .map(type -> "(" + type.asText() + ")")
                .toList();
        List<Surface> each = new ArrayList<>();
        for (JsonNode alternative : union.get("oneOf")) {
            if (defaults.isEmpty() || defaults.contains(nameOf(alternative))) {
                Surface one = new Surface();
                new OpenApiSurface(description, one, within).addSchema(place, alternative, Way.ANSWER, true, depth + 1);
                each.add(one);
            }
        }
        for (Surface one : each) {
            surface.demands().putAll(one.demands());
            one.offers().stream()
                    .filter(offer -> !offer.endsWith(ALWAYS)
                            || each.stream().allMatch(other -> other.offers().contains(offer)))
                    .forEach(surface::offer);
        }
    }

    /** An alternative is named by the one value that its {@code type} can have. */
    private String nameOf(JsonNode alternative) {
        JsonNode type = resolved(alternative).at("/properties/type");
        JsonNode only = type.path("enum").size() == 1 ? type.get("enum").get(0) : type.path("const");
        return only.isTextual() ? "(" + only.asText() + ")" : "";
    }

    /** The types that a schema states, or else those of the values that it lists. */
    private static List<String> typesOf(JsonNode schema) {
        JsonNode types = schema.path("type");
        if (!types.isMissingNode()) {
            return (types.isTextual() ? Stream.of(types) : types.valueStream())
                    .map(JsonNode::asText)
                    .toList();
        }
        return (schema.has("const")
                        ? Stream.of(schema.get("const"))
                        : schema.path("enum").valueStream())
                .map(value -> value.isIntegralNumber()
                        ? "integer"
                        : value.getNodeType().name().toLowerCase(Locale.ROOT))
                .toList();
    }

    private void addValues(String place, JsonNode schema, Way way, boolean certain) {
        for (String type : typesOf(schema)) {
            // A request may come to take more types, but an answer may not come to give more.
            if (way == Way.REQUEST) {
                surface.offer(place + " may be " + type);
            } else if (!schema.path("format").asText().equals("binary")) {
                surface.demand(place, "may be " + type);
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
