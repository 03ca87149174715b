package org.ryokin.persistence.storage;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.HexFormat;
import java.util.function.Function;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Days;

/** Small conversions that every store needs. */
public final class Sql {
    private static final HexFormat HEX = HexFormat.of();

    private Sql() {}

    /** One array parameter, however many values there are, so that the statement stays the same. */
    public static Condition anyOf(Field<String> column, Collection<?> values) {
        return column.eq(DSL.any(values.stream().map(Object::toString).toArray(String[]::new)));
    }

    public static Condition anyHash(Field<byte[]> column, Collection<String> hashes) {
        return DSL.condition(
                "{0} = any({1}::bytea[])",
                column, DSL.val(hashes.stream().map(hash -> "\\x" + hash).toArray(String[]::new)));
    }

    /** The same number, hidden from its index. Sorting a few rows beats walking a whole table in order to find them. */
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
