package org.ryokin.persistence.settings;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.ryokin.application.settings.SettingsStore;

@Singleton
final class PostgresSettings implements SettingsStore {

    @MappedEntity("setting")
    record Row(@Id String name, String value) {}

    @JdbcRepository(dialect = Dialect.POSTGRES)
    interface Rows extends CrudRepository<Row, String> {
        @Query(
                value =
                        "insert into setting values (:name, :value) on conflict (name) do update set value = excluded.value",
                readOnly = false)
        void put(String name, String value);
    }

    private final Rows rows;

    PostgresSettings(Rows rows) {
        this.rows = rows;
    }

    @Override
    public Optional<String> get(String name) {
        return rows.findById(name).map(Row::value);
    }

    @Override
    public void put(String name, String value) {
        rows.put(name, value);
    }
}
