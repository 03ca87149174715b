package org.ryokin.rest.operations;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;

/** The OpenAPI description: one document, joined on first use from a file for each business area. */
@Internal
public final class ApiDescription {
    private static final String YAML = join();

    private ApiDescription() {}

    public static String yaml() {
        return YAML;
    }

    private static String join() {
        Map<String, Object> document = read("root");
        for (Object area : list(document.remove("x-areas"))) {
            read(area.toString()).forEach((section, entries) -> {
                if (section.equals("tags")) {
                    list(document.get(section)).addAll(list(entries));
                } else {
                    map(entries).forEach((group, named) -> add(child(child(document, section), group), map(named)));
                }
            });
        }
        for (Object path : child(document, "paths").values()) {
            map(path).values().forEach(operation -> complete(map(operation)));
        }
        document.put("components", requireNonNull(document.remove("components")));
        return yamlFormat().dump(document);
    }

    private static void add(Map<String, Object> group, Map<String, Object> named) {
        named.forEach((name, value) -> {
            if (group.put(name, value) != null) {
                throw new IllegalStateException("Two areas of the API describe the same " + name + ": " + value);
            }
        });
    }

    /** Adds what the filters and {@code Call} do for every route, so that no area has to repeat it. */
    private static void complete(Map<String, Object> operation) {
        Map<String, Object> responses = child(operation, "responses");
        if (operation.containsKey("x-roles")) {
            List<String> roles = list(operation.get("x-roles")).stream()
                    .map(Object::toString)
                    .toList();
            operation.merge("description", "Roles: " + String.join(", ", roles) + ".", (own, more) -> own + " " + more);
            List<Object> parameters = list(operation.computeIfAbsent("parameters", absent -> new ArrayList<>()));
            parameters.add(reference("parameters", "acceptLanguage"));
            List<String> headers = new ArrayList<>(List.of("Cache-Control", "X-Content-Type-Options"));
            if (parameters.contains(reference("parameters", "idempotencyKey"))) {
                headers.add("Idempotency-Replayed");
            }
            for (Object response : responses.values()) {
                if (!map(response).containsKey("$ref")) {
                    headers.forEach(name -> child(map(response), "headers").put(name, reference("headers", name)));
                }
            }
        }
        responses.put("4XX", reference("responses", "Problem"));
        responses.put("default", reference("responses", "Problem"));
    }

    private static Map<String, String> reference(String kind, String name) {
        return Map.of("$ref", "#/components/" + kind + "/" + name);
    }

    private static Map<String, Object> read(String area) {
        String name = "/ryokin/api/openapi/" + area + ".yaml";
        try (InputStream in = requireNonNull(ApiDescription.class.getResourceAsStream(name), name)) {
            return map(yamlFormat().load(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Yaml yamlFormat() {
        LoaderOptions in = new LoaderOptions();
        in.setAllowDuplicateKeys(false);
        // The limit guards against strangers' files, and each kind of event uses two aliases.
        in.setMaxAliasesForCollections(Integer.MAX_VALUE);
        DumperOptions out = new DumperOptions();
        out.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        out.setDereferenceAliases(true);
        out.setSplitLines(false);
        // YAML 1.2 takes any digits for a number, so text such as a supply point has to be written in quotes.
        Resolver resolver = new Resolver();
        resolver.addImplicitResolver(Tag.INT, Pattern.compile("\\d+"), "0");
        return new Yaml(new SafeConstructor(in), new Representer(out), out, in, resolver);
    }

    private static Map<String, Object> child(Map<String, Object> parent, String name) {
        return map(parent.computeIfAbsent(name, absent -> new LinkedHashMap<>()));
    }

    @SuppressWarnings("unchecked")
    private static Map<String, Object> map(@Nullable Object node) {
        return (Map<String, Object>) requireNonNull(node);
    }

    @SuppressWarnings("unchecked")
    private static List<Object> list(@Nullable Object node) {
        return (List<Object>) requireNonNull(node);
    }
}
