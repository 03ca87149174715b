package org.ryokin.persistence.access;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.access.Reply;
import org.ryokin.application.access.ReplyStore;
import org.ryokin.persistence.storage.Locks;

@Singleton
final class PostgresReplies implements ReplyStore {

    @MappedEntity("remembered_reply")
    record Row(
            @Id String id,
            String requestHash,
            int status,
            String body,
            @Nullable String location,
            @Nullable String etag,
            Instant at) {}

    @JdbcRepository(dialect = Dialect.POSTGRES)
    interface Rows extends CrudRepository<Row, String> {
        void deleteByAtBefore(Instant at);
    }

    private final Rows rows;
    private final DSLContext sql;

    PostgresReplies(Rows rows, DSLContext sql) {
        this.rows = rows;
        this.sql = sql;
    }

    @Override
    public Optional<Remembered> claim(String key) {
        Locks.replyUnder(sql, key);
        return rows.findById(key)
                .map(row -> new Remembered(row.requestHash, new Reply(row.status, row.body, row.location, row.etag)));
    }

    @Override
    public void remember(String key, Remembered remembered, Instant at) {
        Reply reply = remembered.reply();
        rows.save(new Row(
                key, remembered.requestHash(), reply.status(), reply.body(), reply.location(), reply.etag(), at));
    }

    @Override
    public void forgetBefore(Instant time) {
        rows.deleteByAtBefore(time);
    }
}
