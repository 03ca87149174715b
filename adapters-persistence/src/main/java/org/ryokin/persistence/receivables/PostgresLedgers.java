package org.ryokin.persistence.receivables;

import static org.ryokin.persistence.schema.Tables.AUDIT_ENTRY;
import static org.ryokin.persistence.schema.Tables.BILL;
import static org.ryokin.persistence.schema.Tables.CONTRACT;
import static org.ryokin.persistence.schema.Tables.DEBIT_ITEM;
import static org.ryokin.persistence.schema.Tables.FIRST_ALLOCATION;
import static org.ryokin.persistence.schema.Tables.GROUNDS;
import static org.ryokin.persistence.schema.Tables.LEDGER_ENTRY;
import static org.ryokin.persistence.schema.Tables.MANDATE;
import static org.ryokin.persistence.schema.Tables.UNINVOICED_BILL;
import static org.ryokin.persistence.schema.Tables.UNPAID_BILL;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.GroundsCodec;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.document.Json;
import org.ryokin.application.receivables.LedgerCodec;
import org.ryokin.application.receivables.LedgerStore;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.receivables.AllocationOrder;
import org.ryokin.domain.receivables.FirstDebit;
import org.ryokin.domain.receivables.Posting;
import org.ryokin.persistence.billing.BillRows;
import org.ryokin.persistence.billing.UnpaidRows;
import org.ryokin.persistence.storage.Copy;
import org.ryokin.persistence.storage.Sql;

@Singleton
final class PostgresLedgers implements LedgerStore {
    private static final Copy<Stored> ENTRIES = Copy.<Stored>into(LEDGER_ENTRY)
            .set(LEDGER_ENTRY.ID, stored -> stored.entry().id())
            .set(LEDGER_ENTRY.CONTRACT_ID, Stored::contractId)
            .set(LEDGER_ENTRY.KIND, stored -> stored.entry().kind().code())
            .set(LEDGER_ENTRY.BILL_MONTH, stored -> Sql.orNull(stored.entry().month(), Sql::firstDay))
            .set(LEDGER_ENTRY.DAY, stored -> stored.entry().day())
            .set(LEDGER_ENTRY.AMOUNT, stored -> stored.entry().amount())
            .set(LEDGER_ENTRY.REFERENCE, stored -> stored.entry().reference())
            .set(LEDGER_ENTRY.REVERSES, stored -> stored.entry().reverses())
            .set(LEDGER_ENTRY.TAX_EXEMPT, stored -> stored.entry().particulars().taxExempt() ? true : null)
            .set(LEDGER_ENTRY.SOLD_ON, stored -> stored.entry().particulars().soldOn())
            .set(LEDGER_ENTRY.DUE_DATE, stored -> stored.entry().particulars().due())
            .set(LEDGER_ENTRY.BILL, stored -> stored.entry().particulars().bill())
            .set(
                    LEDGER_ENTRY.OTHER_CONTRACT,
                    stored -> stored.entry().particulars().otherContract())
            .set(
                    LEDGER_ENTRY.ENTRY_GROUP,
                    stored -> stored.entry().particulars().group())
            .set(LEDGER_ENTRY.AFTER_BILL, Stored::afterBill)
            .set(LEDGER_ENTRY.AT, Stored::at)
            .set(LEDGER_ENTRY.ACTOR, stored -> stored.author().actor())
            .set(LEDGER_ENTRY.REASON, stored -> stored.author().reason());

    /**
     * A debit that an invoice promised stands in until one is requested. It has no day while the promise holds: until an
     * invoice of the contract does not repeat it.
     */
    private static final String FIRST_DEBITS = """
            select distinct on (contract_id, bill) contract_id, bill, day, under_way from (
                select contract_id, asked as bill, (select debit_date from debit_request where id = request) as day,
                    result is null as under_way, null::bigint as promised_by
                from debit_item, unnest(bills) as asked
                where {0} and result is distinct from 'stopped-by-collector'
                union all
                select contract_id, bill::bigint, (select issued_on from invoice where number = next), false, invoice
                from (select distinct contract_id from mandate where {1}) as held,
                    lateral (select invoice, carried, lead(invoice) over (order by invoice) as next from invoice_part
                             where contract_id = held.contract_id and carried is not null) as part,
                    json_array_elements_text(carried::json -> 'promised') as bill) as debits
            order by contract_id, bill, promised_by desc nulls first, day
            """;

    private final DSLContext sql;
    private final Json json;

    PostgresLedgers(DSLContext sql, Json json) {
        this.sql = sql;
        this.json = json;
    }

    @Override
    public List<Posting.Billed> bills(Collection<String> contracts) {
        List<Record> rows = sql.select(BillRows.COLUMNS)
                .select(BILL.GROUNDS)
                .from(BILL)
                .where(Sql.anyOf(BILL.CONTRACT_ID, contracts))
                .orderBy(Sql.unindexed(BILL.NUMBER))
                .fetch();
        Set<String> hashes = rows.stream()
                .map(row -> row.get(BILL.GROUNDS))
                .filter(Objects::nonNull)
                .map(Sql::hex)
                .collect(Collectors.toSet());
        Map<String, Posting.Rules> rules = sql.select(GROUNDS.HASH, GROUNDS.DOCUMENT)
                .from(GROUNDS)
                .where(Sql.anyHash(GROUNDS.HASH, hashes))
                .fetchMap(row -> Sql.hex(row.value1()), row -> GroundsCodec.readPaymentRules(json.read(row.value2())));
        return rows.stream()
                .map(row ->
                        new Posting.Billed(BillRows.bill(row), rules.get(Sql.orNull(row.get(BILL.GROUNDS), Sql::hex))))
                .toList();
    }

    @Override
    public List<Stored> entries(Collection<String> contracts) {
        return sql
                .selectFrom(LEDGER_ENTRY)
                .where(Sql.anyOf(LEDGER_ENTRY.CONTRACT_ID, contracts))
                .fetch(PostgresLedgers::stored)
                .stream()
                .sorted(Comparator.comparingLong(stored -> stored.entry().id()))
                .toList();
    }

    @Override
    public Optional<Stored> find(long id) {
        return sql.selectFrom(LEDGER_ENTRY).where(LEDGER_ENTRY.ID.eq(id)).fetchOptional(PostgresLedgers::stored);
    }

    @Override
    public List<Stored> findAll(Collection<Long> ids) {
        return ids.isEmpty()
                ? List.of()
                : sql.selectFrom(LEDGER_ENTRY)
                        .where(Sql.anyNumber(LEDGER_ENTRY.ID, ids))
                        .fetch(PostgresLedgers::stored);
    }

    @Override
    public List<Long> newIds(int count) {
        return Sql.nextIds(sql, LEDGER_ENTRY.ID, count);
    }

    /** A migration found where the first order ended. Later changes are kept in the audit log alone. */
    @Override
    public List<OrderChange> orderChanges() {
        List<OrderChange> changes = new ArrayList<>(sql.selectFrom(FIRST_ALLOCATION)
                .fetch(row -> new OrderChange(
                        AllocationOrder.SECOND.version(),
                        row.get(FIRST_ALLOCATION.LAST_BILL),
                        row.get(FIRST_ALLOCATION.LAST_ENTRY))));
        changes.addAll(sql.select(AUDIT_ENTRY.DETAIL)
                .from(AUDIT_ENTRY)
                .where(
                        AUDIT_ENTRY.SUBJECT.eq(LedgerCodec.ORDER_SUBJECT),
                        AUDIT_ENTRY.ACTION.eq(LedgerCodec.ORDER_CHANGED))
                .orderBy(Sql.unindexed(AUDIT_ENTRY.SEQUENCE))
                .fetch(row -> StoredFields.read(json, row.value1(), LedgerCodec::readOrderChange)));
        return changes;
    }

    @Override
    public List<String> contractsWithEntries(String after, int limit) {
        return sql.selectDistinct(LEDGER_ENTRY.CONTRACT_ID)
                .from(LEDGER_ENTRY)
                .where(LEDGER_ENTRY.CONTRACT_ID.gt(after))
                .orderBy(LEDGER_ENTRY.CONTRACT_ID)
                .limit(limit)
                .fetch(LEDGER_ENTRY.CONTRACT_ID);
    }

    @Override
    public List<String> contractsWithWriteOffs(LocalDate by, String after, int limit) {
        return sql.selectDistinct(LEDGER_ENTRY.CONTRACT_ID)
                .from(LEDGER_ENTRY)
                .where(
                        LEDGER_ENTRY.KIND.eq(Posting.Kind.WRITE_OFF.code()),
                        LEDGER_ENTRY.DAY.le(by),
                        LEDGER_ENTRY.CONTRACT_ID.gt(after))
                .orderBy(LEDGER_ENTRY.CONTRACT_ID)
                .limit(limit)
                .fetch(LEDGER_ENTRY.CONTRACT_ID);
    }

    @Override
    public long lastId() {
        return sql.select(DSL.coalesce(DSL.max(LEDGER_ENTRY.ID), 0L))
                .from(LEDGER_ENTRY)
                .fetchSingle()
                .value1();
    }

    @Override
    public void add(List<Stored> entries) {
        ENTRIES.write(sql, entries);
    }

    @Override
    public Set<String> withInterest(Collection<String> contracts) {
        return sql.select(LEDGER_ENTRY.CONTRACT_ID)
                .from(LEDGER_ENTRY)
                .where(
                        Sql.anyOf(LEDGER_ENTRY.CONTRACT_ID, contracts),
                        LEDGER_ENTRY.KIND.eq(Posting.Kind.INTEREST.code()))
                .fetchSet(LEDGER_ENTRY.CONTRACT_ID);
    }

    @Override
    public List<Bill> maybeOverdue(LocalDate before, LocalDate afterDue, long afterNumber, int limit) {
        return sql.select(BillRows.COLUMNS)
                .from(UNPAID_BILL)
                .crossJoin(DSL.table("""
                        lateral (select * from bill
                            where number = unpaid_bill.number and bill_month = unpaid_bill.bill_month offset 0) as bill
                        """))
                .where(
                        UNPAID_BILL.DUE_DATE.lt(before),
                        DSL.row(UNPAID_BILL.DUE_DATE, UNPAID_BILL.NUMBER).gt(afterDue, afterNumber))
                .orderBy(UNPAID_BILL.DUE_DATE, UNPAID_BILL.NUMBER)
                .limit(limit)
                .fetch(BillRows::bill);
    }

    @Override
    public void keepUnpaid(Collection<String> contracts, List<Bill> unpaid) {
        UnpaidRows.replace(sql, contracts, unpaid);
    }

    @Override
    public void keepOpen(Collection<String> contracts, List<Open> open) {
        BalanceRows.replace(sql, contracts, open);
    }

    @Override
    public List<String> contracts(Candidates which, LocalDate today, String after, int limit) {
        return BalanceRows.contracts(sql, which, today, after, limit);
    }

    @Override
    public Map<String, Supply> supplies(Collection<String> contracts) {
        return sql.select(CONTRACT.ID, CONTRACT.START_DATE, CONTRACT.END_DATE)
                .from(CONTRACT)
                .where(Sql.anyOf(CONTRACT.ID, contracts))
                .fetchMap(row -> row.value1(), row -> new Supply(row.value2(), row.value3(), false));
    }

    /** A debit that the retailer itself stopped never asked the customer for anything. */
    @Override
    public Map<String, List<FirstDebit>> firstDebits(Collection<String> contracts) {
        if (contracts.isEmpty()) {
            return Map.of();
        }
        return sql.resultQuery(
                        FIRST_DEBITS,
                        Sql.anyOf(DEBIT_ITEM.CONTRACT_ID, contracts),
                        Sql.anyOf(MANDATE.CONTRACT_ID, contracts))
                .fetchGroups(
                        row -> row.get(0, String.class),
                        row -> new FirstDebit(
                                row.get(1, Long.class),
                                Objects.requireNonNullElse(row.get(2, LocalDate.class), LocalDate.MAX),
                                row.get(3, Boolean.class)));
    }

    @Override
    public List<Stored> group(String group) {
        return sql.selectFrom(LEDGER_ENTRY)
                .where(LEDGER_ENTRY.ENTRY_GROUP.eq(group))
                .orderBy(Sql.unindexed(LEDGER_ENTRY.ID))
                .fetch(PostgresLedgers::stored);
    }

    /** '0' is the character after '/'. */
    @Override
    public List<Stored> groupsUnder(String name) {
        return sql.selectFrom(LEDGER_ENTRY)
                .where(LEDGER_ENTRY.ENTRY_GROUP.gt(name + "/"), LEDGER_ENTRY.ENTRY_GROUP.lt(name + "0"))
                .orderBy(Sql.unindexed(LEDGER_ENTRY.ID))
                .fetch(PostgresLedgers::stored);
    }

    @Override
    public Set<String> ofErasedAccounts(Collection<String> contracts) {
        return sql.resultQuery("""
                        select id from unnest(?::text[]) as id
                        where (select erases from account_revision
                               where account_id = coalesce((select account_id from current_placement where contract_id = id), id)
                               order by revision desc limit 1)
                        """, (Object) contracts.toArray(String[]::new)).fetchSet(0, String.class);
    }

    @Override
    public Set<Long> awaitingInvoice(Collection<String> contracts) {
        return sql.select(UNINVOICED_BILL.NUMBER)
                .from(UNINVOICED_BILL)
                .where(Sql.anyOf(UNINVOICED_BILL.CONTRACT_ID, contracts))
                .fetchSet(UNINVOICED_BILL.NUMBER);
    }

    private static Stored stored(Record row) {
        return new Stored(
                row.get(LEDGER_ENTRY.CONTRACT_ID),
                new Posting.Entry(
                        row.get(LEDGER_ENTRY.ID),
                        Coded.parse(Posting.Kind.class, row.get(LEDGER_ENTRY.KIND)),
                        Sql.orNull(row.get(LEDGER_ENTRY.BILL_MONTH), YearMonth::from),
                        row.get(LEDGER_ENTRY.DAY),
                        row.get(LEDGER_ENTRY.AMOUNT),
                        row.get(LEDGER_ENTRY.REFERENCE),
                        row.get(LEDGER_ENTRY.REVERSES),
                        new Posting.Particulars(
                                Boolean.TRUE.equals(row.get(LEDGER_ENTRY.TAX_EXEMPT)),
                                row.get(LEDGER_ENTRY.SOLD_ON),
                                row.get(LEDGER_ENTRY.DUE_DATE),
                                row.get(LEDGER_ENTRY.BILL),
                                row.get(LEDGER_ENTRY.OTHER_CONTRACT),
                                row.get(LEDGER_ENTRY.ENTRY_GROUP))),
                row.get(LEDGER_ENTRY.AFTER_BILL),
                row.get(LEDGER_ENTRY.AT),
                new Author(row.get(LEDGER_ENTRY.ACTOR), row.get(LEDGER_ENTRY.REASON)));
    }
}
