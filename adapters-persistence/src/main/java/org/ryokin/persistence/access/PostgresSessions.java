package org.ryokin.persistence.access;

import static org.ryokin.persistence.schema.Tables.CONSOLE_DRAFT;
import static org.ryokin.persistence.schema.Tables.CONSOLE_SESSION;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.ryokin.application.access.Caller;
import org.ryokin.application.access.Role;
import org.ryokin.application.access.SessionStore;
import org.ryokin.domain.common.Coded;

@Singleton
final class PostgresSessions implements SessionStore {
    private final DSLContext sql;

    PostgresSessions(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public void add(String secretHash, boolean isLink, Pass pass) {
        sql.insertInto(CONSOLE_SESSION)
                .values(
                        secretHash,
                        isLink,
                        pass.caller().name(),
                        pass.caller().roles().stream().map(Role::code).toArray(String[]::new),
                        pass.key(),
                        pass.ends())
                .execute();
    }

    @Override
    public Optional<Pass> find(String secretHash, boolean isLink) {
        return sql.selectFrom(CONSOLE_SESSION)
                .where(is(secretHash, isLink))
                .fetchOptional(row -> new Pass(
                        new Caller(
                                row.get(CONSOLE_SESSION.CALLER),
                                Arrays.stream(row.get(CONSOLE_SESSION.ROLES))
                                        .map(code -> Coded.parse(Role.class, code))
                                        .collect(Collectors.toSet())),
                        row.get(CONSOLE_SESSION.API_KEY),
                        row.get(CONSOLE_SESSION.ENDS_AT)));
    }

    @Override
    public boolean remove(String secretHash, boolean isLink) {
        return sql.deleteFrom(CONSOLE_SESSION).where(is(secretHash, isLink)).execute() > 0;
    }

    @Override
    public void forgetEnded(Instant now) {
        sql.deleteFrom(CONSOLE_SESSION).where(CONSOLE_SESSION.ENDS_AT.le(now)).execute();
    }

    @Override
    public int count() {
        return sql.fetchCount(CONSOLE_SESSION);
    }

    @Override
    public void addDraft(String secretHash, String name, byte[] encrypted) {
        sql.insertInto(CONSOLE_DRAFT)
                .values(secretHash, name, encrypted)
                .onConflictDoNothing()
                .execute();
    }

    @Override
    public Optional<byte[]> draft(String secretHash, String name) {
        return sql.select(CONSOLE_DRAFT.ENCRYPTED)
                .from(CONSOLE_DRAFT)
                .where(CONSOLE_DRAFT.SESSION.eq(secretHash), CONSOLE_DRAFT.NAME.eq(name))
                .fetchOptional(CONSOLE_DRAFT.ENCRYPTED);
    }

    private static Condition is(String secretHash, boolean isLink) {
        return CONSOLE_SESSION.SECRET_HASH.eq(secretHash).and(CONSOLE_SESSION.IS_LINK.eq(isLink));
    }
}
