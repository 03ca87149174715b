package org.ryokin.persistence.files;

import java.util.Set;
import org.jooq.DSLContext;
import org.ryokin.application.files.JobKind;

/** The advisory locks of jobs. PostgreSQL drops them with their connection, so a dead process holds none. */
final class JobLocks {
    /** "RYOJ": the first half of a claim's key. */
    private static final int CLAIMS = 0x52594f4a;

    /** "RYOI": the first half of the key that marks a job's work. */
    private static final int WORK = 0x52594f49;

    private static final String HELD = """
            from pg_locks where locktype = 'advisory' and classid = ? and objsubid = 2
            and database = (select oid from pg_database where datname = current_database())
            """;

    private JobLocks() {}

    /** All imports share a claim, so that only one runs at a time. */
    static int claimKey(JobKind.Lane lane, long job) {
        return lane == JobKind.Lane.IMPORTS ? 0 : key(job);
    }

    static Set<Integer> claimed(DSLContext sql) {
        return Set.copyOf(sql.fetch("select objid::bigint " + HELD, CLAIMS).getValues(0, Integer.class));
    }

    /** Takes a claim for as long as the connection lasts, if nobody has it. */
    static boolean tryClaim(DSLContext own, int key) {
        return own.fetchSingle("select pg_try_advisory_lock(?, ?)", CLAIMS, key).get(0, Boolean.class);
    }

    /** Frees a claim at once. Closing the connection would take a moment more, and the next job would wait for a poll. */
    static void release(DSLContext own) {
        own.fetch("select pg_advisory_unlock_all()");
    }

    static void markWork(DSLContext sql, long job) {
        sql.fetch("select pg_advisory_xact_lock_shared(?, ?)", WORK, key(job));
    }

    /** Ends the connections that do a job's work. That stops one which waits for a lock, or whose process is frozen. */
    static void abortWork(DSLContext sql, long job) {
        sql.fetch(
                "select pg_terminate_backend(pid) from pg_stat_activity where usename = session_user and pid in (select pid "
                        + HELD + " and objid = ?)",
                WORK,
                key(job));
    }

    private static int key(long job) {
        return (int) (job % Integer.MAX_VALUE) + 1;
    }
}
