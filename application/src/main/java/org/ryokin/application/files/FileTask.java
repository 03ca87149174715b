package org.ryokin.application.files;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Tree;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.reconciliation.BalanceSummary;
import org.ryokin.application.reconciliation.Summary;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.pricing.Series;

/**
 * An import or reconciliation of files.
 *
 * @param files each file or folder, with the name that messages give it
 * @param quality of readings whose files do not say
 * @param series of prices whose file does not say
 * @param report where to write the faults, or a reconciliation's detail
 * @param rejects where to write the rows of contracts that are skipped
 */
public record FileTask(
        Kind kind,
        Map<Path, String> files,
        ReadOptions options,
        Quality quality,
        @Nullable Series series,
        ImportMode mode,
        Author author,
        @Nullable Path report,
        @Nullable Path rejects,
        TableFormat format,
        Language language) {

    /** What the files hold. */
    public enum Kind implements Coded {
        CONTRACTS,
        READINGS,
        PRICES,
        PAYMENTS,
        /** A bank's answer to a debit request. */
        DEBIT_RESULTS,
        /** Another system's bills, to be reconciled. */
        BILLS,
        ACCOUNTS,
        ADJUSTMENTS,
        /** Another system's balances, to be reconciled. */
        BALANCES,
        POWER_FACTORS,
        /** Changes to contracts. */
        CHANGES,
        /** A grid operator's reading dates. */
        CALENDAR
    }

    /**
     * What came of a task.
     *
     * @param summary only for a reconciliation of bills
     * @param balances only for a reconciliation of balances
     */
    public record Result(
            ImportReport report,
            @Nullable Summary summary,
            @Internal @Nullable BalanceSummary balances) {
        public Result(ImportReport report, @Nullable Summary summary) {
            this(report, summary, null);
        }

        public Tree document(Language language) {
            return report.document(language)
                    .and("reconciliation", summary == null ? null : summary.document(language))
                    .and("balances", balances == null ? null : balances.document(language));
        }
    }
}
