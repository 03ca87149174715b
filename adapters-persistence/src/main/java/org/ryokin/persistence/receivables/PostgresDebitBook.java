package org.ryokin.persistence.receivables;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.ryokin.persistence.schema.Tables.DEBIT_ITEM;
import static org.ryokin.persistence.schema.Tables.DEBIT_OMISSION;
import static org.ryokin.persistence.schema.Tables.DEBIT_REQUEST;
import static org.ryokin.persistence.schema.Tables.MANDATE;
import static org.ryokin.persistence.schema.Tables.MONTH_STATE;
import static org.ryokin.persistence.schema.Tables.UNINVOICED_BILL;

import java.time.MonthDay;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.SelectConditionStep;
import org.jooq.impl.DSL;
import org.ryokin.application.debit.Collector;
import org.ryokin.application.debit.Debit;
import org.ryokin.application.debit.DebitBook;
import org.ryokin.application.debit.DebitOrder;
import org.ryokin.application.debit.DebitRequest;
import org.ryokin.application.debit.Mandate;
import org.ryokin.application.debit.MandateCodec;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.debit.Omission;
import org.ryokin.persistence.storage.Copy;
import org.ryokin.persistence.storage.Sql;

final class PostgresDebitBook implements DebitBook {
    /** Spelt as in the partial index that serves it. */
    private static final Condition FAILED =
            DSL.condition("debit_item.result <> 'collected' and not debit_item.withdrawn");

    private static final Condition MAY_BE_UNPAID = DSL.condition("""
            (exists (select from unpaid_bill where contract_id = debit_item.contract_id and number = any(debit_item.bills) offset 0)
             or exists (select from open_ledger where contract_id = debit_item.contract_id and other_debts offset 0))
            and not exists (select from debit_item as later
                            where later.contract_id = debit_item.contract_id and later.request > debit_item.request
                              and later.result <> 'collected' and not later.withdrawn
                              and later.share_months @> debit_item.share_months offset 0)
            """);

    /** Results come in any order, so the one that counts is that of the latest day. */
    private static final String VOID_MANDATES = """
            select contract_id
            from (select distinct on (contract_id) contract_id, id from mandate where {0} order by contract_id, id desc) as held,
                lateral (select result from debit_item join debit_request on debit_request.id = request
                         where contract_id = held.contract_id and mandate = held.id and result <> 'stopped-by-collector'
                         order by debit_date desc, request desc limit 1) as answer
            where result in ('no-account', 'no-mandate')
            """;

    private final DSLContext sql;
    private final DebitRows rows;

    PostgresDebitBook(DSLContext sql, DebitRows rows) {
        this.sql = sql;
        this.rows = rows;
    }

    @Override
    public List<String> mandated(String after, int limit) {
        return sql.selectDistinct(MANDATE.CONTRACT_ID)
                .from(MANDATE)
                .where(MANDATE.CONTRACT_ID.gt(after))
                .orderBy(MANDATE.CONTRACT_ID)
                .limit(limit)
                .fetch(MANDATE.CONTRACT_ID);
    }

    @Override
    public Map<String, Held> held(Collection<String> contracts) {
        return sql
                .select(MANDATE.CONTRACT_ID, MANDATE.CUSTOMER_NUMBER, MANDATE.ACCOUNT, MANDATE.ID)
                .distinctOn(MANDATE.CONTRACT_ID)
                .from(MANDATE)
                .where(Sql.anyOf(MANDATE.CONTRACT_ID, contracts))
                .orderBy(MANDATE.CONTRACT_ID, MANDATE.ID.desc())
                .fetch()
                .stream()
                .filter(row -> row.value3() != null)
                .collect(toMap(
                        row -> row.value1(),
                        row -> new Held(
                                row.value4(), new Mandate(row.value1(), row.value2(), rows.account(row.value3())))));
    }

    @Override
    public Set<String> voidMandates(Collection<String> contracts) {
        return sql.resultQuery(VOID_MANDATES, Sql.anyOf(MANDATE.CONTRACT_ID, contracts))
                .fetchSet(0, String.class);
    }

    @Override
    public Set<String> correctionsWaiting(Collection<String> contracts) {
        return sql.select(MONTH_STATE.CONTRACT_ID)
                .from(MONTH_STATE)
                .where(
                        Sql.anyOf(MONTH_STATE.CONTRACT_ID, contracts),
                        MONTH_STATE.LIVE_BILL.isNotNull(),
                        DSL.condition(MONTH_STATE.STALE).or(MONTH_STATE.PENDING_CODE.isNotNull()))
                .fetchSet(MONTH_STATE.CONTRACT_ID);
    }

    @Override
    public Map<String, Set<YearMonth>> uninvoiced(Collection<String> contracts) {
        return sql
                .select(UNINVOICED_BILL.CONTRACT_ID, UNINVOICED_BILL.BILL_MONTH)
                .from(UNINVOICED_BILL)
                .where(Sql.anyOf(UNINVOICED_BILL.CONTRACT_ID, contracts))
                .fetch()
                .stream()
                .collect(groupingBy(row -> row.value1(), mapping(row -> YearMonth.from(row.value2()), toSet())));
    }

    @Override
    public Map<String, List<Debit>> underWay(Collection<String> contracts) {
        return debits(Sql.anyOf(DEBIT_ITEM.CONTRACT_ID, contracts), DEBIT_ITEM.RESULT.isNull())
                .orderBy(DEBIT_REQUEST.DEBIT_DATE, DEBIT_ITEM.REQUEST)
                .fetchGroups(DEBIT_ITEM.CONTRACT_ID, rows::debit);
    }

    @Override
    public long open(DebitOrder order, Collector collector) {
        return sql.insertInto(DEBIT_REQUEST)
                .set(DEBIT_REQUEST.BILL_MONTH, Sql.firstDay(order.month()))
                .set(DEBIT_REQUEST.DEBIT_DATE, order.day())
                .set(DEBIT_REQUEST.COLLECTOR, MandateCodec.write(collector).text())
                .set(DEBIT_REQUEST.FINGERPRINT, "")
                .set(DEBIT_REQUEST.STATUS, DebitRequest.Status.OPEN.code())
                .set(DEBIT_REQUEST.ITEMS, 0)
                .set(DEBIT_REQUEST.AMOUNT, 0L)
                .set(DEBIT_REQUEST.ARREARS, order.arrears())
                .set(DEBIT_REQUEST.FETCHED, false)
                .returningResult(DEBIT_REQUEST.ID)
                .fetchSingle()
                .value1();
    }

    @Override
    public void update(DebitRequest request) {
        sql.update(DEBIT_REQUEST)
                .set(DEBIT_REQUEST.FINGERPRINT, request.fingerprint())
                .set(DEBIT_REQUEST.STATUS, request.status().code())
                .set(DEBIT_REQUEST.ITEMS, request.items())
                .set(DEBIT_REQUEST.AMOUNT, request.amount())
                .set(DEBIT_REQUEST.FETCHED, request.fetched())
                .where(DEBIT_REQUEST.ID.eq(request.id()))
                .execute();
    }

    @Override
    public List<DebitRequest> withFingerprint(String fingerprint) {
        return sql.selectFrom(DEBIT_REQUEST)
                .where(DEBIT_REQUEST.FINGERPRINT.eq(fingerprint))
                .orderBy(DEBIT_REQUEST.ID)
                .fetch(rows::request);
    }

    @Override
    public List<DebitRequest> on(MonthDay day) {
        return sql.selectFrom(DEBIT_REQUEST)
                .where(
                        DSL.month(DEBIT_REQUEST.DEBIT_DATE).eq(day.getMonthValue()),
                        DSL.day(DEBIT_REQUEST.DEBIT_DATE).eq(day.getDayOfMonth()))
                .orderBy(DEBIT_REQUEST.ID)
                .fetch(rows::request);
    }

    @Override
    public void add(List<Debit> debits) {
        DebitRows.COPY.write(sql, debits);
    }

    @Override
    public void remove(long request, Collection<String> contracts) {
        sql.deleteFrom(DEBIT_ITEM).where(among(request, contracts)).execute();
    }

    @Override
    public void withdraw(long request, Collection<String> contracts) {
        sql.update(DEBIT_ITEM)
                .set(DEBIT_ITEM.RESULT, DebitRequest.Result.STOPPED_BY_COLLECTOR.code())
                .set(DEBIT_ITEM.WITHDRAWN, true)
                .where(among(request, contracts))
                .execute();
    }

    @Override
    public void answer(long request, DebitRequest.Result result, Collection<String> contracts) {
        sql.update(DEBIT_ITEM)
                .set(DEBIT_ITEM.RESULT, result.code())
                .where(among(request, contracts))
                .execute();
    }

    @Override
    public List<Debit> debits(long request, boolean failedOnly, String after, int limit) {
        return debits(
                        DEBIT_ITEM.REQUEST.eq(request),
                        DEBIT_ITEM.CONTRACT_ID.gt(after),
                        failedOnly ? DEBIT_ITEM.RESULT.ne(DebitRequest.Result.COLLECTED.code()) : DSL.noCondition())
                .orderBy(DEBIT_ITEM.CONTRACT_ID)
                .limit(limit)
                .fetch(rows::debit);
    }

    @Override
    public Optional<Debit> debit(long request, String contract) {
        return debits(among(request, List.of(contract))).fetchOptional(rows::debit);
    }

    @Override
    public List<String> contracts(Collection<Long> requests, String after, int limit) {
        return requests.stream()
                .flatMap(request -> sql
                        .select(DEBIT_ITEM.CONTRACT_ID)
                        .from(DEBIT_ITEM)
                        .where(DEBIT_ITEM.REQUEST.eq(request), DEBIT_ITEM.CONTRACT_ID.gt(after))
                        .orderBy(DEBIT_ITEM.CONTRACT_ID)
                        .limit(limit)
                        .fetch(DEBIT_ITEM.CONTRACT_ID)
                        .stream())
                .distinct()
                .sorted()
                .limit(limit)
                .toList();
    }

    @Override
    public List<Debit> history(String contract, long beforeRequest, int limit) {
        return debits(DEBIT_ITEM.CONTRACT_ID.eq(contract), DEBIT_ITEM.REQUEST.lt(beforeRequest))
                .orderBy(DEBIT_ITEM.REQUEST.desc())
                .limit(limit)
                .fetch(rows::debit);
    }

    @Override
    public List<Debit> failures(long afterRequest, String afterContract, int limit) {
        return debits(
                        FAILED,
                        DSL.row(DEBIT_ITEM.REQUEST, DEBIT_ITEM.CONTRACT_ID).gt(afterRequest, afterContract),
                        MAY_BE_UNPAID)
                .orderBy(DEBIT_ITEM.REQUEST, DEBIT_ITEM.CONTRACT_ID)
                .limit(limit)
                .fetch(rows::debit);
    }

    @Override
    public void omit(long request, List<Omission> omissions) {
        Copy.<Omission>into(DEBIT_OMISSION)
                .set(DEBIT_OMISSION.REQUEST, one -> request)
                .set(DEBIT_OMISSION.CONTRACT_ID, Omission::contractId)
                .set(DEBIT_OMISSION.REASON, one -> one.reason().code())
                .set(DEBIT_OMISSION.AMOUNT, Omission::yen)
                .write(sql, omissions);
    }

    @Override
    public List<Omission> omissions(long request, String afterContract, String afterReason, int limit) {
        return sql.selectFrom(DEBIT_OMISSION)
                .where(
                        DEBIT_OMISSION.REQUEST.eq(request),
                        DSL.row(DEBIT_OMISSION.CONTRACT_ID, DEBIT_OMISSION.REASON)
                                .gt(afterContract, afterReason))
                .orderBy(DEBIT_OMISSION.CONTRACT_ID, DEBIT_OMISSION.REASON)
                .limit(limit)
                .fetch(row -> new Omission(
                        row.get(DEBIT_OMISSION.CONTRACT_ID),
                        Coded.parse(Omission.Reason.class, row.get(DEBIT_OMISSION.REASON)),
                        row.get(DEBIT_OMISSION.AMOUNT)));
    }

    private SelectConditionStep<Record> debits(Condition... conditions) {
        return sql.select(DEBIT_ITEM.fields())
                .select(DEBIT_REQUEST.DEBIT_DATE, DEBIT_REQUEST.FETCHED)
                .from(DEBIT_ITEM)
                .join(DEBIT_REQUEST)
                .on(DEBIT_REQUEST.ID.eq(DEBIT_ITEM.REQUEST))
                .where(conditions);
    }

    private static Condition among(long request, Collection<String> contracts) {
        return DEBIT_ITEM.REQUEST.eq(request).and(Sql.anyOf(DEBIT_ITEM.CONTRACT_ID, contracts));
    }
}
