package org.ryokin.application.files;

import java.util.Arrays;
import java.util.List;
import org.ryokin.application.access.Role;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;

/** What a job does, which decides where it waits and who may see it. */
@Internal
public enum JobKind implements Coded {
    CONTRACTS,
    READINGS,
    PRICES,
    PAYMENTS,
    DEBIT_RESULTS,
    /** A reconciliation of another system's bills. */
    BILLS,
    VERIFICATION,
    REVISION_IMPACT,
    PLAN_COMPARISON,
    BILLS_EXPORT,
    CONTRACTS_EXPORT,
    RECEIVABLES_EXPORT,
    INVOICES_EXPORT,
    OVERDUE_EXPORT,
    UNMET_CONDITIONS_EXPORT,
    EVIDENCE_EXPORT,
    ACCOUNTS,
    ACCOUNTS_EXPORT,
    ADJUSTMENTS,
    /** A reconciliation of another system's balances. */
    BALANCES,
    BALANCES_EXPORT,
    WRITE_OFFS_EXPORT,
    POWER_FACTORS,
    CHANGES,
    CALENDAR;

    /** A queue. A job never waits for one in another lane. */
    public enum Lane {
        /** One at a time in the whole database, in order of arrival, so that readings can follow their contracts. */
        IMPORTS,
        /** Work that prices every bill again. Each process does one at a time. */
        CHECKS,
        /** Shorter work that only reads. Each process does one at a time. */
        REPORTS;

        public List<JobKind> kinds() {
            return Arrays.stream(JobKind.values())
                    .filter(kind -> kind.lane() == this)
                    .toList();
        }
    }

    public static JobKind of(FileTask.Kind kind) {
        return valueOf(kind.name());
    }

    public Lane lane() {
        return switch (this) {
            case CONTRACTS,
                    ACCOUNTS,
                    READINGS,
                    POWER_FACTORS,
                    PRICES,
                    PAYMENTS,
                    DEBIT_RESULTS,
                    ADJUSTMENTS,
                    BILLS,
                    BALANCES,
                    CHANGES,
                    CALENDAR -> Lane.IMPORTS;
            case VERIFICATION, REVISION_IMPACT -> Lane.CHECKS;
            case PLAN_COMPARISON,
                    BILLS_EXPORT,
                    CONTRACTS_EXPORT,
                    ACCOUNTS_EXPORT,
                    RECEIVABLES_EXPORT,
                    INVOICES_EXPORT,
                    OVERDUE_EXPORT,
                    UNMET_CONDITIONS_EXPORT,
                    BALANCES_EXPORT,
                    WRITE_OFFS_EXPORT,
                    EVIDENCE_EXPORT -> Lane.REPORTS;
        };
    }

    /** The roles, besides admin, that may read the data in such a job's result, and so may see the job. */
    public Role[] readers() {
        return switch (this) {
            case CONTRACTS,
                    ACCOUNTS,
                    READINGS,
                    POWER_FACTORS,
                    PRICES,
                    BILLS,
                    CHANGES,
                    CALENDAR,
                    PLAN_COMPARISON,
                    BILLS_EXPORT,
                    CONTRACTS_EXPORT,
                    ACCOUNTS_EXPORT -> new Role[] {Role.BACK_OFFICE, Role.MIGRATION, Role.AUDITOR};
            case PAYMENTS,
                    DEBIT_RESULTS,
                    ADJUSTMENTS,
                    BALANCES,
                    BALANCES_EXPORT,
                    WRITE_OFFS_EXPORT,
                    REVISION_IMPACT,
                    RECEIVABLES_EXPORT,
                    INVOICES_EXPORT,
                    OVERDUE_EXPORT,
                    UNMET_CONDITIONS_EXPORT,
                    EVIDENCE_EXPORT -> new Role[] {Role.BACK_OFFICE, Role.AUDITOR};
            case VERIFICATION -> new Role[] {Role.AUDITOR};
        };
    }

    /** The roles, besides admin, that may start such a job or cancel one. */
    public Role[] operators() {
        return switch (this) {
            // Importing contracts that are already being supplied skips the eligibility checks.
            case CONTRACTS -> new Role[] {Role.MIGRATION};
            case PAYMENTS, DEBIT_RESULTS, ADJUSTMENTS, BALANCES, CHANGES -> new Role[] {Role.BACK_OFFICE};
            case ACCOUNTS, READINGS, POWER_FACTORS, PRICES, BILLS, CALENDAR ->
                new Role[] {Role.BACK_OFFICE, Role.MIGRATION};
            default -> readers();
        };
    }
}
