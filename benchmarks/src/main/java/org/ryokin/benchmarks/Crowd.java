package org.ryokin.benchmarks;

import java.io.IOException;
import java.io.StringReader;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.YearMonth;
import org.postgresql.PGConnection;
import org.ryokin.domain.contract.NameKey;

/**
 * Fills a database for searching. A seed of contracts is imported and billed for two months in the real way, and SQL then
 * copies those rows under other names, ids and amounts. The copies can be listed, but would not pass {@code verify}.
 */
final class Crowd {
    /** Enough for each of the portfolio's reading days. */
    private static final int SEED = 800;

    private static final String KANJI = "山川田中村本井木上下原野島松竹石森池岡宮高小大長西東北南久保沢谷内金平安吉福浜崎";
    private static final String GIVEN = "太次一健和明正直浩隆花美陽恵裕智幸由真愛";

    /** Indexes are built at the end, which is quicker. The one that keeps supply points apart finds nothing, and stays away. */
    private static final String TAKE_SEED = """
            set session_replication_role = replica; set synchronous_commit = off;
            set work_mem = '256MB'; set maintenance_work_mem = '512MB';
            create temporary table seed as
                select substr(id, 3)::int - 10000000 as seed, contract.*, document from contract
                join contract_revision on contract_id = id;
            create temporary table seed_plan as table contract_plan;
            create temporary table seed_bill as table bill;
            create temporary table later as
                select indexname, replace(indexdef, ' ON ONLY ', ' ON ') as definition from pg_indexes
                where tablename in ('contract', 'contract_plan', 'bill', 'unpaid_bill')
                    and indexname not in (select conname from pg_constraint);
            truncate contract, contract_change, contract_plan, bill, unpaid_bill, citation, month_state cascade;
            alter table contract drop constraint one_contract_a_day;
            do $$ declare name text; begin
                for name in select indexname from later loop execute format('drop index %I', name); end loop;
            end $$;
            create temporary table person (i int, seed int, name text, name_key text, standing text)
            """;

    /** Imported in batches on the first of a month. One in 333 changed on the second, and ten on the third. */
    private static final String CONTRACTS = """
            create temporary table copy as
                select i, 'C-' || 10000000 + i as id, seed.id as seed_id, name, person.name_key, standing,
                    left(supply_point, 12) || 1000000000 + i as supply_point,
                    case when standing = 'upcoming' then date '2098-01-01' + i % 30 else start_date end as start_date,
                    case when standing = 'withdrawn' then start_date else end_date end as end_date,
                    case when i % (SIZE / 10) = 77 then 2 * SIZE + i when i % 333 = 1 then SIZE + i else i / 2000 end as change,
                    document
                from person join seed using (seed) order by i;
            insert into contract_change
                select distinct change, timestamptz '2025-06-01Z' + change / SIZE * interval '1 day'
                    + change % SIZE * interval '1 millisecond' from copy;
            insert into contract select id, 1, supply_point, start_date, end_date, name_key, change from copy;
            insert into contract_revision (contract_id, revision, document, at, actor, reason)
                select id, 1, format('{"id":"%s","customerName":"%s","supplyPoint":"%s","start":"%s",%s%s',
                        id, name, supply_point, start_date, '"end":"' || end_date || '",',
                        replace(substr(document, strpos(document, '"readingDay"')), '2024-05-01', start_date::text)),
                    '2025-06-01Z', 'benchmark', 'made up'
                from copy;
            insert into contract_plan select plan, id, from_day, to_day from copy join seed_plan on contract_id = seed_id
            """;

    /**
     * Each reading day has its own run. One bill in 1,000 is of over a million yen, and five contracts' are of over five
     * million. All but one in 500 of the first month's are paid, and none of the second's.
     */
    private static final String BILLS = """
            insert into bill (number, contract_id, bill_month, revision, contract_revision, customer_name, supply_point,
                    period_from, period_to, supplied_from, supplied_to, kwh, total, levy, tax, difference, issued_at,
                    grounds, blocks, form, figures, due_date)
                select made.number, id, bill_month, 1, 1, name, made.supply_point, period_from, period_to, supplied_from,
                    supplied_to, kwh, total + more, levy, tax, total + more, (period_to + 1)::timestamp at time zone 'UTC',
                    grounds, blocks, form, figures, due_date
                from (select row_number() over (order by bill_month, period_to, i) as number, seed_bill.number as seed_number,
                        id, name, copy.supply_point, i % 499 + case when i % (SIZE / 5) = 78 then 5000000
                            when i % 1000 = 11 then 1000000 else 0 end as more
                      from copy join seed_bill on contract_id = seed_id where standing = 'billed') as made
                    join seed_bill on seed_bill.number = seed_number;
            insert into unpaid_bill select contract_id, number, bill_month, due_date from bill
                where bill_month > '2024-12-01' or number % 500 = 13;
            insert into ledger_entry (contract_id, kind, bill_month, day, amount, after_bill, at, actor, reason)
                select contract_id, 'payment', bill_month, due_date, -total, number, issued_at, 'benchmark', 'made up'
                from bill where bill_month = '2024-12-01' and number % 500 <> 13 order by contract_id;
            select add_citations(1, max(number)) from bill;
            do $$ declare command text; begin
                for command in select definition from later loop execute command; end loop;
            end $$
            """;

    private Crowd() {}

    static void fill(Scratch scratch, int size) throws IOException, InterruptedException, SQLException {
        scratch.run("import contracts " + Portfolio.contracts(scratch.folder(), SEED));
        for (YearMonth month : new YearMonth[] {Portfolio.FIRST, Portfolio.FIRST.plusMonths(1)}) {
            scratch.deliver(SEED, month, 1);
            scratch.run("bill --month " + month);
        }
        try (Connection connection = scratch.connect();
                Statement statement = connection.createStatement()) {
            statement.execute(TAKE_SEED);
            StringBuilder people = new StringBuilder();
            for (int i = 0; i < size; i++) {
                people.append(person(i, size));
            }
            connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("copy person from stdin", new StringReader(people.toString()));
            statement.execute("analyze person, seed, seed_plan, seed_bill");
            statement.execute(CONTRACTS.replace("SIZE", String.valueOf(size)));
            statement.execute("analyze copy");
            statement.execute(BILLS.replace("SIZE", String.valueOf(size)));
            // As autovacuum would soon have done.
            statement.execute("vacuum analyze");
        }
        scratch.settle();
    }

    /** The newest 2% have yet to start, one in 1,000 is withdrawn, and one in 1,000 is on the seed's first plan. */
    private static String person(int i, int size) {
        String standing = i >= size - size / 50 ? "upcoming" : i % 1_000 == 2 ? "withdrawn" : "billed";
        int seed = standing.equals("billed") ? i % SEED : 2;
        if (seed % 3 == 0 && i % 331 != 0) {
            seed++;
        }
        String name = name(i, size);
        return i + "\t" + seed + "\t" + name + "\t" + NameKey.of(name) + "\t" + standing + "\n";
    }

    private static String name(int i, int size) {
        int mixed = Math.floorMod((i * 1_103_515_245) >> 8, 1 << 24);
        String family = "" + KANJI.charAt(mixed % 40) + KANJI.charAt(mixed / 40 % 40);
        String given = GIVEN.charAt(mixed / 1_600 % 20) + (i % 2 == 0 ? "郎" : "子");
        if (i % (size / 5) == 76) {
            return "ｵﾝﾘｰ ﾜﾝ";
        } else if (i % 20 == 5) {
            return "株式会社 " + family + "商店";
        }
        return (i % 50 == 7 ? "佐藤" : i % 200 == 9 ? "林" : i % 1_000 == 3 ? "勅使河原" : family) + " " + given;
    }
}
