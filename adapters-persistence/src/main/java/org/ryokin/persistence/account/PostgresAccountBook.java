package org.ryokin.persistence.account;

import static org.ryokin.persistence.account.AccountRows.array;
import static org.ryokin.persistence.schema.Tables.ACCOUNT;
import static org.ryokin.persistence.schema.Tables.ACCOUNT_REVISION;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.account.AccountBook;
import org.ryokin.application.account.AccountRevision;
import org.ryokin.application.account.ErasureStore;
import org.ryokin.application.account.PlacementRevision;
import org.ryokin.application.contract.ContractFilter;
import org.ryokin.application.document.Json;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.account.Placement;
import org.ryokin.domain.account.SearchKeys;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.persistence.storage.Copy;
import org.ryokin.persistence.storage.Failures;
import org.ryokin.persistence.storage.NameGrams;
import org.ryokin.persistence.storage.Sql;

record PostgresAccountBook(DSLContext sql, Json json) implements AccountBook {
    private static final String ALL = """
            (select id from account where id > {0} order by id limit {1})
            union
            (select id from contract
             where id > {0} and id = coalesce(
                 (select account_id from placement where contract_id = contract.id order by revision desc limit 1), id)
             order by id limit {1})
            order by id limit {1}
            """;

    /** OFFSET 0 keeps each part on the indexes of what is searched, and off that of the order. */
    private static final String FOUND = """
            select id from (
                (select id from account
                 where (name_grams(name_key) @> {2}::text[] and strpos(name_key, {3}) > 0)
                     or id = any({4}) or phone_key = {6} or email_key = {7} or payer_key = {8}
                 offset 0)
                union
                (select coalesce((select account_id from placement where contract_id = contract.id order by revision desc limit 1), id)
                 from contract
                 where (name_grams(name_key) @> {2}::text[] and strpos(name_key, {3}) > 0) or id = any({4}) or supply_point = {5}
                 offset 0)) as found
            where id > {0} order by id limit {1}
            """;

    private static final String PLACEMENT_HISTORY = """
            select contract_id, account_id,
                (select details from site_address where (contract_id, revision) = (held.contract_id, held.revision)), revision, erases
            from unnest({0}) as wanted (id), lateral (select * from placement where contract_id = wanted.id offset 0) as held
            order by revision
            """;
    private static final String UNOPENED = """
            select distinct account_id from placement
            where account_id > {0} and account_id <> contract_id
                and not exists (select from account where id = placement.account_id offset 0)
            order by account_id limit {1}
            """;

    @Override
    public List<String> search(ContractFilter.@Nullable Words words, String after, int limit) {
        if (words == null) {
            return sql.resultQuery(ALL, DSL.val(after), DSL.val(limit)).fetch(0, String.class);
        }
        return sql.resultQuery(
                        FOUND,
                        DSL.val(after),
                        DSL.val(limit),
                        DSL.val(NameGrams.of(words.nameKey())),
                        DSL.val(words.nameKey()),
                        array(words.ids()),
                        DSL.val(words.supplyPoint()),
                        DSL.val(SearchKeys.phone(words.typed())),
                        DSL.val(SearchKeys.email(words.typed())),
                        DSL.val(SearchKeys.payerCode(words.typed())))
                .fetch(0, String.class);
    }

    @Override
    public List<AccountRevision> history(String id) {
        return AccountRows.read(sql, ACCOUNT_REVISION, ACCOUNT_REVISION.ACCOUNT_ID.eq(id), json);
    }

    @Override
    public List<PlacementRevision> placementHistory(Collection<String> contracts) {
        return sql.resultQuery(PLACEMENT_HISTORY, array(contracts))
                .fetch(row -> new PlacementRevision(
                        new Placement(row.get(0, String.class), row.get(1, String.class), row.get(2, String.class)),
                        row.get(3, Integer.class),
                        row.get(4, Boolean.class)));
    }

    @Override
    public Map<String, String> payers(Collection<String> payerKeys) {
        return sql.select(ACCOUNT.PAYER_KEY, ACCOUNT.ID)
                .from(ACCOUNT)
                .where(Sql.anyOf(ACCOUNT.PAYER_KEY, payerKeys))
                .fetchMap(ACCOUNT.PAYER_KEY, ACCOUNT.ID);
    }

    @Override
    public void lock(Collection<String> ids) {
        sql.fetch(
                "select count(*) from ({0}) as locked",
                DSL.selectOne()
                        .from(ACCOUNT)
                        .where(Sql.anyOf(ACCOUNT.ID, ids))
                        .orderBy(ACCOUNT.ID)
                        .forNoKeyUpdate());
    }

    @Override
    public String add(List<AccountRevision> revisions) {
        Map<Boolean, List<Account>> byNew = revisions.stream()
                .map(AccountRevision::account)
                .collect(Collectors.partitioningBy(account -> account.revision() == 1));
        try {
            update(byNew.getOrDefault(false, List.of()));
            Copy.<Account>into(ACCOUNT)
                    .set(ACCOUNT.ID, Account::id)
                    .set(ACCOUNT.REVISION, Account::revision)
                    .set(ACCOUNT.NAME_KEY, SearchKeys::names)
                    .set(ACCOUNT.PHONE_KEY, PostgresAccountBook::phoneKey)
                    .set(ACCOUNT.EMAIL_KEY, PostgresAccountBook::emailKey)
                    .set(ACCOUNT.PAYER_KEY, PostgresAccountBook::payerKey)
                    .write(sql, byNew.getOrDefault(true, List.of()));
            return AccountRows.writeAccounts(sql, revisions);
        } catch (DataAccessException failure) {
            throw Failures.sqlState(failure).equals("23505")
                    ? Refusal.of(
                            ErrorCode.ACCOUNT_EXISTS,
                            "同じ番号か振込依頼人コードのアカウントが、たった今登録されました。",
                            "An account with the same id or payer code has just been stored.")
                    : failure;
        }
    }

    @Override
    public String place(List<PlacementRevision> placements) {
        return AccountRows.writePlacements(sql, placements);
    }

    @Override
    public List<String> unopened(String after, int limit) {
        return sql.resultQuery(UNOPENED, DSL.val(after), DSL.val(limit)).fetch(0, String.class);
    }

    @Override
    public ErasureStore erasure() {
        return new PostgresErasure(sql, json);
    }

    private void update(List<Account> accounts) {
        if (!accounts.isEmpty()) {
            sql.execute(
                    """
                    update account
                    set revision = account.revision + 1, name_key = given.name_key, phone_key = given.phone_key,
                        email_key = given.email_key, payer_key = given.payer_key
                    from unnest({0}, {1}, {2}, {3}, {4}) as given (id, name_key, phone_key, email_key, payer_key)
                    where account.id = given.id and account.id = any({0})
                    """,
                    column(accounts, Account::id),
                    column(accounts, SearchKeys::names),
                    column(accounts, PostgresAccountBook::phoneKey),
                    column(accounts, PostgresAccountBook::emailKey),
                    column(accounts, PostgresAccountBook::payerKey));
        }
    }

    private static Field<String[]> column(List<Account> accounts, Copy.Column<Account, String> value) {
        return DSL.val(accounts.stream().map(value::of).toArray(String[]::new));
    }

    private static @Nullable String phoneKey(Account account) {
        return Sql.orNull(account.contact().phone(), SearchKeys::phone);
    }

    private static @Nullable String emailKey(Account account) {
        return Sql.orNull(account.contact().email(), SearchKeys::email);
    }

    private static @Nullable String payerKey(Account account) {
        return Sql.orNull(account.payerCode(), SearchKeys::payerCode);
    }
}
