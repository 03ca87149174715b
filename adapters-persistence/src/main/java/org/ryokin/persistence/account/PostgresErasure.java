package org.ryokin.persistence.account;

import static org.ryokin.persistence.schema.Tables.ACCOUNT_CONTACT;
import static org.ryokin.persistence.schema.Tables.DEBIT_ITEM;
import static org.ryokin.persistence.schema.Tables.DEBIT_REQUEST;
import static org.ryokin.persistence.schema.Tables.JOB;
import static org.ryokin.persistence.schema.Tables.JOB_CHUNK;
import static org.ryokin.persistence.schema.Tables.JOB_ORDER;
import static org.ryokin.persistence.schema.Tables.JOB_UPLOAD;
import static org.ryokin.persistence.schema.Tables.MANDATE;
import static org.ryokin.persistence.schema.Tables.SITE_ADDRESS;
import static org.ryokin.persistence.schema.Tables.UNINVOICED_BILL;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.ryokin.application.account.ErasureStore;
import org.ryokin.application.debit.DebitRequest;
import org.ryokin.application.debit.MandateCodec;
import org.ryokin.application.document.Json;
import org.ryokin.application.files.JobKind;
import org.ryokin.persistence.storage.Sql;

/** Every table that can hold a customer's contact or bank details. A migration that adds one also adds it here. */
record PostgresErasure(DSLContext sql, Json json) implements ErasureStore {
    private static final String BLANK_ACCOUNT =
            MandateCodec.write(MandateCodec.ERASED).text();

    /** Their files may be packed, and their faults quote values that were never stored, so they cannot be searched. */
    private static final Condition PERSONAL = Sql.anyOf(
            JOB.KIND,
            Stream.of(
                            JobKind.ACCOUNTS,
                            JobKind.CONTRACTS,
                            JobKind.DEBIT_RESULTS,
                            JobKind.ACCOUNTS_EXPORT,
                            JobKind.CONTRACTS_EXPORT)
                    .map(JobKind::code)
                    .toList());

    private static final Condition HAS_RESULT = PERSONAL.and(DSL.condition(
            "cardinality({0}) > 0 or {1} ~ {2}",
            JOB.OUTPUTS, JOB.OUTCOME, DSL.val("\"(faults|warnings|problems)\": ?\\[\\{")));

    @Override
    public Copies copies(String account, Collection<String> contracts) {
        return new Copies(
                sql.fetchCount(ACCOUNT_CONTACT, ACCOUNT_CONTACT.ACCOUNT_ID.eq(account)),
                sql.fetchCount(SITE_ADDRESS, Sql.anyOf(SITE_ADDRESS.CONTRACT_ID, contracts)),
                sql.fetchCount(MANDATE, mandates(contracts)),
                sql.fetchCount(DEBIT_ITEM, debits(contracts)),
                sql.fetchCount(JOB, HAS_RESULT));
    }

    @Override
    public List<Long> openDebitRequests(Collection<String> contracts) {
        return sql.selectDistinct(DEBIT_REQUEST.ID)
                .from(DEBIT_ITEM.join(DEBIT_REQUEST).on(DEBIT_REQUEST.ID.eq(DEBIT_ITEM.REQUEST)))
                .where(
                        Sql.anyOf(DEBIT_ITEM.CONTRACT_ID, contracts),
                        DEBIT_REQUEST.STATUS.eq(DebitRequest.Status.OPEN.code()))
                .orderBy(DEBIT_REQUEST.ID)
                .fetch(DEBIT_REQUEST.ID);
    }

    @Override
    public List<Long> uninvoicedBills(Collection<String> contracts) {
        return sql.select(UNINVOICED_BILL.NUMBER)
                .from(UNINVOICED_BILL)
                .where(Sql.anyOf(UNINVOICED_BILL.CONTRACT_ID, contracts))
                .fetch(UNINVOICED_BILL.NUMBER);
    }

    @Override
    public List<Long> openJobs() {
        return sql.select(JOB.ID)
                .from(JOB_ORDER.join(JOB).on(JOB.ID.eq(JOB_ORDER.JOB)))
                .where(PERSONAL)
                .orderBy(JOB.ID)
                .fetch(JOB.ID);
    }

    @Override
    public List<Long> erase(String account, Collection<String> contracts) {
        sql.deleteFrom(ACCOUNT_CONTACT)
                .where(ACCOUNT_CONTACT.ACCOUNT_ID.eq(account))
                .execute();
        sql.deleteFrom(SITE_ADDRESS)
                .where(Sql.anyOf(SITE_ADDRESS.CONTRACT_ID, contracts))
                .execute();
        sql.update(DEBIT_ITEM)
                .set(DEBIT_ITEM.ACCOUNT, BLANK_ACCOUNT)
                .where(debits(contracts))
                .execute();
        forgetReplies(Stream.concat(Stream.of(account), contracts.stream()).toList());
        forgetJobResults();
        List<Long> erased = new ArrayList<>();
        sql.select(MANDATE.ID, MANDATE.SALT, MANDATE.ACCOUNT)
                .from(MANDATE)
                .where(mandates(contracts))
                .orderBy(MANDATE.ID)
                .forEach(row -> {
                    sql.update(MANDATE)
                            .set(MANDATE.ERASED_DIGEST, MandateCodec.digestToKeep(row.value2(), row.value3()))
                            .setNull(MANDATE.ACCOUNT)
                            .setNull(MANDATE.SALT)
                            .where(MANDATE.ID.eq(row.value1()))
                            .execute();
                    erased.add(row.value1());
                });
        return erased;
    }

    /** Only the answers that have such a field go, so that a payment which is sent again is still known for a repeat. */
    private void forgetReplies(List<String> ids) {
        sql.execute("""
                delete from remembered_reply
                where body ~ '"(kana|postcode|address|siteAddress|email|phone|holder)":'
                    and exists (select from unnest({0}) as named (id) where strpos(body, named.id) > 0)
                """, AccountRows.array(ids.stream().map(json::write).toList()));
    }

    /** A job keeps its status and counts, and loses its files and the words of its faults. */
    private void forgetJobResults() {
        sql.deleteFrom(JOB_UPLOAD)
                .where(JOB_UPLOAD.JOB.in(DSL.select(JOB.ID).from(JOB).where(PERSONAL)))
                .execute();
        sql.deleteFrom(JOB_CHUNK)
                .where(JOB_CHUNK.JOB.in(DSL.select(JOB.ID).from(JOB).where(HAS_RESULT)))
                .execute();
        sql.update(JOB)
                .set(JOB.OUTPUTS, new String[0])
                .set(JOB.OUTCOME, DSL.field("""
                        (select jsonb_object_agg(key, case when key in ('faults', 'warnings', 'problems') then '[]'
                                                           when key = 'message' then '"消去済み / erased"' else value end)
                         from jsonb_each({0}::jsonb))::text
                        """, String.class, JOB.OUTCOME))
                .where(HAS_RESULT)
                .execute();
    }

    private static Condition mandates(Collection<String> contracts) {
        return Sql.anyOf(MANDATE.CONTRACT_ID, contracts).and(MANDATE.ACCOUNT.isNotNull());
    }

    private static Condition debits(Collection<String> contracts) {
        return Sql.anyOf(DEBIT_ITEM.CONTRACT_ID, contracts).and(DEBIT_ITEM.ACCOUNT.ne(BLANK_ACCOUNT));
    }
}
