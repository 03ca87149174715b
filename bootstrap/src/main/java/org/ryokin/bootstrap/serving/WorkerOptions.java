package org.ryokin.bootstrap.serving;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of a process that works on shared billing runs. */
final class WorkerOptions {

    private static final int MAX_HEARTBEAT_SECONDS = 600;

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    private Duration heartbeat = Duration.ofSeconds(5);

    @Option(
            names = "--heartbeat",
            paramLabel = "SECONDS",
            description =
                    "How often to show signs of life. After six misses, others take over this process's chunks. Give every process the same. Default: 5.")
    void heartbeat(int seconds) {
        if (seconds < 1 || seconds > MAX_HEARTBEAT_SECONDS) {
            throw new ParameterException(
                    requireNonNull(command).commandLine(),
                    "--heartbeat is from 1 to " + MAX_HEARTBEAT_SECONDS + " seconds.");
        }
        heartbeat = Duration.ofSeconds(seconds);
    }

    Duration heartbeat() {
        return heartbeat;
    }
}
