package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import io.micronaut.http.MutableHttpResponse;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.ryokin.application.access.Role;
import org.ryokin.application.files.Job;
import org.ryokin.application.files.JobKind;
import org.ryokin.application.files.JobOrder;
import org.ryokin.application.files.JobQueue;
import org.ryokin.application.files.JobState;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.common.Text;
import org.ryokin.rest.files.JobDownload;
import org.ryokin.rest.http.Call;

/** Jobs: their list, and one job's progress, cancellation and result. */
final class JobPages {
    private static final int SHORT_WAITS = 15;
    private static final Duration SHORT_WAIT = Duration.ofMillis(100);

    private JobPages() {}

    /** Starts a job, and gives its page's address. It waits a moment first, so that a quick job's page opens on its result. */
    static String start(PageBuilder page, JobOrder order, byte[] file, String reason) {
        JobQueue queue = page.platform.jobs().queue();
        long id = queue.submit(order, page.author(reason), page.language, new ByteArrayInputStream(file))
                .id();
        return afterShortWait(page, id);
    }

    static String afterShortWait(PageBuilder page, long id) {
        JobQueue queue = page.platform.jobs().queue();
        for (int i = 0; i < SHORT_WAITS && queue.get(id).isOpen(); i++) {
            LockSupport.parkNanos(SHORT_WAIT.toNanos());
        }
        return PageBuilder.url("job", "id", id);
    }

    static Part.Screen list(PageBuilder page) {
        List<JobKind> kinds = Arrays.stream(JobKind.values())
                .filter(kind -> hasAnyOf(page, kind.readers()))
                .toList();
        Page<JobState> jobs =
                page.platform.jobs().queue().list(kinds, true, page.field("after"), PageBuilder.ROWS_PER_PAGE);
        page.table(
                page.columns("column.job", "column.kind", "column.status", "column.percent", "column.started"),
                jobs.items(),
                job -> List.of(
                        page.link(job.id(), PageBuilder.url("job", "id", job.id())),
                        page.cell(name(job.kind())).noted(job.fileName()),
                        page.cell(status(job)),
                        page.number(job.progress() / 10),
                        page.cell(job.createdAt()).noted(job.author().actor())),
                message("jobs.empty"));
        page.nextPageLink(jobs, next -> PageBuilder.url("jobs", "after", next));
        return page.screen(page.say("jobs.title"));
    }

    static Part.Screen job(PageBuilder page) {
        JobState job = readable(page);
        page.notice("lead", message("job.status", job.id(), status(job), job.fileName()));
        if (job.isOpen()) {
            page.add(new Part.Meter(page.say("job.progress", job.progress() / 10), job.progress(), 1000));
            if (hasAnyOf(page, job.kind().operators())) {
                // The reason is asked for on another page, because this one reloads itself.
                page.add(new Part.Form(
                        PageBuilder.url("cancel"),
                        false,
                        List.of(PageBuilder.hidden("id", job.id())),
                        page.say("job.cancel")));
            }
        }
        String outcome = job.outcome();
        if (outcome != null) {
            showOutcome(
                    page,
                    job,
                    new StoredResult(page.platform.json().read(outcome).content()));
        }
        job.outputs()
                .forEach(
                        name -> page.links(page.link(name, PageBuilder.url("job-file", "id", job.id(), "name", name))));
        return page.screen(name(job.kind()).in(page.language), job.isOpen());
    }

    static Part.Screen askToCancel(PageBuilder page) {
        JobState job = cancellable(page);
        page.notice("lead", message("job.cancel.lead"));
        page.add(new Part.Form(
                PageBuilder.url("cancel"),
                true,
                List.of(PageBuilder.hidden("id", job.id()), page.input("reason", "form.reason", "text", true)),
                page.say("job.cancel")));
        return afterLinkBack(page, job);
    }

    static Part.Screen cancel(PageBuilder page) {
        JobQueue.Cancellation done =
                page.platform.jobs().queue().cancel(cancellable(page).id(), page.author(""));
        page.notice(done.result() == JobQueue.Cancellation.Result.TOO_LATE ? "warning" : "good", done.message());
        return afterLinkBack(page, done.job());
    }

    static MutableHttpResponse<?> file(PageBuilder page) {
        return JobDownload.of(page.platform.jobs().queue(), readable(page), page.field("name"));
    }

    private static void showOutcome(PageBuilder page, JobState job, StoredResult outcome) {
        if (job.status() == Job.Status.FINISHED) {
            JobResults.show(page, job, outcome);
        } else if (job.status() == Job.Status.CANCELLED) {
            page.notice("warning", message("job.cancelled-by", outcome.text("actor"), outcome.text("reason")));
        } else {
            page.add(new Part.Notice("error", outcome.text("message")));
        }
    }

    private static Part.Screen afterLinkBack(PageBuilder page, JobState job) {
        page.links(page.link(page.say("job.back"), PageBuilder.url("job", "id", job.id())));
        return page.screen(page.say("job.cancel.title", job.id()));
    }

    private static JobState readable(PageBuilder page) {
        JobState job = page.platform.jobs().queue().get(Call.number(page.field("id")));
        page.caller.requireAnyOf(job.kind().readers());
        return job;
    }

    private static JobState cancellable(PageBuilder page) {
        JobState job = readable(page);
        page.caller.requireAnyOf(job.kind().operators());
        return job;
    }

    private static boolean hasAnyOf(PageBuilder page, Role[] roles) {
        return Arrays.stream(roles).anyMatch(page::hasRole);
    }

    static Text name(JobKind kind) {
        return message(
                switch (kind) {
                    case CONTRACTS -> "job.kind.contracts";
                    case ACCOUNTS -> "job.kind.accounts";
                    case READINGS -> "job.kind.readings";
                    case PRICES -> "job.kind.prices";
                    case PAYMENTS -> "job.kind.payments";
                    case DEBIT_RESULTS -> "job.kind.debit-results";
                    case BILLS -> "job.kind.reconciliation";
                    case VERIFICATION -> "job.kind.verification";
                    case REVISION_IMPACT -> "impact.title";
                    case PLAN_COMPARISON -> "compare.title";
                    case BILLS_EXPORT -> "job.kind.bills-export";
                    case CONTRACTS_EXPORT -> "job.kind.contracts-export";
                    case ACCOUNTS_EXPORT -> "job.kind.accounts-export";
                    case INVOICES_EXPORT -> "job.kind.invoices-export";
                    case RECEIVABLES_EXPORT -> "job.kind.receivables-export";
                    case POWER_FACTORS -> "job.kind.power-factors";
                    case CHANGES -> "job.kind.changes";
                    case CALENDAR -> "job.kind.calendar";
                    case ADJUSTMENTS -> "job.kind.adjustments";
                    case BALANCES -> "job.kind.balances";
                    case WRITE_OFFS_EXPORT -> "job.kind.write-offs-export";
                    case BALANCES_EXPORT -> "job.kind.balances-export";
                    case OVERDUE_EXPORT -> "job.kind.overdue-export";
                    case UNMET_CONDITIONS_EXPORT -> "job.kind.unmet-conditions-export";
                    case EVIDENCE_EXPORT -> "job.kind.evidence-export";
                });
    }

    private static Text status(JobState job) {
        return message(
                switch (job.status()) {
                    case QUEUED -> "job.status.queued";
                    case RUNNING -> "run.status.running";
                    case FINISHED -> "run.status.finished";
                    case FAILED -> "run.status.failed";
                    case INTERRUPTED -> "run.status.interrupted";
                    case CANCELLED -> "job.status.cancelled";
                });
    }
}
