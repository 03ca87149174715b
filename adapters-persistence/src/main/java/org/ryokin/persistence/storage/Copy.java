package org.ryokin.persistence.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Table;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;

/** Writes many rows at once with {@code COPY}, in its binary format, where no value can be taken for a separator. */
public final class Copy<T> {
    private static final byte[] HEADER = "PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0".getBytes(StandardCharsets.ISO_8859_1);
    private static final long EPOCH_DAY = LocalDate.of(2000, 1, 1).toEpochDay();
    private static final Instant EPOCH = Instant.parse("2000-01-01T00:00:00Z");
    private static final int BIGINT = 20;
    private static final int PIECE = 1 << 15;

    private final String table;
    private final List<String> columns = new ArrayList<>();
    private final List<Function<T, ?>> values = new ArrayList<>();

    /** Gives a column's value for a row, which may be null. */
    public interface Column<T, V> {
        @Nullable
        V of(T row);
    }

    private Copy(String table) {
        this.table = table;
    }

    public static <T> Copy<T> into(Table<?> table) {
        return new Copy<>(table.getName());
    }

    public <V> Copy<T> set(Field<V> column, Column<T, V> value) {
        columns.add(column.getName());
        values.add(value::of);
        return this;
    }

    public void write(DSLContext sql, Collection<T> rows) {
        if (rows.isEmpty()) {
            return;
        }
        String command = "copy " + table + " (" + String.join(", ", columns) + ") from stdin (format binary)";
        sql.connection(connection -> {
            CopyIn copy = connection.unwrap(PGConnection.class).getCopyAPI().copyIn(command);
            try {
                // Sent in pieces, so that the server stores one while the next is encoded.
                ByteBuffer piece = ByteBuffer.allocate(PIECE).put(HEADER);
                for (T row : rows) {
                    piece = room(piece, Short.BYTES, copy).putShort((short) values.size());
                    for (Function<T, ?> value : values) {
                        byte[] bytes = bytes(value.apply(row));
                        piece = bytes == null
                                ? room(piece, Integer.BYTES, copy).putInt(-1)
                                : room(piece, Integer.BYTES + bytes.length, copy)
                                        .putInt(bytes.length)
                                        .put(bytes);
                    }
                }
                piece = room(piece, Short.BYTES, copy).putShort((short) -1);
                send(piece, copy);
                copy.endCopy();
            } catch (RuntimeException | OutOfMemoryError fault) {
                copy.cancelCopy();
                throw fault;
            }
        });
    }

    private static ByteBuffer room(ByteBuffer piece, int needed, CopyIn copy) throws SQLException {
        if (piece.remaining() >= needed) {
            return piece;
        }
        send(piece, copy);
        return needed > piece.capacity() ? ByteBuffer.allocate(needed) : piece.clear();
    }

    private static void send(ByteBuffer piece, CopyIn copy) throws SQLException {
        copy.writeToCopy(piece.array(), piece.arrayOffset(), piece.position());
    }

    private static byte @Nullable [] bytes(@Nullable Object value) {
        if (value == null || value instanceof byte[]) {
            return (byte[]) value;
        } else if (value instanceof String text) {
            return text.getBytes(UTF_8);
        } else if (value instanceof Long number) {
            return ByteBuffer.allocate(Long.BYTES).putLong(number).array();
        } else if (value instanceof Integer number) {
            return ByteBuffer.allocate(Integer.BYTES).putInt(number).array();
        } else if (value instanceof Boolean flag) {
            return new byte[] {(byte) (flag ? 1 : 0)};
        } else if (value instanceof LocalDate day) {
            return bytes(Math.toIntExact(day.toEpochDay() - EPOCH_DAY));
        } else if (value instanceof Instant time) {
            return bytes(ChronoUnit.MICROS.between(EPOCH, time));
        }
        Long[] numbers = (Long[]) value;
        ByteBuffer array = ByteBuffer.allocate(20 + 12 * numbers.length)
                .putInt(1)
                .putInt(0)
                .putInt(BIGINT)
                .putInt(numbers.length)
                .putInt(1);
        Arrays.stream(numbers).forEach(number -> array.putInt(Long.BYTES).putLong(number));
        return array.array();
    }
}
