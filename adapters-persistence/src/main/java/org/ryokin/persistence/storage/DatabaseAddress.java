package org.ryokin.persistence.storage;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;
import org.postgresql.ds.PGSimpleDataSource;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** Where a database is. The user and password may instead be in the URL. */
public record DatabaseAddress(
        String url, @Nullable String user, @Nullable String password) {
    private static final String SHAPE = "(?s)jdbc:postgresql:(//|//[^/?@]*/[^/?]*|[^/?]*)(\\?.*)?";

    public DatabaseAddress {
        // The driver logs a URL of the wrong shape, and takes a login before the host for part of its name.
        if (!url.matches(SHAPE) || Driver.parseURL(url, null) == null) {
            throw Refusal.of(
                    ErrorCode.INVALID_SETTING,
                    "JDBC URL は jdbc:postgresql://ホスト:5432/データベース の形で指定してください。ログインは RYOKIN_DB_USER と RYOKIN_DB_PASSWORD で渡します。",
                    "The JDBC URL must look like jdbc:postgresql://HOST:5432/DATABASE. The login goes in RYOKIN_DB_USER and RYOKIN_DB_PASSWORD.");
        }
    }

    /** Unpooled connections. */
    public PGSimpleDataSource dataSource() {
        PGSimpleDataSource source = new WatchedSource();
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

    private static final class WatchedSource extends PGSimpleDataSource {
        private static final long serialVersionUID = 1;

        @Override
        public Connection getConnection(@Nullable String user, @Nullable String password) throws SQLException {
            Properties login = new Properties();
            Optional.ofNullable(user).ifPresent(given -> login.setProperty("user", given));
            Optional.ofNullable(password).ifPresent(given -> login.setProperty("password", given));
            return Objects.requireNonNull(new WatchedDriver().connect(getUrl(), login));
        }
    }
}
