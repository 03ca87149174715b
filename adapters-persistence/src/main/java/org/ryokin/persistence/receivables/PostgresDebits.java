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
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.debit.Debit;
import org.ryokin.application.debit.DebitBook;
import org.ryokin.application.debit.DebitOrder;
import org.ryokin.application.debit.DebitRequest;
import org.ryokin.application.debit.DebitStore;
import org.ryokin.application.debit.Mandate;
import org.ryokin.application.debit.MandateCodec;
import org.ryokin.application.document.Json;
import org.ryokin.domain.debit.Ask;
import org.ryokin.domain.receivables.BankAccount;
import org.ryokin.persistence.storage.Copy;
import org.ryokin.persistence.storage.Sql;

@Singleton
final class PostgresDebits implements DebitStore {
    private static final String COLLECTED = DebitRequest.Result.COLLECTED.code();

    private final DSLContext sql;
    private final DebitRows rows;
    private final DebitBook book;

    PostgresDebits(DSLContext sql, Json json) {
        this.sql = sql;
        this.rows = new DebitRows(json);
        this.book = new PostgresDebitBook(sql, rows);
    }

    @Override
    public DebitBook book() {
        return book;
    }

    @Override
    public Map<String, Mandate> mandates(Collection<String> contracts) {
        return book.held(contracts).values().stream()
                .map(DebitBook.Held::mandate)
                .collect(Collectors.toMap(Mandate::contractId, mandate -> mandate));
    }

    @Override
    public boolean isVoid(String contract) {
        return !book.voidMandates(List.of(contract)).isEmpty();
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
        return book.underWay(contracts).values().stream()
                .flatMap(List::stream)
                .filter(debit -> debit.ask().has(month))
                .map(Debit::contractId)
                .collect(Collectors.toSet());
    }

    @Override
    public Map<String, BankAccount> lastCollected(Collection<String> contracts) {
        return sql.select(DEBIT_ITEM.CONTRACT_ID, DEBIT_ITEM.ACCOUNT)
                .distinctOn(DEBIT_ITEM.CONTRACT_ID)
                .from(DEBIT_ITEM)
                .join(DEBIT_REQUEST)
                .on(DEBIT_REQUEST.ID.eq(DEBIT_ITEM.REQUEST))
                .where(Sql.anyOf(DEBIT_ITEM.CONTRACT_ID, contracts), DEBIT_ITEM.RESULT.eq(COLLECTED))
                .orderBy(DEBIT_ITEM.CONTRACT_ID, DEBIT_REQUEST.DEBIT_DATE.desc(), DEBIT_ITEM.REQUEST.desc())
                .fetchMap(row -> row.value1(), row -> rows.account(row.value2()));
    }

    /** Each item is taken to ask for its bill alone. */
    @Override
    public long add(DebitRequest request, List<DebitRequest.Item> items) {
        YearMonth month = request.month();
        long id = book.open(new DebitOrder(month, request.debitDate(), false), request.collector());
        book.update(new DebitRequest(
                id,
                month,
                request.debitDate(),
                request.collector(),
                request.fingerprint(),
                request.status(),
                request.items(),
                request.amount()));
        book.add(items.stream()
                .map(item -> new Debit(
                        id,
                        month,
                        request.debitDate(),
                        true,
                        item,
                        new Ask(List.of(new Ask.Share(month, item.amount())), List.of(item.bill()), null, item.bill()),
                        0,
                        false))
                .toList());
        return id;
    }

    @Override
    public Optional<DebitRequest> find(long id) {
        return sql.selectFrom(DEBIT_REQUEST).where(DEBIT_REQUEST.ID.eq(id)).fetchOptional(rows::request);
    }

    @Override
    public Optional<DebitRequest> find(String fingerprint) {
        return book.withFingerprint(fingerprint).stream()
                .filter(request -> request.status() != DebitRequest.Status.CANCELLED)
                .reduce((earlier, later) -> later);
    }

    @Override
    public List<DebitRequest> list(long after, int limit) {
        return sql.selectFrom(DEBIT_REQUEST)
                .where(DEBIT_REQUEST.ID.gt(after))
                .orderBy(DEBIT_REQUEST.ID)
                .limit(limit)
                .fetch(rows::request);
    }

    @Override
    public List<DebitRequest.Item> items(long request, boolean failedOnly, String after, int limit) {
        return book.debits(request, failedOnly, after, limit).stream()
                .map(Debit::item)
                .toList();
    }

    @Override
    public void close(long request, DebitRequest.Status status, Map<DebitRequest.Result, List<String>> results) {
        sql.update(DEBIT_REQUEST)
                .set(DEBIT_REQUEST.STATUS, status.code())
                .where(DEBIT_REQUEST.ID.eq(request))
                .execute();
        results.forEach((result, contracts) -> book.answer(request, result, contracts));
    }

    private String text(BankAccount account) {
        return MandateCodec.write(account).text();
    }
}
