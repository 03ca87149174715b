package org.ryokin.persistence.receivables;

import static org.ryokin.persistence.schema.Tables.DEBIT_ITEM;
import static org.ryokin.persistence.schema.Tables.DEBIT_REQUEST;
import static org.ryokin.persistence.schema.Tables.MANDATE;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.debit.DebitRequest;
import org.ryokin.application.debit.DebitStore;
import org.ryokin.application.debit.Mandate;
import org.ryokin.application.debit.MandateCodec;
import org.ryokin.application.document.Json;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.receivables.BankAccount;
import org.ryokin.persistence.storage.Copy;
import org.ryokin.persistence.storage.Sql;

@Singleton
final class PostgresDebits implements DebitStore {
    private static final String COLLECTED = DebitRequest.Result.COLLECTED.code();

    private final DSLContext sql;
    private final Json json;

    PostgresDebits(DSLContext sql, Json json) {
        this.sql = sql;
        this.json = json;
    }

    @Override
    public Map<String, Mandate> mandates(Collection<String> contracts) {
        return sql
                .select(MANDATE.CONTRACT_ID, MANDATE.CUSTOMER_NUMBER, MANDATE.ACCOUNT)
                .distinctOn(MANDATE.CONTRACT_ID)
                .from(MANDATE)
                .where(Sql.anyOf(MANDATE.CONTRACT_ID, contracts))
                .orderBy(MANDATE.CONTRACT_ID, MANDATE.ID.desc())
                .fetch()
                .stream()
                .filter(row -> row.value3() != null)
                .collect(Collectors.toMap(
                        row -> row.value1(), row -> new Mandate(row.value1(), row.value2(), account(row.value3()))));
    }

    @Override
    public Optional<String> customerNumber(String contract) {
        return sql.select(MANDATE.CUSTOMER_NUMBER)
                .from(MANDATE)
                .where(MANDATE.CONTRACT_ID.eq(contract))
                .orderBy(MANDATE.ID.desc())
                .limit(1)
                .fetchOptional(MANDATE.CUSTOMER_NUMBER);
    }

    @Override
    public Set<String> holders(String customerNumber) {
        return sql.select(MANDATE.CONTRACT_ID)
                .from(MANDATE)
                .where(MANDATE.CUSTOMER_NUMBER.eq(customerNumber))
                .fetchSet(MANDATE.CONTRACT_ID);
    }

    @Override
    public long countMandates() {
        return sql.select(DSL.coalesce(DSL.max(MANDATE.ID), 0L))
                .from(MANDATE)
                .fetchSingle()
                .value1();
    }

    @Override
    public void addMandate(
            String contract, String customerNumber, @Nullable BankAccount account, Instant at, Author author) {
        addHashedMandate(contract, customerNumber, account, at, author);
    }

    /** Accounts go in by COPY, so that no failed statement can put one in a log. */
    @Override
    public Optional<MandateCodec.Row> addHashedMandate(
            String contract, String customerNumber, @Nullable BankAccount account, Instant at, Author author) {
        MandateCodec.Row added = new MandateCodec.Row(
                Sql.nextIds(sql, MANDATE.ID, 1).get(0),
                contract,
                customerNumber,
                Sql.orNull(account, this::text),
                UUID.randomUUID().toString(),
                at,
                author);
        Copy.<MandateCodec.Row>into(MANDATE)
                .set(MANDATE.ID, MandateCodec.Row::id)
                .set(MANDATE.CONTRACT_ID, MandateCodec.Row::contractId)
                .set(MANDATE.CUSTOMER_NUMBER, MandateCodec.Row::customerNumber)
                .set(MANDATE.ACCOUNT, MandateCodec.Row::account)
                .set(MANDATE.SALT, MandateCodec.Row::salt)
                .set(MANDATE.AT, MandateCodec.Row::at)
                .set(MANDATE.ACTOR, row -> row.author().actor())
                .set(MANDATE.REASON, row -> row.author().reason())
                .write(sql, List.of(added));
        return Optional.of(added);
    }

    @Override
    public Set<String> beingDebited(Collection<String> contracts, YearMonth month) {
        return sql.select(DEBIT_ITEM.CONTRACT_ID)
                .from(DEBIT_ITEM)
                .where(
                        Sql.anyOf(DEBIT_ITEM.CONTRACT_ID, contracts),
                        DEBIT_ITEM.BILL_MONTH.eq(Sql.firstDay(month)),
                        DEBIT_ITEM.RESULT.isNull())
                .fetchSet(DEBIT_ITEM.CONTRACT_ID);
    }

    @Override
    public Map<String, BankAccount> lastCollected(Collection<String> contracts) {
        return sql.select(DEBIT_ITEM.CONTRACT_ID, DEBIT_ITEM.ACCOUNT)
                .distinctOn(DEBIT_ITEM.CONTRACT_ID)
                .from(DEBIT_ITEM)
                .where(Sql.anyOf(DEBIT_ITEM.CONTRACT_ID, contracts), DEBIT_ITEM.RESULT.eq(COLLECTED))
                .orderBy(DEBIT_ITEM.CONTRACT_ID, DEBIT_ITEM.REQUEST.desc())
                .fetchMap(row -> row.value1(), row -> account(row.value2()));
    }

    @Override
    public long add(DebitRequest request, List<DebitRequest.Item> items) {
        long id = sql.insertInto(DEBIT_REQUEST)
                .set(DEBIT_REQUEST.BILL_MONTH, Sql.firstDay(request.month()))
                .set(DEBIT_REQUEST.DEBIT_DATE, request.debitDate())
                .set(
                        DEBIT_REQUEST.COLLECTOR,
                        MandateCodec.write(request.collector()).text())
                .set(DEBIT_REQUEST.FINGERPRINT, request.fingerprint())
                .set(DEBIT_REQUEST.STATUS, request.status().code())
                .set(DEBIT_REQUEST.ITEMS, request.items())
                .set(DEBIT_REQUEST.AMOUNT, request.amount())
                .returningResult(DEBIT_REQUEST.ID)
                .fetchSingle()
                .value1();
        Copy.<DebitRequest.Item>into(DEBIT_ITEM)
                .set(DEBIT_ITEM.REQUEST, item -> id)
                .set(DEBIT_ITEM.CONTRACT_ID, item -> item.mandate().contractId())
                .set(DEBIT_ITEM.BILL_MONTH, item -> Sql.firstDay(request.month()))
                .set(DEBIT_ITEM.BILL, DebitRequest.Item::bill)
                .set(DEBIT_ITEM.AMOUNT, DebitRequest.Item::amount)
                .set(DEBIT_ITEM.CUSTOMER_NUMBER, item -> item.mandate().customerNumber())
                .set(DEBIT_ITEM.ACCOUNT, item -> text(item.mandate().account()))
                .set(DEBIT_ITEM.NEW_CODE, DebitRequest.Item::newCode)
                .write(sql, items);
        return id;
    }

    @Override
    public Optional<DebitRequest> find(long id) {
        return sql.selectFrom(DEBIT_REQUEST).where(DEBIT_REQUEST.ID.eq(id)).fetchOptional(this::request);
    }

    @Override
    public Optional<DebitRequest> find(String fingerprint) {
        return sql.selectFrom(DEBIT_REQUEST)
                .where(
                        DEBIT_REQUEST.FINGERPRINT.eq(fingerprint),
                        DEBIT_REQUEST.STATUS.ne(DebitRequest.Status.CANCELLED.code()))
                .fetchOptional(this::request);
    }

    @Override
    public List<DebitRequest> list(long after, int limit) {
        return sql.selectFrom(DEBIT_REQUEST)
                .where(DEBIT_REQUEST.ID.gt(after))
                .orderBy(DEBIT_REQUEST.ID)
                .limit(limit)
                .fetch(this::request);
    }

    @Override
    public List<DebitRequest.Item> items(long request, boolean failedOnly, String after, int limit) {
        return sql.selectFrom(DEBIT_ITEM)
                .where(
                        DEBIT_ITEM.REQUEST.eq(request),
                        DEBIT_ITEM.CONTRACT_ID.gt(after),
                        failedOnly ? DEBIT_ITEM.RESULT.ne(COLLECTED) : DSL.noCondition())
                .orderBy(DEBIT_ITEM.CONTRACT_ID)
                .limit(limit)
                .fetch(row -> new DebitRequest.Item(
                        new Mandate(
                                row.get(DEBIT_ITEM.CONTRACT_ID),
                                row.get(DEBIT_ITEM.CUSTOMER_NUMBER),
                                account(row.get(DEBIT_ITEM.ACCOUNT))),
                        row.get(DEBIT_ITEM.BILL),
                        row.get(DEBIT_ITEM.AMOUNT),
                        row.get(DEBIT_ITEM.NEW_CODE),
                        Sql.orNull(row.get(DEBIT_ITEM.RESULT), code -> Coded.parse(DebitRequest.Result.class, code))));
    }

    @Override
    public void close(long request, DebitRequest.Status status, Map<DebitRequest.Result, List<String>> results) {
        sql.update(DEBIT_REQUEST)
                .set(DEBIT_REQUEST.STATUS, status.code())
                .where(DEBIT_REQUEST.ID.eq(request))
                .execute();
        results.forEach((result, contracts) -> sql.update(DEBIT_ITEM)
                .set(DEBIT_ITEM.RESULT, result.code())
                .where(DEBIT_ITEM.REQUEST.eq(request), Sql.anyOf(DEBIT_ITEM.CONTRACT_ID, contracts))
                .execute());
    }

    private DebitRequest request(Record row) {
        return new DebitRequest(
                row.get(DEBIT_REQUEST.ID),
                YearMonth.from(row.get(DEBIT_REQUEST.BILL_MONTH)),
                row.get(DEBIT_REQUEST.DEBIT_DATE),
                StoredFields.read(json, row.get(DEBIT_REQUEST.COLLECTOR), MandateCodec::readCollector),
                row.get(DEBIT_REQUEST.FINGERPRINT),
                Coded.parse(DebitRequest.Status.class, row.get(DEBIT_REQUEST.STATUS)),
                row.get(DEBIT_REQUEST.ITEMS),
                row.get(DEBIT_REQUEST.AMOUNT));
    }

    private String text(BankAccount account) {
        return MandateCodec.write(account).text();
    }

    private BankAccount account(String text) {
        return StoredFields.read(json, text, MandateCodec::readAccount);
    }
}
