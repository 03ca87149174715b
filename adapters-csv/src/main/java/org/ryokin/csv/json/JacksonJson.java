package org.ryokin.csv.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;

/** JSON through Jackson's streaming core, which starts fast and never turns a decimal into a double. */
public final class JacksonJson implements Json {
    private static final int MAX_DEPTH = 32;
    private static final int MAX_TOKENS = 250_000;

    /**
     * Jackson counts tokens only when it is given a limit. We set one so that we can read the count and apply our own.
     */
    private final JsonFactory factory = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxTokenCount(Long.MAX_VALUE)
                    .build())
            .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .build();

    @Override
    public Node read(String text) {
        try (JsonParser parser = factory.createParser(text)) {
            try {
                parser.nextToken();
                Node root = value(parser, 0);
                if (parser.nextToken() != null) {
                    throw malformed(parser.currentTokenLocation());
                }
                return root;
            } catch (StreamConstraintsException e) {
                StreamReadConstraints limits = factory.streamReadConstraints();
                throw Refusal.of(
                        ErrorCode.LIMIT_EXCEEDED,
                        "JSON の数値は {0} 文字、キーは {1} 文字、文字列は {2} 文字までです。",
                        "In JSON a number may have {0} characters, a key {1}, and a string {2}.",
                        limits.getMaxNumberLength(),
                        limits.getMaxNameLength(),
                        limits.getMaxStringLength());
            } catch (IOException e) {
                throw malformed(parser.currentLocation());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String write(Object tree) {
        return write(tree, false);
    }

    @Override
    public String writePretty(Object tree) {
        return write(tree, true);
    }

    private String write(Object tree, boolean pretty) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = factory.createGenerator(text)) {
            if (pretty) {
                DefaultIndenter indent = new DefaultIndenter("  ", "\n");
                Separators separators = Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator("");
                out.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(indent)
                        .withArrayIndenter(indent));
            }
            write(tree, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    @Override
    public byte[] writeLine(Object tree) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 13);
        try (JsonGenerator out = factory.createGenerator(bytes)) {
            write(tree, out);
            out.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /**
     * Writes a value. It tests for classes before interfaces, because a failed {@code instanceof} on an interface is
     * slow.
     */
    private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
        if (value instanceof String string) {
            out.writeString(string);
        } else if (value instanceof Tree tree) {
            writeFields(tree.fields(), out);
        } else if (value instanceof Long || value instanceof Integer) {
            out.writeNumber(((Number) value).longValue());
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else if (value instanceof Raw raw) {
            out.writeRawValue(raw.json());
        } else if (value == null) {
            out.writeNull();
        } else if (value instanceof Enum<?> && value instanceof Coded coded) {
            out.writeString(coded.code());
        } else if (value instanceof LocalDate day) {
            out.writeString(day.toString());
        } else if (value instanceof Collection<?> items) {
            out.writeStartArray();
            for (Object item : items.toArray()) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (value instanceof Map<?, ?> map) {
            writeFields(map, out);
        } else {
            out.writeString(value.toString());
        }
    }

    private static void writeFields(Map<?, ?> fields, JsonGenerator out) throws IOException {
        out.writeStartObject();
        for (Map.Entry<?, ?> entry : fields.entrySet()) {
            out.writeFieldName(entry.getKey().toString());
            write(entry.getValue(), out);
        }
        out.writeEndObject();
    }

    private static Node value(JsonParser parser, int depth) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == null) {
            throw malformed(parser.currentLocation());
        }
        if (depth > MAX_DEPTH) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED, "JSON の入れ子は {0} 段までです。", "JSON may be nested {0} deep.", MAX_DEPTH);
        }
        if (parser.currentTokenCount() > MAX_TOKENS) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "JSON のキー・値・括弧は合わせて {0} 個までです。分けて送ってください。",
                    "JSON may have {0} keys, values and brackets in all. Send it in parts.",
                    MAX_TOKENS);
        }
        if (token == JsonToken.START_OBJECT) {
            Map<String, Node> entries = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                parser.nextToken();
                if (entries.put(key, value(parser, depth + 1)) != null) {
                    throw Refusal.of(
                            ErrorCode.INVALID_REQUEST,
                            "キー {0} が2回あります。1つにしてください。",
                            "The key {0} stands twice. Keep one.",
                            Typed.quote(key));
                }
            }
            return Node.ofMap(entries, 0);
        }
        if (token == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(parser, depth + 1));
            }
            return Node.ofList(items, 0);
        }
        return Node.ofScalar(token == JsonToken.VALUE_NULL ? null : parser.getText(), 0);
    }

    private static Refusal malformed(JsonLocation at) {
        Text place = at.getLineNr() > 1
                ? Text.of("{0} 行 {1} 文字目", "line {0}, character {1}", at.getLineNr(), at.getColumnNr())
                : Text.of("{0} 文字目", "character {0}", Math.max(1, at.getColumnNr()));
        return Refusal.of(
                ErrorCode.INVALID_REQUEST,
                "JSON として読めません（{0}付近）。引用符・カンマ・括弧を確認してください。",
                "This is not one valid JSON value (near {0}). Check its quotes, commas and brackets.",
                place);
    }
}
