package org.ryokin.bootstrap.terminal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Node;
import org.ryokin.domain.common.ErrorCode;

/** Turns command-line options into a request document, so that they are validated by the same code as the API's. */
public final class Fields {
    private final Map<String, Node> nodes = new LinkedHashMap<>();

    public Fields and(String key, @Nullable String value) {
        return andNode(key, Node.ofScalar(value, 0));
    }

    public Fields andNode(String key, Node value) {
        nodes.put(key, value);
        return this;
    }

    public Node document() {
        return Node.ofMap(nodes, 0);
    }

    public <T> T read(Function<Node, T> reader) {
        return document().read(ErrorCode.INVALID_VALUE, reader);
    }
}
