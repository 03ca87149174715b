package org.ryokin.persistence.storage;

import org.jooq.DSLContext;
import org.ryokin.domain.supply.SupplyPoint;

/**
 * Locks that last until the transaction ends. To avoid deadlock, they are taken in this order: a reply's key, the
 * readings, contract rows by id, a supply point, the audit log, and last a run's row.
 */
public final class Locks {
    /** "RYOK": the first half of each key, which keeps them apart from other programs' on a shared server. */
    private static final int FIXED = 0x52594f4b;

    private static final int REPLIES = FIXED + 1;
    private static final int SUPPLY_POINTS = FIXED + 2;
    private static final int READINGS = 1;
    private static final int AUDIT = 2;

    private Locks() {}

    /** For work that needs the readings to stay as they are. Any number may hold it together. */
    public static void keepReadingsStill(DSLContext sql) {
        sql.fetch("select pg_advisory_xact_lock_shared(?, ?)", FIXED, READINGS);
    }

    public static void changeReadings(DSLContext sql) {
        take(sql, FIXED, READINGS);
    }

    /** This holds up every other writer, so the server drops a holder that has gone silent. */
    public static void appendToAudit(DSLContext sql) {
        sql.fetch(
                "select pg_advisory_xact_lock(?, ?), set_config('idle_in_transaction_session_timeout', '2min', true)",
                FIXED,
                AUDIT);
    }

    /** Two writers that meet only at the exclusion constraint would each wait for the other. */
    public static void claimSupplyPoint(DSLContext sql, SupplyPoint point) {
        take(sql, SUPPLY_POINTS, point.number().hashCode());
    }

    public static void replyUnder(DSLContext sql, String key) {
        take(sql, REPLIES, key.hashCode());
    }

    private static void take(DSLContext sql, int space, int key) {
        sql.fetch("select pg_advisory_xact_lock(?, ?)", space, key);
    }
}
