package org.ryokin.persistence.invoice;

import static org.ryokin.persistence.schema.Tables.INVOICE;
import static org.ryokin.persistence.schema.Tables.INVOICES_BEGIN;
import static org.ryokin.persistence.schema.Tables.INVOICE_PART;
import static org.ryokin.persistence.schema.Tables.LETTERHEAD;
import static org.ryokin.persistence.schema.Tables.UNINVOICED_BILL;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.TableField;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.invoice.InvoiceCodec.PartRow;
import org.ryokin.application.invoice.InvoiceCodec.Row;
import org.ryokin.application.invoice.InvoiceFilter;
import org.ryokin.application.invoice.InvoiceStore;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.invoice.Collecting;
import org.ryokin.domain.receivables.Adjustment;
import org.ryokin.domain.receivables.Posting;
import org.ryokin.persistence.storage.Copy;
import org.ryokin.persistence.storage.Sql;

@Singleton
final class PostgresInvoices implements InvoiceStore {
    private static final Copy<Row> INVOICES = Copy.<Row>into(INVOICE)
            .set(INVOICE.NUMBER, Row::number)
            .set(INVOICE.ACCOUNT_ID, Row::accountId)
            .set(INVOICE.BILL_MONTH, row -> Sql.firstDay(row.month()))
            .set(INVOICE.ISSUED_ON, Row::issuedOn)
            .set(INVOICE.TOTAL, Row::total)
            .set(INVOICE.REPLACES, Row::replaces)
            .set(INVOICE.CANCELS, Row::cancels)
            .set(INVOICE.LETTERHEAD, row -> Sql.bytes(row.letterhead()))
            .set(INVOICE.DOCUMENT, Row::document);
    private static final Copy<PartRow> PARTS = Copy.<PartRow>into(INVOICE_PART)
            .set(INVOICE_PART.CONTRACT_ID, PartRow::contractId)
            .set(INVOICE_PART.INVOICE, PartRow::invoice)
            .set(INVOICE_PART.BILLS, part -> part.bills().toArray(Long[]::new))
            .set(INVOICE_PART.ENTRIES, part -> part.entries().toArray(Long[]::new))
            .set(INVOICE_PART.CARRIED, PartRow::carried)
            .set(INVOICE_PART.SHARED, PartRow::shared);
    private static final Copy<Waiting> WAITING = Copy.<Waiting>into(UNINVOICED_BILL)
            .set(UNINVOICED_BILL.NUMBER, Waiting::number)
            .set(UNINVOICED_BILL.CONTRACT_ID, Waiting::contractId)
            .set(UNINVOICED_BILL.BILL_MONTH, bill -> Sql.firstDay(bill.month()));

    private static final Field<String> CONTRACT_ID = DSL.field("contract_id", String.class);
    private static final String CARRIED = """
            select id, carried from unnest(?::text[]) as id, lateral (
                select carried from invoice_part where contract_id = id and carried is not null
                order by invoice desc limit 1) as last
            """;
    private static final String ENTRIES_AFTER = """
            select contract, id, kind, bill_month, day, amount
            from unnest(?::text[], ?::bigint[]) as seen (contract, last), lateral (
                select * from ledger_entry where contract_id = contract and id + 0 > last offset 0) as later
            order by id
            """;
    private static final String TRIED_BY_DEBIT = """
            select contract_id, month, max(last_bill), coalesce(max(last_bill) filter (where result <> 'collected'), 0)
            from debit_item, unnest(share_months) as month
            where contract_id = any(?::text[]) and result <> 'stopped-by-collector' and month > 0
            group by contract_id, month
            """;
    private static final String STATING = """
            select unnest(entries), invoice from invoice_part as part
            where contract_id = any(?::text[]) and cardinality(entries) > 0
                and not exists (select from invoice where replaces = part.invoice)
            """;
    private static final String WITH_ENTRIES_TO_INVOICE = """
            select distinct contract_id from ledger_entry as entry
            where kind in ('charge', 'credit', 'reversal') and {0}
                and (kind <> 'credit' or (amount <= {1} and tax_exempt is not true))
                and not exists (select from ledger_entry where reverses = entry.id)
                and (kind = 'reversal') = exists (
                    select from invoice_part as part
                    where part.contract_id = entry.contract_id and coalesce(entry.reverses, entry.id) = any(entries)
                        and not exists (select from invoice where replaces = part.invoice))
            order by contract_id limit {2}
            """;
    private static final String ENDED_WITH_OTHER_DEBTS = """
            select contract_id from open_ledger
            where other_debts and contract_id > ? and (select end_date from contract where id = contract_id) is not null
            order by contract_id limit ?
            """;
    private static final String ENDED_WITH_NEWS = """
            select id from contract left join lateral (
                select carried::json as carried from invoice_part where contract_id = contract.id and carried is not null
                order by invoice desc limit 1) as last on true
            where id > ? and end_date is not null and id in (select contract_id from unpaid_bill)
                and (carried -> 'promised' is not null or exists (
                    select from ledger_entry as entry
                    where contract_id = contract.id and kind = 'reversal' and amount > 0
                        and entry.id + 0 > coalesce((carried ->> 'entry')::bigint, 0)))
            order by id limit ?
            """;
    private static final String SHARERS = """
            select distinct contract_id from invoice_part
            where shared and invoice in (
                select invoice from invoice_part as own
                where shared and contract_id = any(?::text[]) and not exists (select from invoice where replaces = own.invoice))
            """;
    private static final String WAITING_MONTHS = """
            select distinct account, bill_month from (
                select coalesce((select account_id from current_placement where contract_id = waiting.contract_id), contract_id)
                       as account, bill_month
                from uninvoiced_bill as waiting) as placed
            where (account, bill_month) > (?, ?::date) and account = coalesce(?, account)
            order by account, bill_month limit ?
            """;

    private final DSLContext sql;

    PostgresInvoices(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public long lastNumber() {
        return greatest(INVOICE.NUMBER);
    }

    @Override
    public long lastBillWithout() {
        return greatest(INVOICES_BEGIN.AFTER_BILL);
    }

    @Override
    public void add(List<Row> invoices, Map<String, String> letterheads) {
        letterheads.forEach((hash, text) -> sql.insertInto(LETTERHEAD)
                .values(Sql.bytes(hash), text)
                .onConflictDoNothing()
                .execute());
        INVOICES.write(sql, invoices);
        PARTS.write(sql, invoices.stream().flatMap(row -> row.parts().stream()).toList());
    }

    @Override
    public List<Found> find(Collection<Long> numbers) {
        Field<String> letterhead = DSL.field(
                DSL.select(LETTERHEAD.DOCUMENT).from(LETTERHEAD).where(LETTERHEAD.HASH.eq(INVOICE.LETTERHEAD)));
        return sql.select(INVOICE.fields())
                .select(letterhead.as("head"), InvoiceSieve.REPLACED_BY.as("replaced_by"))
                .from(INVOICE)
                .where(Sql.anyNumber(INVOICE.NUMBER, numbers))
                .orderBy(Sql.unindexed(INVOICE.NUMBER))
                .fetch(row -> new Found(
                        new Row(
                                row.get(INVOICE.NUMBER),
                                row.get(INVOICE.ACCOUNT_ID),
                                YearMonth.from(row.get(INVOICE.BILL_MONTH)),
                                row.get(INVOICE.ISSUED_ON),
                                row.get(INVOICE.TOTAL),
                                row.get(INVOICE.REPLACES),
                                row.get(INVOICE.CANCELS),
                                Sql.hex(row.get(INVOICE.LETTERHEAD)),
                                row.get(INVOICE.DOCUMENT),
                                List.of()),
                        row.get("head", String.class),
                        row.get("replaced_by", Long.class)));
    }

    @Override
    public List<Long> search(InvoiceFilter filter, long after, int limit) {
        return InvoiceSieve.of(filter).keys(sql, after, limit);
    }

    @Override
    public List<PartRow> parts(Collection<String> contracts, long first, long last) {
        return sql.selectFrom(INVOICE_PART)
                .where(Sql.anyOf(INVOICE_PART.CONTRACT_ID, contracts), INVOICE_PART.INVOICE.between(first, last))
                .orderBy(INVOICE_PART.INVOICE, INVOICE_PART.CONTRACT_ID)
                .fetch(row -> new PartRow(
                        row.get(INVOICE_PART.CONTRACT_ID),
                        row.get(INVOICE_PART.INVOICE),
                        List.of(row.get(INVOICE_PART.BILLS)),
                        List.of(row.get(INVOICE_PART.ENTRIES)),
                        row.get(INVOICE_PART.CARRIED),
                        row.get(INVOICE_PART.SHARED)));
    }

    @Override
    public long countRows() {
        return (long) sql.fetchCount(INVOICE) + sql.fetchCount(INVOICE_PART);
    }

    @Override
    public Map<String, String> carried(Collection<String> contracts) {
        return sql.resultQuery(CARRIED, (Object) contracts.toArray(String[]::new))
                .fetchMap(row -> row.get(0, String.class), row -> row.get(1, String.class));
    }

    @Override
    public Map<String, List<Posting.Entry>> entriesAfter(Map<String, Long> last) {
        return sql.resultQuery(
                        ENTRIES_AFTER,
                        last.keySet().toArray(String[]::new),
                        last.values().toArray(Long[]::new))
                .fetchGroups(
                        row -> row.get(0, String.class),
                        row -> new Posting.Entry(
                                row.get(1, Long.class),
                                Coded.parse(Posting.Kind.class, row.get(2, String.class)),
                                Sql.orNull(row.get(3, LocalDate.class), YearMonth::from),
                                row.get(4, LocalDate.class),
                                row.get(5, Long.class),
                                null,
                                null));
    }

    @Override
    public Map<String, Map<YearMonth, Collecting.Tried>> triedByDebit(Collection<String> contracts) {
        Map<String, Map<YearMonth, Collecting.Tried>> tried = new HashMap<>();
        sql.resultQuery(TRIED_BY_DEBIT, (Object) contracts.toArray(String[]::new))
                .fetch()
                .forEach(row -> {
                    int month = row.get(1, Integer.class);
                    tried.computeIfAbsent(row.get(0, String.class), id -> new HashMap<>())
                            .put(
                                    YearMonth.of(month / 100, month % 100),
                                    new Collecting.Tried(row.get(2, Long.class), row.get(3, Long.class)));
                });
        return tried;
    }

    @Override
    public Map<Long, List<Long>> charging(Collection<String> contracts, Collection<Long> bills) {
        return sql.resultQuery("""
                        select bill, invoice from invoice_part, unnest(bills) as bill
                        where contract_id = any(?::text[]) and bill in (select unnest(?::bigint[])) order by invoice
                        """, contracts.toArray(String[]::new), bills.toArray(Long[]::new))
                .fetchGroups(row -> row.get(0, Long.class), row -> row.get(1, Long.class));
    }

    @Override
    public Map<Long, Long> stating(Collection<String> contracts) {
        return sql.resultQuery(STATING, (Object) contracts.toArray(String[]::new))
                .fetchMap(row -> row.get(0, Long.class), row -> row.get(1, Long.class));
    }

    @Override
    public List<String> withEntriesToInvoice(String after, int limit) {
        return withEntriesToInvoice(CONTRACT_ID.gt(after), limit);
    }

    @Override
    public Set<String> withEntriesToInvoice(Collection<String> contracts) {
        return new TreeSet<>(withEntriesToInvoice(Sql.anyOf(CONTRACT_ID, contracts), contracts.size()));
    }

    @Override
    public List<String> endedWithOtherDebts(String after, int limit) {
        return sql.resultQuery(ENDED_WITH_OTHER_DEBTS, after, limit).fetch(0, String.class);
    }

    @Override
    public List<String> endedWithNews(String after, int limit) {
        return sql.resultQuery(ENDED_WITH_NEWS, after, limit).fetch(0, String.class);
    }

    @Override
    public Set<String> sharers(Collection<String> contracts) {
        return sql.resultQuery(SHARERS, (Object) contracts.toArray(String[]::new))
                .fetchSet(0, String.class);
    }

    @Override
    public void addWaiting(List<Waiting> bills) {
        WAITING.write(sql, bills);
    }

    @Override
    public void removeWaiting(Collection<Long> bills) {
        if (!bills.isEmpty()) {
            sql.deleteFrom(UNINVOICED_BILL)
                    .where(Sql.anyNumber(UNINVOICED_BILL.NUMBER, bills))
                    .execute();
        }
    }

    @Override
    public List<Waiting> waiting(Collection<String> contracts) {
        return sql.selectFrom(UNINVOICED_BILL)
                .where(Sql.anyOf(UNINVOICED_BILL.CONTRACT_ID, contracts))
                .orderBy(Sql.unindexed(UNINVOICED_BILL.NUMBER))
                .fetch(row -> new Waiting(
                        row.get(UNINVOICED_BILL.NUMBER),
                        row.get(UNINVOICED_BILL.CONTRACT_ID),
                        YearMonth.from(row.get(UNINVOICED_BILL.BILL_MONTH))));
    }

    @Override
    public List<String> withWaiting(String after, int limit) {
        return sql.selectDistinct(UNINVOICED_BILL.CONTRACT_ID)
                .from(UNINVOICED_BILL)
                .where(UNINVOICED_BILL.CONTRACT_ID.gt(after))
                .orderBy(UNINVOICED_BILL.CONTRACT_ID)
                .limit(limit)
                .fetch(UNINVOICED_BILL.CONTRACT_ID);
    }

    @Override
    public List<WaitingMonth> waitingMonths(@Nullable String accountId, WaitingMonth after, int limit) {
        return sql.resultQuery(
                        WAITING_MONTHS,
                        after.accountId(),
                        Sql.firstDay(after.month()),
                        DSL.val(accountId, String.class),
                        limit)
                .fetch(row -> new WaitingMonth(row.get(0, String.class), YearMonth.from(row.get(1, LocalDate.class))));
    }

    private List<String> withEntriesToInvoice(Condition contracts, int limit) {
        return sql.resultQuery(WITH_ENTRIES_TO_INVOICE, contracts, -Adjustment.RETURN_INVOICE_YEN, limit)
                .fetch(0, String.class);
    }

    private long greatest(TableField<?, Long> column) {
        return sql.select(DSL.coalesce(DSL.max(column), 0L))
                .from(column.getTable())
                .fetchSingle()
                .value1();
    }
}
