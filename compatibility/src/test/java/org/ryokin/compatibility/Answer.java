package org.ryokin.compatibility;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/**
 * What a program answered.
 *
 * @param status the exit status, or HTTP's
 * @param messages standard error, which is never compared
 */
record Answer(int status, Map<String, String> headers, String body, String messages) {
    private static final ObjectMapper EXACT = new ObjectMapper()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .configure(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES, false);

    /** The body as JSON. Several JSON lines make an array. */
    JsonNode json() {
        try {
            List<JsonNode> values = EXACT.readerFor(JsonNode.class)
                    .<JsonNode>readValues(EXACT.createParser(body))
                    .readAll();
            return values.size() == 1 ? values.get(0) : EXACT.createArrayNode().addAll(values);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        String all = (body + " " + messages).strip();
        return status + " " + all.substring(0, Math.min(all.length(), 1500));
    }
}
