package org.ryokin.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

/** Editors check files by the schema and Ryokin by its loader, so the two must agree. */
class SchemaTest {
    static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(YamlCatalog.schema(), InputFormat.JSON);

    @Test
    void everyShippedAndSampleFileFitsTheSchema() {
        assertThat(Stream.concat(
                        CatalogFile.shippedFiles().stream(),
                        CatalogFile.under(List.of(Path.of("../examples/catalog"))).stream()))
                .isNotEmpty()
                .allSatisfy(file ->
                        assertThat(SCHEMA.validate(tree(file))).as(file.name()).isEmpty());
    }

    @Test
    void bothRefuseAnUnknownKeyAndAgreeOnWhatMayBeLeftOut() {
        Set<String> tried = new HashSet<>();
        for (CatalogFile file : CatalogFile.shippedFiles()) {
            ObjectNode root = tree(file);
            // Examples are read only when they are run, and a holiday's day is its key.
            root.remove("examples");
            if (root.has("days")) {
                root.putObject("days");
            }
            for (ObjectNode object : objects(root)
                    .filter(object ->
                            !object.isEmpty() && tried.add(keys(object).toString()))
                    .toList()) {
                object.put("stray", true);
                assertThat(SCHEMA.validate(root))
                        .as("stray beside %s", keys(object))
                        .isNotEmpty();
                assertThat(faults(root)).as("stray beside %s", keys(object)).isNotEmpty();
                object.remove("stray");
                for (String key : keys(object)) {
                    JsonNode value = object.remove(key);
                    List<String> faults = faults(root);
                    boolean schemaAccepts = SCHEMA.validate(root).isEmpty();
                    assertThat(
                                    schemaAccepts
                                            ? faults.stream().noneMatch(fault -> fault.contains("is missing."))
                                            : !faults.isEmpty())
                            .as("%s without %s beside %s: %s", file.name(), key, keys(object), faults)
                            .isTrue();
                    object.set(key, value);
                }
            }
        }
    }

    private static List<String> faults(JsonNode root) {
        return new CatalogFileReader(new CatalogFile("file", false, root::toString))
                .read().stream().map(fault -> fault.message().en()).toList();
    }

    private static List<String> keys(JsonNode object) {
        return object.properties().stream().map(Map.Entry::getKey).toList();
    }

    private static Stream<ObjectNode> objects(JsonNode node) {
        Stream<ObjectNode> below = node.valueStream().flatMap(SchemaTest::objects);
        return node instanceof ObjectNode object ? Stream.concat(Stream.of(object), below) : below;
    }

    /** The file as an editor sees it: aliases resolved, and days left as text. */
    private static ObjectNode tree(CatalogFile file) {
        String text = file.text()
                .get()
                .replaceAll("(?<=[ {])(\\d{4}-\\d{2}-\\d{2})(?=[,}:\\n])(?<!\\w \\d{4}-\\d{2}-\\d{2})", "'$1'");
        return new ObjectMapper().valueToTree(new Yaml().load(text));
    }
}
