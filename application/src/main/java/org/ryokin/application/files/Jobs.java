package org.ryokin.application.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** Records background jobs, their progress and the files that they write. */
public final class Jobs {
    private static final int CHUNK_BYTES = 1 << 20;
    private static final Duration HEARTBEAT_TIMEOUT = Duration.ofMinutes(2);
    private static final Duration RETENTION = Duration.ofDays(30);

    private final JobStore store;

    private final Transactions transactions;
    private final Audit audit;

    public Jobs(JobStore store, Transactions transactions, Audit audit) {
        this.store = store;

        this.transactions = transactions;
        this.audit = audit;
    }

    public Job open(FileTask.Kind kind, String fileName, Author author) {
        Instant now = audit.clock().machineTime();
        return transactions.call(() -> {
            store.forgetBefore(now.minus(RETENTION));
            return store.add(new Job(0, kind, fileName, author, Job.Status.QUEUED, 0, null, List.of(), now, now));
        });
    }

    /**
     * Records a job's progress. This is also its heartbeat: a job that is silent for too long is shown as interrupted.
     */
    public void touch(Job job, Job.Status status, int progress) {
        transactions.run(() -> store.update(
                job.at(status, progress, null, List.of(), audit.clock().machineTime())));
    }

    /** Ends a job, and keeps those of its files that were written, each under its own name. */
    public void end(Job job, Job.Status status, String outcome, List<Path> files) {
        transactions.run(() -> {
            List<Path> written = files.stream().filter(Files::exists).toList();
            written.forEach(file -> keep(job, file));
            store.update(job.at(
                    status,
                    1000,
                    outcome,
                    written.stream().map(file -> file.getFileName().toString()).toList(),
                    audit.clock().machineTime()));
        });
    }

    public Job get(long id) {
        return transactions
                .call(() -> store.find(id))
                .map(this::asSeen)
                .orElseThrow(() -> Refusal.of(ErrorCode.NOT_FOUND, "ジョブ {0} はありません。", "There is no job {0}.", id));
    }

    public Page<Job> list(String after, int limit) {
        long before = after.isEmpty() ? Long.MAX_VALUE : Page.number(after);
        return transactions.call(() -> Page.of(
                limit,
                most -> store.list(before, most).stream().map(this::asSeen).toList(),
                Job::id));
    }

    /** A file that a job wrote, fetched a piece at a time as it is read. */
    @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing newer.
    public InputStream output(long id, String name) {
        if (!get(id).outputs().contains(name)) {
            throw Refusal.of(
                    ErrorCode.NOT_FOUND,
                    "ジョブ {0} にファイル {1} はありません。",
                    "Job {0} has no file {1}.",
                    id,
                    Typed.quote(name));
        }
        Iterator<InputStream> chunks = Stream.iterate(0, number -> number + 1)
                .map(number -> transactions.call(() -> store.chunk(id, name, number)))
                .takeWhile(Optional::isPresent)
                .<InputStream>map(bytes -> new ByteArrayInputStream(bytes.orElseThrow()))
                .iterator();
        return new SequenceInputStream(new Enumeration<>() {
            @Override
            public boolean hasMoreElements() {
                return chunks.hasNext();
            }

            @Override
            public InputStream nextElement() {
                return chunks.next();
            }
        });
    }

    private void keep(Job job, Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            int number = 0;
            for (byte[] bytes = in.readNBytes(CHUNK_BYTES); bytes.length > 0; bytes = in.readNBytes(CHUNK_BYTES)) {
                store.addChunk(job.id(), file.getFileName().toString(), number++, bytes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Job asSeen(Job job) {
        boolean open = job.status() == Job.Status.QUEUED || job.status() == Job.Status.RUNNING;
        return open
                        && job.updatedAt()
                                .plus(HEARTBEAT_TIMEOUT)
                                .isBefore(audit.clock().machineTime())
                ? job.at(Job.Status.INTERRUPTED, job.progress(), null, List.of(), job.updatedAt())
                : job;
    }
}
