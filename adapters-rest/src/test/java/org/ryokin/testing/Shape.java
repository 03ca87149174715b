package org.ryokin.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A schema of the API's description as a generator sees it: one type, made of all its {@code allOf} parts. */
public record Shape(List<JsonNode> parts) {

    public static Shape of(JsonNode schema) {
        List<JsonNode> parts = new ArrayList<>(List.of(schema));
        if (schema.has("$ref")) {
            parts.addAll(of(OpenApi.resolved(schema)).parts);
        }
        schema.path("allOf").forEach(part -> parts.addAll(of(part).parts));
        return new Shape(parts);
    }

    public Map<String, JsonNode> fields() {
        Map<String, JsonNode> fields = new LinkedHashMap<>();
        parts.forEach(part -> part.path("properties").forEachEntry(fields::put));
        return fields;
    }

    public Set<String> required() {
        Set<String> required = new TreeSet<>();
        parts.forEach(part -> part.path("required").forEach(name -> required.add(name.asText())));
        return required;
    }

    public JsonNode get(String keyword) {
        return parts.stream()
                .filter(part -> part.has(keyword))
                .map(part -> part.get(keyword))
                .findFirst()
                .orElse(MissingNode.getInstance());
    }

    /** Whether it allows no fields but its own. */
    public boolean isClosed() {
        return get("additionalProperties").isBoolean()
                || get("unevaluatedProperties").isBoolean();
    }

    /** The alternatives of a discriminated union, by the value that picks each. */
    public Map<String, Shape> alternatives() {
        Map<String, Shape> alternatives = new LinkedHashMap<>();
        get("discriminator")
                .path("mapping")
                .forEachEntry((value, target) -> alternatives.put(
                        value, of(OpenApi.DOCUMENT.requiredAt(target.asText().substring(1)))));
        return alternatives;
    }

    public String discriminator() {
        return get("discriminator").path("propertyName").asText();
    }

    /** The fields in a value that a generated client would lose. */
    Set<String> undescribed(JsonNode value, String place) {
        Shape picked = alternatives().get(value.path(discriminator()).asText());
        if (picked != null) {
            return picked.undescribed(value, place);
        }
        Set<String> found = new TreeSet<>();
        if (get("oneOf").isArray()) {
            return found;
        }
        if (value.isArray()) {
            Shape item = of(get("items"));
            value.forEach(one -> found.addAll(item.undescribed(one, place + "[]")));
        }
        Map<String, JsonNode> fields = fields();
        value.forEachEntry((name, field) -> {
            JsonNode schema = fields.getOrDefault(name, get("additionalProperties"));
            found.addAll(
                    schema.isObject() ? of(schema).undescribed(field, place + "." + name) : Set.of(place + "." + name));
        });
        return found;
    }
}
