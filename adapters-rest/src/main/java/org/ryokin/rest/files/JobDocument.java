package org.ryokin.rest.files;

import io.micronaut.http.HttpStatus;
import org.ryokin.application.access.Reply;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Tree;
import org.ryokin.application.files.Job;
import org.ryokin.application.files.JobState;
import org.ryokin.rest.http.Call;

/** A job as the API shows it. Each kind of result has a field of its own, so that a generated client can type it. */
final class JobDocument {
    private JobDocument() {}

    static Reply accepted(Call call, JobState job) {
        return call.reply(HttpStatus.ACCEPTED, of(job), path(job), null);
    }

    static Tree of(JobState job) {
        String outcome = job.outcome();
        return Tree.of("id", job.id())
                .and("kind", job.kind())
                .and("fileName", job.fileName())
                .and("status", job.status())
                .and("percent", job.progress() / 10)
                .and("actor", job.author().actor())
                .and("createdAt", job.createdAt())
                .and("updatedAt", job.updatedAt())
                .and(
                        "files",
                        job.outputs().stream()
                                .map(name -> path(job) + "/files/" + name)
                                .toList())
                .and(outcomeField(job), outcome == null ? null : new Json.Raw(outcome));
    }

    private static String path(JobState job) {
        return "/v1/jobs/" + job.id();
    }

    private static String outcomeField(JobState job) {
        if (job.status() == Job.Status.FAILED) {
            return "error";
        } else if (job.status() == Job.Status.CANCELLED) {
            return "cancellation";
        }
        return switch (job.kind()) {
            case CONTRACTS,
                    ACCOUNTS,
                    READINGS,
                    POWER_FACTORS,
                    PRICES,
                    PAYMENTS,
                    DEBIT_RESULTS,
                    ADJUSTMENTS,
                    CHANGES,
                    CALENDAR,
                    BALANCES,
                    BILLS -> "report";
            case VERIFICATION -> "verdict";
            case REVISION_IMPACT -> "impact";
            case PLAN_COMPARISON -> "ranking";
            case BILLS_EXPORT,
                    CONTRACTS_EXPORT,
                    ACCOUNTS_EXPORT,
                    RECEIVABLES_EXPORT,
                    INVOICES_EXPORT,
                    OVERDUE_EXPORT,
                    BALANCES_EXPORT,
                    WRITE_OFFS_EXPORT,
                    UNMET_CONDITIONS_EXPORT,
                    EVIDENCE_EXPORT -> "export";
        };
    }
}
