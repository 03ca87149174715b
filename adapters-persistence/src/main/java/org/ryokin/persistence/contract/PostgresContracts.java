package org.ryokin.persistence.contract;

import static java.util.Objects.requireNonNull;
import static org.ryokin.persistence.schema.Tables.CONTRACT;
import static org.ryokin.persistence.schema.Tables.CONTRACT_REVISION;
import static org.ryokin.persistence.schema.Tables.MONTH_STATE;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.calendar.CalendarStore;
import org.ryokin.application.contract.ContractCodec;
import org.ryokin.application.contract.ContractFilter;
import org.ryokin.application.contract.ContractRevision;
import org.ryokin.application.contract.ContractStore;
import org.ryokin.application.contract.FoundContract;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.document.Json;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.NameKey;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.persistence.storage.Copy;
import org.ryokin.persistence.storage.Failures;
import org.ryokin.persistence.storage.Locks;
import org.ryokin.persistence.storage.Sql;

@Singleton
final class PostgresContracts implements ContractStore {
    private static final Field<String> DOCUMENT = DSL.field(DSL.select(CONTRACT_REVISION.DOCUMENT)
            .from(CONTRACT_REVISION)
            .where(CONTRACT_REVISION.CONTRACT_ID.eq(CONTRACT.ID), CONTRACT_REVISION.REVISION.eq(CONTRACT.REVISION)));

    private final DSLContext sql;
    private final Json json;
    private final ChangeTimes changes;

    PostgresContracts(DSLContext sql, Json json, Transactions transactions) {
        this.sql = sql;
        this.json = json;
        this.changes = new ChangeTimes(sql, transactions);
    }

    @Override
    public List<StoredContract> find(Collection<String> ids) {
        return ids.isEmpty() ? List.of() : current(Sql.anyOf(CONTRACT.ID, ids), Integer.MAX_VALUE);
    }

    @Override
    public List<StoredContract> lock(Collection<String> ids) {
        Locks.keepReadingsStill(sql);
        // Read in a second statement, which sees what the last holder of the locks committed.
        Locks.contracts(sql, ids);
        return find(ids);
    }

    @Override
    public List<StoredContract> onSupplyPoints(Collection<SupplyPoint> points) {
        // OFFSET 0 keeps this an index lookup for each supply point, whatever the planner believes of a table being
        // loaded.
        List<String> ids = sql.resultQuery(
                        "select id from unnest({0}) as wanted(point), lateral (select id from contract where supply_point = wanted.point offset 0) as held",
                        DSL.val(points.stream().map(SupplyPoint::number).toArray(String[]::new)))
                .coerce(CONTRACT.ID)
                .fetch(CONTRACT.ID);
        return find(ids);
    }

    @Override
    public List<StoredContract> list(String after, @Nullable SupplyPoint point, int limit) {
        return current(
                CONTRACT.ID.gt(after).and(Sql.ifGiven(point, given -> CONTRACT.SUPPLY_POINT.eq(given.number()))),
                limit);
    }

    @Override
    public List<ContractRevision> history(Collection<String> ids) {
        return sql.selectFrom(CONTRACT_REVISION)
                .where(Sql.anyOf(CONTRACT_REVISION.CONTRACT_ID, ids))
                .orderBy(CONTRACT_REVISION.CONTRACT_ID, CONTRACT_REVISION.REVISION)
                .fetch(row -> ContractCodec.read(RevisionRows.row(row), json));
    }

    @Override
    public void add(List<ContractRevision> contracts) {
        addHashed(contracts);
    }

    @Override
    public Optional<String> addHashed(List<ContractRevision> contracts) {
        // An import has too many to lock each. If it meets another writer, one of them is told to try again.
        if (contracts.size() == 1) {
            Locks.claimSupplyPoint(sql, contracts.get(0).stored().contract().supplyPoint());
        }
        if (!contracts.isEmpty()) {
            List<StoredContract> stored =
                    contracts.stream().map(ContractRevision::stored).toList();
            long change = changes.open(contracts.get(0).at());
            guarded(() -> heads(change).write(sql, stored));
            PlanRows.add(sql, stored.stream().map(StoredContract::contract).toList());
        }
        return Optional.of(RevisionRows.write(sql, contracts));
    }

    @Override
    public void revise(ContractRevision revision) {
        reviseHashed(revision);
    }

    @Override
    public Optional<String> reviseHashed(ContractRevision revision) {
        Contract contract = revision.stored().contract();
        Locks.claimSupplyPoint(sql, contract.supplyPoint());
        find(List.of(contract.id())).forEach(old -> PlanRows.replace(sql, old.contract(), contract));
        long change = changes.open(revision.at());
        guarded(() -> sql.update(CONTRACT)
                .set(CONTRACT.REVISION, revision.stored().revision())
                .set(CONTRACT.SUPPLY_POINT, contract.supplyPoint().number())
                .set(CONTRACT.START_DATE, contract.start())
                .set(CONTRACT.END_DATE, contract.supply().end())
                .set(CONTRACT.NAME_KEY, NameKey.of(contract.customerName()))
                .set(CONTRACT.LAST_CHANGE, change)
                .where(CONTRACT.ID.eq(contract.id()))
                .execute());

        sql.update(MONTH_STATE)
                .set(MONTH_STATE.STALE, true)
                .where(MONTH_STATE.CONTRACT_ID.eq(contract.id()))
                .execute();
        return Optional.of(RevisionRows.write(sql, List.of(revision)));
    }

    @Override
    public Optional<String> restate(List<ContractRevision> revisions) {
        List<Contract> contracts =
                revisions.stream().map(one -> one.stored().contract()).toList();
        sql.execute(
                """
                update contract set revision = revision + 1, name_key = given.name_key, last_change = {2}
                from unnest({0}, {1}) as given (id, name_key) where contract.id = given.id and contract.id = any({0})
                """,
                DSL.val(contracts.stream().map(Contract::id).toArray(String[]::new)),
                DSL.val(contracts.stream()
                        .map(one -> NameKey.of(one.customerName()))
                        .toArray(String[]::new)),
                DSL.val(changes.open(revisions.get(0).at())));
        return Optional.of(RevisionRows.write(sql, revisions));
    }

    @Override
    public Supplier<List<AuditDraft>> reviseEach(
            List<ContractRevision> revisions, BiFunction<ContractRevision, Optional<String>, AuditDraft> entry) {
        Map<String, StoredContract> last = new HashMap<>();
        revisions.forEach(one -> last.put(one.stored().contract().id(), one.stored()));
        PlanRows.replace(
                sql,
                find(last.keySet()).stream().map(StoredContract::contract).toList(),
                id -> requireNonNull(last.get(id)).contract());
        long change = changes.open(revisions.get(0).at());
        // There are too many to lock each supply point. If they meet another writer, one of them is told to try again.
        guarded(() -> sql.execute(
                """
        update contract set revision = given.revision, end_date = given.end_date, last_change = {3}
        from unnest({0}, {1}, {2}::date[]) as given (id, revision, end_date) where contract.id = given.id and contract.id = any({0})
        """,
                DSL.val(last.keySet().toArray(String[]::new)),
                DSL.val(last.values().stream().map(StoredContract::revision).toArray(Integer[]::new)),
                DSL.val(last.values().stream()
                        .map(one -> Sql.orNull(one.contract().supply().end(), LocalDate::toString))
                        .toArray(String[]::new)),
                DSL.val(change)));
        sql.update(MONTH_STATE)
                .set(MONTH_STATE.STALE, true)
                .where(Sql.anyOf(MONTH_STATE.CONTRACT_ID, last.keySet()))
                .execute();
        List<String> hashes = RevisionRows.writeEach(sql, revisions);
        return ParkedEntries.park(
                sql,
                change,
                IntStream.range(0, revisions.size())
                        .mapToObj(i -> entry.apply(revisions.get(i), Optional.of(hashes.get(i))))
                        .toList());
    }

    @Override
    public CalendarStore calendars() {
        return new PostgresCalendars(sql);
    }

    @Override
    public List<FoundContract> matching(
            ContractFilter filter, LocalDate today, @Nullable Instant changedThrough, String after, int limit) {
        List<String> ids = ContractSieve.of(filter, today, changedThrough).keys(sql, after, limit);
        Field<Instant> changedAt = changedThrough == null ? DSL.castNull(Instant.class) : ContractSieve.CHANGED_AT;
        return sql.select(DOCUMENT, CONTRACT.REVISION, changedAt)
                .from(CONTRACT)
                .where(Sql.anyOf(CONTRACT.ID, ids))
                .orderBy(CONTRACT.ID)
                .fetch(row -> new FoundContract(stored(row.value1(), row.value2()), row.value3()));
    }

    @Override
    public Instant lastChange() {
        return changes.last();
    }

    private static Copy<StoredContract> heads(long change) {
        return Copy.<StoredContract>into(CONTRACT)
                .set(CONTRACT.ID, stored -> stored.contract().id())
                .set(CONTRACT.REVISION, StoredContract::revision)
                .set(
                        CONTRACT.SUPPLY_POINT,
                        stored -> stored.contract().supplyPoint().number())
                .set(CONTRACT.START_DATE, stored -> stored.contract().start())
                .set(CONTRACT.END_DATE, stored -> stored.contract().supply().end())
                .set(CONTRACT.NAME_KEY, stored -> NameKey.of(stored.contract().customerName()))
                .set(CONTRACT.LAST_CHANGE, stored -> change);
    }

    private List<StoredContract> current(Condition condition, int limit) {
        return sql.select(DOCUMENT, CONTRACT.REVISION)
                .from(CONTRACT)
                .where(condition)
                .orderBy(CONTRACT.ID)
                .limit(limit)
                .fetch(row -> stored(row.value1(), row.value2()));
    }

    private StoredContract stored(String document, int revision) {
        return new StoredContract(ContractCodec.readDocument(document, json), revision);
    }

    /** The application looks before it writes. These are the races that only the constraints can see. */
    private static void guarded(Runnable write) {
        try {
            write.run();
        } catch (DataAccessException failure) {
            throw switch (Failures.sqlState(failure)) {
                case "23505" ->
                    Refusal.of(
                            ErrorCode.CONTRACT_EXISTS,
                            "同じ契約番号の契約が、たった今登録されました。",
                            "A contract with the same id has just been stored.");
                case "23P01" ->
                    Refusal.of(
                            ErrorCode.SUPPLY_POINT_TAKEN,
                            "同じ供給地点・期間の契約が、たった今登録されました。",
                            "Another contract has just taken the supply point on some of these days.");
                default -> failure;
            };
        }
    }

    @Override
    public List<StoredContract> search(String text, String after, int limit) {
        return current(
                CONTRACT.ID
                        .gt(after)
                        .andExists(DSL.selectOne()
                                .from(CONTRACT_REVISION)
                                .where(
                                        CONTRACT_REVISION.CONTRACT_ID.eq(CONTRACT.ID),
                                        CONTRACT_REVISION.REVISION.eq(CONTRACT.REVISION),
                                        CONTRACT_REVISION.DOCUMENT.containsIgnoreCase(text))),
                limit);
    }
}
