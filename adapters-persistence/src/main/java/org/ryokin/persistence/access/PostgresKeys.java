package org.ryokin.persistence.access;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.access.ApiKey;
import org.ryokin.application.access.KeyStore;
import org.ryokin.application.access.Role;
import org.ryokin.application.access.SessionStore;
import org.ryokin.domain.common.Coded;

@Singleton
final class PostgresKeys implements KeyStore {

    @MappedEntity("api_key")
    record Row(
            @Id String id,
            String name,
            String role,
            String secretHash,
            Instant createdAt,
            @Nullable Instant revokedAt) {
        ApiKey key() {
            return new ApiKey(id, name, Coded.parse(Role.class, role), createdAt, revokedAt);
        }
    }

    @JdbcRepository(dialect = Dialect.POSTGRES)
    interface Rows extends CrudRepository<Row, String> {
        Optional<Row> findBySecretHash(String secretHash);

        @Query("select * from api_key where id > :after order by id limit :most")
        List<Row> listAfter(String after, int most);

        void updateById(@Id String id, Instant revokedAt);
    }

    private final Rows rows;
    private final SessionStore sessions;

    PostgresKeys(Rows rows, SessionStore sessions) {
        this.sessions = sessions;
        this.rows = rows;
    }

    @Override
    public void add(ApiKey key, String secretHash) {
        rows.save(new Row(key.id(), key.name(), key.role().code(), secretHash, key.createdAt(), null));
    }

    @Override
    public Optional<ApiKey> withSecret(String secretHash) {
        return rows.findBySecretHash(secretHash).map(Row::key);
    }

    @Override
    public Optional<ApiKey> find(String id) {
        return rows.findById(id).map(Row::key);
    }

    @Override
    public List<ApiKey> list(String after, int limit) {
        return rows.listAfter(after, limit).stream().map(Row::key).toList();
    }

    @Override
    public void revoke(String id, Instant at) {
        rows.updateById(id, at);
    }

    @Override
    public SessionStore sessions() {
        return sessions;
    }
}
