package org.ryokin.persistence.storage;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import org.ryokin.domain.common.Internal;

/** A scheduler's own connections, so that a busy process does not miss heartbeats and get taken for dead. */
@Internal
public final class SchedulerPool {
    private SchedulerPool() {}

    /** A small pool with the settings of the main one. */
    public static HikariDataSource beside(HikariConfig main, String name, int connections) {
        HikariConfig settings = new HikariConfig();
        main.copyStateTo(settings);
        settings.setPoolName(name);
        settings.setMaximumPoolSize(connections);
        settings.setMetricsTrackerFactory(null);
        settings.setMetricRegistry(null);
        return new HikariDataSource(settings);
    }
}
