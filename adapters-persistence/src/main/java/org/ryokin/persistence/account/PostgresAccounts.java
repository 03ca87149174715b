package org.ryokin.persistence.account;

import static java.util.stream.Collectors.toMap;
import static org.ryokin.persistence.account.AccountRows.array;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jooq.DSLContext;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.ryokin.application.account.AccountBook;
import org.ryokin.application.account.AccountRef;
import org.ryokin.application.account.AccountRevision;
import org.ryokin.application.account.AccountStore;
import org.ryokin.application.document.Json;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.account.Placement;

/** Each lookup is lateral and has OFFSET 0, which keeps it on its index whatever the planner believes of a table being loaded. */
@Singleton
final class PostgresAccounts implements AccountStore {
    private static final String LAST_REVISIONS = """
            unnest({0}) as wanted (id), lateral (
                select * from account_revision where account_id = wanted.id order by revision desc limit 1) as account_revision
            """;
    private static final String GIVEN_REVISIONS = """
            unnest({0}, {1}) as wanted (id, number), lateral (
                select * from account_revision where account_id = wanted.id and revision = number offset 0) as account_revision
            """;
    private static final String PLACEMENTS = """
            select contract_id, account_id,
                (select details from site_address where (contract_id, revision) = (last.contract_id, last.revision))
            from unnest({0}) as wanted (id), lateral (
                select * from placement where contract_id = wanted.id order by revision desc limit 1) as last
            """;
    private static final String CONTRACTS = """
            select wanted.id, contract_id from unnest({0}) as wanted (id), lateral (
                select contract_id from current_placement where account_id = wanted.id
                union
                select id from contract
                where id = wanted.id and not exists (select from placement where contract_id = wanted.id)) as member
            order by contract_id
            """;
    private static final String OWN_NAMES = """
            select wanted.id, name from unnest({0}) as wanted (id), lateral (
                select document::json ->> 'customerName' as name from contract_revision
                where contract_id = wanted.id order by revision desc limit 1) as last
            where (select bool_or(account_id = contract_id) or min(revision) > 1 from placement where contract_id = wanted.id) is not false
            """;

    private final DSLContext sql;
    private final Json json;

    PostgresAccounts(DSLContext sql, Json json) {
        this.sql = sql;
        this.json = json;
    }

    @Override
    public Map<String, Account> find(Collection<String> ids) {
        return ids.isEmpty()
                ? Map.of()
                : revisions(DSL.table(LAST_REVISIONS, array(ids))).stream()
                        .map(AccountRevision::account)
                        .collect(toMap(Account::id, account -> account));
    }

    @Override
    public Map<AccountRef, Account> at(Collection<AccountRef> revisions) {
        List<AccountRef> wanted = revisions.stream().distinct().toList();
        Table<?> rows = DSL.table(
                GIVEN_REVISIONS,
                DSL.val(wanted.stream().map(AccountRef::id).toArray(String[]::new)),
                DSL.val(wanted.stream().map(AccountRef::revision).toArray(Integer[]::new)));
        return revisions(rows).stream()
                .map(AccountRevision::account)
                .collect(toMap(AccountRef::of, account -> account));
    }

    @Override
    public Map<String, Placement> placements(Collection<String> contracts) {
        return sql
                .resultQuery(PLACEMENTS, array(contracts))
                .fetch(row ->
                        new Placement(row.get(0, String.class), row.get(1, String.class), row.get(2, String.class)))
                .stream()
                .collect(toMap(Placement::contractId, placement -> placement));
    }

    @Override
    public Map<String, List<String>> contractsOf(Collection<String> accounts) {
        return sql.resultQuery(CONTRACTS, array(accounts))
                .fetchGroups(row -> row.get(0, String.class), row -> row.get(1, String.class));
    }

    @Override
    public Map<String, String> ownNames(Collection<String> contracts) {
        return contracts.isEmpty()
                ? Map.of()
                : sql.resultQuery(OWN_NAMES, array(contracts))
                        .fetchMap(row -> row.get(0, String.class), row -> row.get(1, String.class));
    }

    @Override
    public AccountBook book() {
        return new PostgresAccountBook(sql, json);
    }

    private List<AccountRevision> revisions(Table<?> rows) {
        return AccountRows.read(sql, rows, DSL.noCondition(), json);
    }
}
