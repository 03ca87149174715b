package org.ryokin.csv.json;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.function.Supplier;
import org.ryokin.application.document.DecodingReader;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** Reads a file of one JSON value a line. A bad line is refused alone, and the rest go on. */
public final class JsonLines {
    /** Room for a year of inline readings several times over. */
    private static final int MAX_LINE_LENGTH = 2_000_000;

    /** Receives each line that is not blank. */
    public interface Handler {
        /** {@code value} parses the line, and refuses if it is malformed or too long. */
        void line(int number, Supplier<Node> value);
    }

    private JsonLines() {}

    public static void read(InputStream in, Json json, Handler handler) throws IOException {
        Reader reader = new BufferedReader(new DecodingReader(in));
        StringBuilder line = new StringBuilder();
        int number = 1;
        int previous = 0;
        for (int c = reader.read(); ; previous = c, c = reader.read()) {
            if (c == '\n' && previous == '\r') {
                continue;
            }
            if (c >= 0 && c != '\n' && c != '\r') {
                if (line.length() <= MAX_LINE_LENGTH && !(c == '\uFEFF' && line.isEmpty())) {
                    line.append((char) c);
                }
                continue;
            }
            String text = line.toString();
            if (!text.isBlank()) {
                handler.line(number, () -> parse(text, json));
            }
            if (c < 0) {
                return;
            }
            line.setLength(0);
            number++;
        }
    }

    private static Node parse(String line, Json json) {
        if (line.length() > MAX_LINE_LENGTH) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "1行の上限 {0} 文字を超えています。",
                    "The line is past the limit of {0} characters.",
                    MAX_LINE_LENGTH);
        }
        return json.read(line);
    }
}
