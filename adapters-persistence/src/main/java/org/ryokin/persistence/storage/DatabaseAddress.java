package org.ryokin.persistence.storage;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;
import org.postgresql.ds.PGSimpleDataSource;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** Where a database is. The user and password may instead be in the URL. */
public record DatabaseAddress(
        String url, @Nullable String user, @Nullable String password) {

    public DatabaseAddress {
        if (Driver.parseURL(url, null) == null) {
            throw Refusal.of(
                    ErrorCode.INVALID_SETTING,
                    "JDBC URL は jdbc:postgresql://ホスト:5432/データベース の形で指定してください。",
                    "The JDBC URL must look like jdbc:postgresql://HOST:5432/DATABASE.");
        }
    }

    /** Unpooled connections. */
    public PGSimpleDataSource dataSource() {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl(url);
        Optional.ofNullable(user).ifPresent(source::setUser);
        Optional.ofNullable(password).ifPresent(source::setPassword);
        return source;
    }

    /** Leaves out the password, wherever it is. */
    @Override
    public String toString() {
        return url.replaceFirst("\\?.*", "");
    }
}
