package org.ryokin.application.files;

import java.io.InputStream;
import java.time.Duration;
import java.util.Optional;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Json;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Refusal;

/** Imports in two steps: a dry run that keeps its file for a day, and then the import of that same file. */
@Internal
public final class CheckedUploads {
    private static final Duration KEPT = Duration.ofDays(1);

    private final JobQueue queue;
    private final JobStore jobs;
    private final Transactions transactions;

    CheckedUploads(JobQueue queue, JobStore jobs, Transactions transactions) {
        this.queue = queue;
        this.jobs = jobs;
        this.transactions = transactions;
    }

    /** Queues the dry run of an import. */
    public JobState check(JobOrder.Import order, Author author, Language language, InputStream file) {
        return transactions.call(() -> {
            JobState job = queue.submit(as(order, true), author, language, file);
            String terms = JobOrderCodec.write(new JobOrderCodec.Terms(as(order, false), language));
            jobs.queue().keepUpload(job.id(), terms, queue.now().plus(KEPT));
            return job;
        });
    }

    /** The import that can follow a dry run, unless it has been started or the file has expired. */
    public Optional<JobOrder.Import> waiting(long dryRun, Json json) {
        return transactions
                .call(() -> jobs.queue().uploadTerms(dryRun, queue.now()))
                .map(terms -> (JobOrder.Import) JobOrderCodec.read(json, terms).order());
    }

    /** Queues the import of a dry run's file, once. */
    public JobState start(long dryRun, Json json, Author author, Language language) {
        return transactions.call(() -> {
            JobOrder.Import order = waiting(dryRun, json).orElseThrow(() -> gone(dryRun));
            JobState job = queue.submit(order, author, language);
            if (!jobs.queue().moveUpload(dryRun, job.id())) {
                throw gone(dryRun);
            }
            return job;
        });
    }

    public void forgetOld() {
        transactions.run(() -> jobs.queue().forgetUploads(queue.now()));
    }

    /** The refusal for a dry run whose file is no longer kept. */
    public static Refusal gone(long dryRun) {
        return Refusal.of(
                ErrorCode.NOT_FOUND,
                "ジョブ {0} のファイルは、取込済みか、保管期限（1日）を過ぎています。ジョブの一覧を確認し、必要なら送り直してください。",
                "The file of job {0} has been imported, or was kept for its one day. Look at the list of jobs, and send it again if need be.",
                dryRun);
    }

    private static JobOrder.Import as(JobOrder.Import order, boolean dryRun) {
        return new JobOrder.Import(
                order.holds(),
                order.fileName(),
                order.options(),
                order.quality(),
                order.series(),
                new ImportMode(dryRun, order.mode().skipInvalid()),
                order.format());
    }
}
