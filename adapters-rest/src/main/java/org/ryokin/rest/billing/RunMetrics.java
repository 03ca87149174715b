package org.ryokin.rest.billing;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.ryokin.application.Platform;
import org.ryokin.application.billing.BillingRuns;
import org.ryokin.application.billing.Outcome;
import org.ryokin.application.billing.Run;
import org.ryokin.application.billing.RunWork;

/** Counts what this process does for billing runs. */
@Singleton
public final class RunMetrics implements RunWork.Listener {
    private final MeterRegistry metrics;

    RunMetrics(Platform platform, MeterRegistry metrics) {
        this.metrics = metrics;
        metrics.gauge("ryokin.runs.active", platform.runs(), BillingRuns::sharedAndRunning);
        Arrays.stream(Outcome.values()).forEach(outcome -> metrics.counter("ryokin.bills", "outcome", outcome.code()));
    }

    @Override
    public void progressed(Run run, List<Run.Item> items) {
        if (!run.dryRun()) {
            items.stream()
                    .collect(Collectors.groupingBy(Run.Item::outcome, Collectors.counting()))
                    .forEach((outcome, count) -> metrics.counter("ryokin.bills", "outcome", outcome.code())
                            .increment(count.doubleValue()));
        }
    }
}
