package org.ryokin.persistence.storage;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.TableField;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Internal;

/** Small conversions that every store needs. */
public final class Sql {
    private static final HexFormat HEX = HexFormat.of();

    private Sql() {}

    /** One array parameter, however many values there are, so that the statement stays the same. */
    public static Condition anyOf(Field<String> column, Collection<?> values) {
        return column.eq(DSL.any(values.stream().map(Object::toString).toArray(String[]::new)));
    }

    @Internal
    public static Condition anyNumber(Field<Long> column, Collection<Long> numbers) {
        return column.eq(DSL.any(numbers.toArray(Long[]::new)));
    }

    /** The next values of an identity column, in order. They are used up even if the transaction is undone. */
    @Internal
    public static List<Long> nextIds(DSLContext sql, TableField<?, Long> column, int count) {
        return sql.resultQuery(
                        "select nextval(name) from cast(pg_get_serial_sequence(?, ?) as regclass) as name, generate_series(1, ?) order by 1",
                        requireNonNull(column.getTable()).getName(),
                        column.getName(),
                        count)
                .fetch(0, Long.class);
    }

    public static Condition anyHash(Field<byte[]> column, Collection<String> hashes) {
        return DSL.condition(
                "{0} = any({1}::bytea[])",
                column, DSL.val(hashes.stream().map(hash -> "\\x" + hash).toArray(String[]::new)));
    }

    /** The column, written so that the planner will not use its index to sort: it should find a few rows, then sort them. */
    public static Field<Long> unindexed(Field<Long> number) {
        return number.plus(DSL.inline(0));
    }

    /** Narrows by a value, or not at all where it is null. */
    public static <T> Condition ifGiven(@Nullable T value, Function<T, Condition> condition) {
        return value == null ? DSL.noCondition() : condition.apply(value);
    }

    /** Converts a value that may be null. */
    public static <T, R> @Nullable R orNull(@Nullable T value, Function<T, R> convert) {
        return value == null ? null : convert.apply(value);
    }

    public static byte[] bytes(String hex) {
        return HEX.parseHex(hex);
    }

    public static String hex(byte[] bytes) {
        return HEX.formatHex(bytes);
    }

    public static LocalDate firstDay(YearMonth month) {
        return month.atDay(1);
    }

    public static @Nullable Days days(@Nullable LocalDate from, @Nullable LocalDate to) {
        return from == null || to == null ? null : new Days(from, to);
    }
}
