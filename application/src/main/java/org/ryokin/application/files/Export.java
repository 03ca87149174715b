package org.ryokin.application.files;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.receivables.Balances;
import org.ryokin.domain.common.Internal;

/** Stored data to be written out as one file. */
@Internal
public sealed interface Export {

    JobKind kind();

    /** The file's name, without its extension. */
    String name();

    /** A month's live bills. */
    record Bills(YearMonth month) implements Export {
        @Override
        public JobKind kind() {
            return JobKind.BILLS_EXPORT;
        }

        @Override
        public String name() {
            return "bills-" + month;
        }
    }

    /** Every contract: with today's terms, or with a row for each entry of its terms. */
    record Contracts(boolean history) implements Export {
        @Override
        public JobKind kind() {
            return JobKind.CONTRACTS_EXPORT;
        }

        @Override
        public String name() {
            return history ? "contracts-history" : "contracts";
        }
    }

    /** Every account, with its contact details. */
    record Accounts() implements Export {
        @Override
        public JobKind kind() {
            return JobKind.ACCOUNTS_EXPORT;
        }

        @Override
        public String name() {
            return "accounts";
        }
    }

    /** How each of a month's live bills stands. */
    record Receivables(YearMonth month) implements Export {
        @Override
        public JobKind kind() {
            return JobKind.RECEIVABLES_EXPORT;
        }

        @Override
        public String name() {
            return "receivables-" + month;
        }
    }

    /** A month's live invoices. */
    record Invoices(YearMonth month) implements Export {
        @Override
        public JobKind kind() {
            return JobKind.INVOICES_EXPORT;
        }

        @Override
        public String name() {
            return "invoices-" + month;
        }
    }

    /** Unpaid bills that were due before a day. */
    record Overdue(LocalDate day) implements Export {
        @Override
        public JobKind kind() {
            return JobKind.OVERDUE_EXPORT;
        }

        @Override
        public String name() {
            return "overdue-" + day;
        }
    }

    /** Contracts' balances as they now stand: all of some kind, or only one account's. */
    record ContractBalances(Balances.Which only, @Nullable String account) implements Export {
        @Override
        public JobKind kind() {
            return JobKind.BALANCES_EXPORT;
        }

        @Override
        public String name() {
            return only == Balances.Which.ALL ? "balances" : "balances-" + only.code();
        }
    }

    /** What was written off and recovered in a calendar month, with its tax. */
    record WriteOffs(YearMonth month) implements Export {
        @Override
        public JobKind kind() {
            return JobKind.WRITE_OFFS_EXPORT;
        }

        @Override
        public String name() {
            return "write-offs-" + month;
        }
    }

    /** The contracts that no longer meet a condition of their plan. */
    record UnmetConditions() implements Export {
        @Override
        public JobKind kind() {
            return JobKind.UNMET_CONDITIONS_EXPORT;
        }

        @Override
        public String name() {
            return "unmet-conditions";
        }
    }

    /** One bill with all its inputs. It is JSON, whatever the format. */
    record Evidence(long bill) implements Export {
        @Override
        public JobKind kind() {
            return JobKind.EVIDENCE_EXPORT;
        }

        @Override
        public String name() {
            return "bill-" + bill;
        }
    }
}
