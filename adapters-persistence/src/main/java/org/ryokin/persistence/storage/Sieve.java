package org.ryokin.persistence.storage;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;

/**
 * Finds a page of keys, in order, at a cost that depends little on the size of the table. Reading rows in order of key
 * is quick where matches are common, and asking a filter's index is quick where they are rare. The planner must guess
 * which, and guesses badly where a table has just been loaded or its matches lie together. So this tries each for a while.
 *
 * @param rows can be read in order of {@code key}, and looked up by it
 * @param scope that part of the search which an index serves in order of key
 * @param wanted the rest, which is only ever tested on rows at hand
 * @param shortcuts each lists every wanted row, and perhaps others
 */
@Internal
public record Sieve<K>(Table<?> rows, Field<K> key, Condition scope, Condition wanted, List<Shortcut<K>> shortcuts) {
    private static final int FIRST_STRETCH = 2_000;
    private static final int FIRST_LISTING = 5_000;
    private static final int LONGEST = 1 << 28;

    /** Where one row in this many matches, reading on fills a page soon enough. */
    private static final int DENSE = 400;

    private static final int MOST_VALUES_LEAPT = 1_000;

    /**
     * An index that lists the keys of the rows that meet a condition.
     *
     * @param column the index's first column, if it is a B-tree whose second is the key
     * @param leap where that column has few values
     */
    public record Shortcut<K>(
            Table<?> table,
            Field<K> key,
            Condition condition,
            @Nullable Field<?> column,
            @Nullable Leap leap) {

        /** For an index that is in no useful order. */
        public static <K> Shortcut<K> where(Table<?> table, Field<K> key, Condition condition) {
            return new Shortcut<>(table, key, condition, null, null);
        }

        /** For days or serial numbers, from one up to but not including another. */
        public static <K, V> Shortcut<K> between(
                Table<?> table, Field<K> key, Condition scope, Field<V> column, Field<V> from, Field<V> to) {
            Condition below = scope.and(column.lt(to));
            return new Shortcut<>(table, key, below.and(column.ge(from)), column, new Leap(from, below));
        }
    }

    /** The first value of a column to look at, and the condition that holds up to its last. */
    public record Leap(Field<?> from, Condition below) {}

    /** The first keys after one. */
    public List<K> keys(DSLContext sql, K after, int limit) {
        List<K> found = new ArrayList<>();
        Function<Field<K>, Condition> ahead = field -> field.gt(after);
        for (int stretch = FIRST_STRETCH, listing = FIRST_LISTING; ; stretch = Math.min(2 * stretch, LONGEST)) {
            int before = found.size();
            K end = read(sql, ahead.apply(key), stretch, limit, found);
            if (end == null || found.size() == limit) {
                return found;
            }
            ahead = field -> field.gt(end);
            if ((found.size() - before) * (long) DENSE >= stretch) {
                continue;
            }
            for (Shortcut<K> shortcut : shortcuts) {
                Optional<List<K>> rest = listed(sql, shortcut, end, listing, limit - found.size());
                if (rest.isPresent()) {
                    found.addAll(rest.get());
                    return found;
                }
            }
            listing = Math.min(2 * listing, LONGEST);
            for (Shortcut<K> shortcut : shortcuts) {
                Record next = shortcut.leap == null ? null : leap(sql, shortcut, end);
                if (next != null) {
                    K first = next.get(0, key.getType());
                    if (first == null) {
                        return found;
                    }
                    Function<Field<K>, Condition> others = ahead;
                    ahead = field -> others.apply(field).and(field.ge(first));
                }
            }
        }
    }

    /** Adds the matches in a stretch of rows. Gives the stretch's last key, unless the rows or the page ended first. */
    private @Nullable K read(DSLContext sql, Condition ahead, int stretch, int limit, List<K> found) {
        K end = null;
        for (Record row :
                sql.fetch("""
                select k, matches, place = {4} from (
                    select {1} as k, ({3}) is true as matches, row_number() over (order by {1} rows unbounded preceding) as place
                    from {0} where {2} order by {1} limit {4}) as stretch
                where matches or place = {4} order by k limit {5}
                """, rows, key, scope.and(ahead), wanted, DSL.inline(stretch), limit - found.size())) {
            K one = requireNonNull(row.get(0, key.getType()));
            if (row.get(1, Boolean.class)) {
                found.add(one);
            }
            end = row.get(2, Boolean.class) ? one : null;
        }
        return end;
    }

    /** The first matches after a key, if an index lists fewer than {@code most} rows in all. */
    private Optional<List<K>> listed(DSLContext sql, Shortcut<K> shortcut, K after, int most, int limit) {
        Field<K[]> keys = DSL.field("keys", key.getDataType().array());
        return sql.resultQuery(
                        """
                        with listed as materialized ({0})
                        select array(
                            select k from (select k from listed where k > {1} order by k offset 0) as ahead,
                                lateral (select from {2} where {3} = ahead.k and {4} and ({5}) is true offset 0) as kept
                            order by k limit {6}) as keys
                        where (select count(*) from listed) < {7}
                        """,
                        DSL.select(shortcut.key.as("k"))
                                .from(shortcut.table)
                                .where(shortcut.condition)
                                .orderBy(shortcut.column == null ? List.of() : List.of(shortcut.column))
                                .limit(most),
                        after,
                        rows,
                        key,
                        scope,
                        wanted,
                        limit,
                        most)
                .coerce(keys)
                .fetchOptional(row -> Arrays.asList(row.value1()));
    }

    /**
     * The first key after one that an index lists, found with a probe or two for each value of its column. The record
     * holds null if there is none. There is no record if the column has too many values.
     */
    private @Nullable Record leap(DSLContext sql, Shortcut<K> shortcut, K after) {
        Leap leap = requireNonNull(shortcut.leap);
        return sql.fetchOne(
                """
                with recursive step (v, k, n) as (
                    (select {1}, {2}, 1 from {0} where {3} and ({1}, {2}) > ({4}, {5}) order by {1}, {2} limit 1)
                    union all
                    select probe.* from step, lateral (
                        select {1}, {2}, step.n + 1 from {0}
                        where {3} and ({1}, {2}) > (case when step.k > {5} then step.v + 1 else step.v end, {5})
                        order by {1}, {2} limit 1) as probe
                    where step.n < {6})
                select min(k) filter (where k > {5}) from step having count(*) < {6}
                """,
                shortcut.table,
                shortcut.column,
                shortcut.key,
                leap.below,
                leap.from,
                DSL.val(after),
                DSL.inline(MOST_VALUES_LEAPT));
    }
}
