package org.ryokin.application.jobs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.comparison.CompareRequest;
import org.ryokin.application.comparison.PlanComparer;
import org.ryokin.application.comparison.Ranking;
import org.ryokin.application.document.Tree;
import org.ryokin.application.files.FileTask;
import org.ryokin.application.files.FileTasks;
import org.ryokin.application.files.Job;
import org.ryokin.application.files.JobAttempt;
import org.ryokin.application.files.JobOrder;
import org.ryokin.application.files.JobState;
import org.ryokin.domain.common.Language;

/** Carries out a job's order, and ends the job with its result. */
final class JobWork {
    private final Platform platform;
    private final FileTasks tasks;
    private final JobAttempt attempt;
    private final JobAttempt.Brief brief;
    private final WorkFolder folder;

    JobWork(Platform platform, FileTasks tasks, JobAttempt attempt, JobAttempt.Brief brief, WorkFolder folder) {
        this.platform = platform;
        this.tasks = tasks;
        this.attempt = attempt;
        this.brief = brief;
        this.folder = folder;
    }

    JobState perform() throws IOException {
        JobOrder order = brief.order();
        Language language = brief.language();
        if (order instanceof JobOrder.Import file) {
            return take(file);
        } else if (order instanceof JobOrder.Verification asked) {
            return finish(
                    attempt.read(
                                    order,
                                    progress ->
                                            platform.proofs().verify(asked.month(), asked.head(), progress::reached))
                            .document(language),
                    List.of());
        } else if (order instanceof JobOrder.RevisionImpact asked) {
            return finish(
                    attempt.read(
                                    order,
                                    progress -> platform.impacts()
                                            .of(asked.files(), asked.from(), asked.through(), progress::reached))
                            .document(language),
                    List.of());
        } else if (order instanceof JobOrder.PlanComparison asked) {
            return compare(asked);
        }
        return export((JobOrder.Exporting) order);
    }

    /** An import's rows and the end of its job are committed together, so no crash can come between them. */
    private JobState take(JobOrder.Import order) throws IOException {
        try (InputStream input = attempt.input()) {
            Files.copy(input, folder.upload());
        }
        FileTask task = order.task(folder.upload(), folder.path(), brief.job().author(), brief.language());
        List<Path> files = Stream.of(task.report(), task.rejects())
                .filter(Objects::nonNull)
                .toList();
        if (order.holds() == FileTask.Kind.BALANCES) {
            // Money keeps coming in, so the balances are read as they stand at one moment.
            return finish(
                    attempt.read(progress -> tasks.run(task, progress.listener()))
                            .document(brief.language()),
                    files);
        }
        record Taken(Tree report, @Nullable JobState ended) {}
        Taken taken = attempt.write(
                progress -> {
                    FileTask.Result result = tasks.run(task, progress.listener());
                    Tree report = result.document(brief.language());
                    return new Taken(report, result.report().isApplied() ? finish(report, files) : null);
                },
                outcome -> outcome.ended != null);
        return taken.ended != null ? taken.ended : finish(taken.report, files);
    }

    private JobState compare(JobOrder.PlanComparison order) throws IOException {
        try (InputStream input = attempt.input()) {
            CompareRequest request =
                    CompareRequest.read(order.request(), tasks.readings(order.fileName(), input.readAllBytes()));
            Ranking ranking = PlanComparer.compare(
                    request,
                    platform.tariffs().current().catalog(),
                    platform.prices().inForce().index());
            return finish(ranking.document(brief.language()), List.of());
        }
    }

    private JobState export(JobOrder.Exporting order) {
        Path file = folder.path().resolve(order.fileName());
        long rows = attempt.read(
                order, progress -> tasks.export(order.export(), file, order.format(), brief.language(), progress));
        return finish(
                Tree.of("rows", rows)
                        .and("rehearsal", platform.settings().rehearsalDay().isPresent()),
                List.of(file));
    }

    private JobState finish(Tree result, List<Path> files) {
        return attempt.end(Job.Status.FINISHED, platform.json().write(result), files);
    }
}
