package org.ryokin.persistence.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.testing.TestDatabases;

/** On a table with no statistics, whose kinds of row lie in every way that matches can. */
class SieveTest {
    private static final Table<?> ITEM = DSL.table("item");
    private static final Field<Long> ID = DSL.field("item.id", Long.class);
    private static final Field<Long> KIND = DSL.field("item.kind", Long.class);

    private static Connection connection;
    private static DSLContext sql;

    @BeforeAll
    static void fill() throws SQLException {
        connection = TestDatabases.blank().dataSource().getConnection();
        connection.setAutoCommit(false);
        sql = DSL.using(connection, SQLDialect.POSTGRES);
        sql.execute("""
                set enable_seqscan = off; set jit = off;
                create table item as select id, case
                    when id in (2000, 2001, 59999) then 1 when id % 1000 = 7 then 2 when id % 100 = 3 then 3
                    when id between 40001 and 47000 then 4 + id % 2 when id > 53000 then 100 + id % 2000
                    else 0 end::bigint as kind
                from generate_series(1::bigint, 60000) as id;
                alter table item add primary key (id);
                create index on item (kind, id)
                """);
    }

    @AfterAll
    static void close() throws SQLException {
        connection.close();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            common                           |   0 |    1 | true          |   200
            at the edge of a stretch         |   1 |    2 | true          |  2100
            rare                             |   2 |    3 | true          |  2200
            one in a hundred                 |   3 |    4 | true          | 10100
            many, together and far on        |   4 |    6 | true          |  7200
            many together, but few wanted    |   4 |    6 | id % 900 = 0  | 30000
            too many values to leap through  | 100 | 9999 | true          | 20000
            none                             |  50 |   60 | true          |  2100
            """)
    void everyMatchIsFoundOnceAndAPageReadsFewRows(String name, long from, long to, String also, long mostRead) {
        Condition wanted = KIND.ge(from).and(KIND.lt(to)).and(also);
        Sieve<Long> sieve = new Sieve<>(
                ITEM,
                ID,
                DSL.trueCondition(),
                wanted,
                List.of(Sieve.Shortcut.between(ITEM, ID, DSL.noCondition(), KIND, DSL.val(from), DSL.val(to))));

        long before = rowsRead();
        List<Long> page = sieve.keys(sql, 0L, 100);
        assertThat(rowsRead() - before).isBetween(1L, mostRead);

        List<Long> found = new ArrayList<>();
        for (; !page.isEmpty(); page = sieve.keys(sql, page.get(page.size() - 1), 3_000)) {
            found.addAll(page);
        }
        assertThat(found)
                .isEqualTo(sql.select(ID).from(ITEM).where(wanted).orderBy(ID).fetch(ID));
    }

    private static long rowsRead() {
        return sql.fetchSingle(
                        "select sum(pg_stat_get_xact_tuples_returned(oid)) from pg_class where relname like 'item%'")
                .get(0, Long.class);
    }
}
