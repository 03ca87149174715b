package org.ryokin.application.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;

/** Texts that release 0.1.0 wrote. They are never made again: a codec that no longer matches them is what is wrong. */
public final class Golden {
    /** Reads only. A codec that tried to write through the API's JSON would fail. */
    public static final Json JSON = new Json() {
        @Override
        public Node read(String text) {
            try {
                return node(new ObjectMapper().readTree(text));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public String write(Object tree) {
            throw new UnsupportedOperationException();
        }

        @Override
        public byte[] writeLine(Object tree) {
            throw new UnsupportedOperationException();
        }

        @Override
        public String writePretty(Object tree) {
            throw new UnsupportedOperationException();
        }
    };

    private Golden() {}

    public static String text(String name) {
        try (InputStream in = Golden.class.getResourceAsStream("/golden/" + name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Node node(JsonNode value) {
        if (value.isObject()) {
            Map<String, Node> fields = new LinkedHashMap<>();
            value.properties().forEach(field -> fields.put(field.getKey(), node(field.getValue())));
            return Node.ofMap(fields, 0);
        }
        return value.isArray()
                ? Node.ofList(value.valueStream().map(Golden::node).toList(), 0)
                : Node.ofScalar(value.isNull() ? null : value.asText(), 0);
    }
}
