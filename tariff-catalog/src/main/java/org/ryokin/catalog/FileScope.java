package org.ryokin.catalog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.Source;
import org.ryokin.domain.tariff.Sourced;

/** What the readers of one file share: the documents that its sources cite, and its references to other files. */
final class FileScope {

    /** A mention of something that another file must define. */
    record Reference(Edition.Kind kind, String id, Node node) {}

    private final List<Reference> references = new ArrayList<>();
    private final Map<String, Field<Source.Document>> documents = new LinkedHashMap<>();

    void readDocuments(Node root) {
        root.required("documents", node -> {
            node.keys().forEach(key -> documents.put(key, node.required(key, FileScope::document)));
            return documents;
        });
    }

    Source source(Node node) {
        Field<Source.Document> document = node.required("document", this::cited);
        Field<Text> clause = node.required("clause", TariffValues::text);
        Field<Source.Status> status = node.required("status", Node.oneOf(Source.Status.class));
        Field<Text> note = node.optional("note", TariffValues::text);
        return new Source(document.get(), clause.get(), status.get(), note.orNull());
    }

    /** The {@code source} of an object. */
    Field<Source> sourceOf(Node node) {
        return node.required("source", this::source);
    }

    /** Reads a rule that has no figure: an object with only a source. */
    Source rule(Node node) {
        return sourceOf(node).get();
    }

    /** Reads an object of one value and its source. */
    <T> Function<Node, Sourced<T>> sourced(String key, Function<Node, T> reader) {
        return sourced(node -> node.required(key, reader).get());
    }

    /** Reads an object that has a source beside whatever the reader takes from it. */
    <T> Function<Node, Sourced<T>> sourced(Function<Node, T> reader) {
        return node -> {
            Field<Source> source = sourceOf(node);
            return new Sourced<>(reader.apply(node), source.get());
        };
    }

    /** Reads the id of something in another file, to be looked for once all files are read. */
    Function<Node, String> reference(Edition.Kind kind) {
        return node -> {
            references.add(new Reference(kind, node.text(), node));
            return node.text();
        };
    }

    List<Reference> references() {
        return references;
    }

    Source.Document cited(Node node) {
        Field<Source.Document> document = documents.get(node.text());
        if (document == null) {
            throw Node.fault(
                            "文書 {0} は documents にありません。あるのは {1} です。",
                            "documents has no {0}. It has {1}.", Typed.quote(node.text()), documents.keySet())
                    .refusal();
        }
        return document.get();
    }

    private static Source.Document document(Node node) {
        Field<Text> title = node.required("title", TariffValues::text);
        Field<String> url = node.optional(
                "url", value -> TariffValues.matching(value, "https?://\\S+", "https://example.com/terms.pdf"));
        return new Source.Document(title.get(), url.orNull());
    }
}
