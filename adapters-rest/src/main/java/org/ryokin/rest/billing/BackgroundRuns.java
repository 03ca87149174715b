package org.ryokin.rest.billing;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ryokin.application.Platform;
import org.ryokin.application.billing.BillingRuns;
import org.ryokin.application.billing.Outcome;
import org.ryokin.application.billing.Run;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.rest.http.Faults;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries out the runs that requests start, after those requests have been answered. */
@Singleton
public final class BackgroundRuns implements BillingRuns.Listener {
    private static final Logger LOG = LoggerFactory.getLogger(BackgroundRuns.class);
    private static final int AT_ONCE = 4;

    private final BillingRuns runs;
    private final MeterRegistry metrics;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Semaphore places = new Semaphore(AT_ONCE);

    BackgroundRuns(Platform platform, MeterRegistry metrics) {
        this.runs = platform.runs();
        this.metrics = metrics;
        metrics.gauge("ryokin.runs.active", places, free -> AT_ONCE - free.availablePermits());
        Arrays.stream(Outcome.values()).forEach(outcome -> metrics.counter("ryokin.bills", "outcome", outcome.code()));
    }

    /** Calls {@code opening} with a place kept. If it opens a run and returns, the run is carried out. */
    public <T> T open(Function<Consumer<Run>, T> opening) {
        if (!places.tryAcquire()) {
            throw Refusal.of(
                    ErrorCode.BUSY,
                    "請求処理がすでに {0} 件動いています。終わってからやり直してください。",
                    "{0} runs are already going. Try again when one has ended.",
                    AT_ONCE);
        }
        List<Run> opened = new ArrayList<>();
        boolean started = false;
        try {
            T result = opening.apply(opened::add);
            if (!opened.isEmpty()) {
                threads.execute(() -> execute(opened.get(0)));
                started = true;
            }
            return result;
        } finally {
            if (!started) {
                places.release();
            }
        }
    }

    @Override
    public void progressed(Run run, List<Run.Item> items) {
        if (!run.dryRun()) {
            items.forEach(item -> metrics.counter(
                            "ryokin.bills", "outcome", item.outcome().code())
                    .increment());
        }
    }

    @Override
    public boolean wantsToStop() {
        return threads.isShutdown();
    }

    @PreDestroy
    void stop() throws InterruptedException {
        threads.shutdown();
        if (!threads.awaitTermination(20, TimeUnit.SECONDS)) {
            LOG.warn("A billing run is cut off in a chunk, which the next run will do again");
        }
    }

    private void execute(Run run) {
        try {
            runs.execute(run, this);
        } catch (RuntimeException failure) {
            Faults.log(LOG, "Billing run " + run.id() + " failed", failure);
        } finally {
            places.release();
        }
    }
}
