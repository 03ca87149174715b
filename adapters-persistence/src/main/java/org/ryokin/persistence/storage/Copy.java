package org.ryokin.persistence.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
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

/** Writes many rows at once with {@code COPY}, in its binary format, where no value can be taken for a separator. */
public final class Copy<T> {
    private static final byte[] HEADER = "PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0".getBytes(StandardCharsets.ISO_8859_1);
    private static final long EPOCH_DAY = LocalDate.of(2000, 1, 1).toEpochDay();
    private static final Instant EPOCH = Instant.parse("2000-01-01T00:00:00Z");
    private static final int BIGINT = 20;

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
            // Rows are encoded first, so that a fault in one cannot leave the connection in the middle of a COPY.
            ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 16);
            DataOutputStream out = new DataOutputStream(bytes);
            out.write(HEADER);
            for (T row : rows) {
                out.writeShort(values.size());
                for (Function<T, ?> value : values) {
                    write(value.apply(row), out);
                }
            }
            out.writeShort(-1);
            connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn(command, new ByteArrayInputStream(bytes.toByteArray()), 1 << 16);
        });
    }

    private static void write(@Nullable Object value, DataOutputStream out) throws IOException {
        if (value == null) {
            out.writeInt(-1);
        } else if (value instanceof String text) {
            write(text.getBytes(UTF_8), out);
        } else if (value instanceof byte[] bytes) {
            out.writeInt(bytes.length);
            out.write(bytes);
        } else if (value instanceof Long number) {
            out.writeInt(Long.BYTES);
            out.writeLong(number);
        } else if (value instanceof Integer number) {
            out.writeInt(Integer.BYTES);
            out.writeInt(number);
        } else if (value instanceof Boolean flag) {
            out.writeInt(1);
            out.writeBoolean(flag);
        } else if (value instanceof LocalDate day) {
            write(Math.toIntExact(day.toEpochDay() - EPOCH_DAY), out);
        } else if (value instanceof Instant time) {
            write(ChronoUnit.MICROS.between(EPOCH, time), out);
        } else {
            Long[] numbers = (Long[]) value;
            ByteBuffer array = ByteBuffer.allocate(20 + 12 * numbers.length)
                    .putInt(1)
                    .putInt(0)
                    .putInt(BIGINT)
                    .putInt(numbers.length)
                    .putInt(1);
            Arrays.stream(numbers).forEach(number -> array.putInt(Long.BYTES).putLong(number));
            write(array.array(), out);
        }
    }
}
