package org.ryokin.bootstrap;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.time.Clock;
import java.time.Duration;
import org.ryokin.bootstrap.terminal.Terminal;

/** {@link Main}, for a process that keeps the same time as the test that started it. */
final class MainOnTestClock {
    static final String OFFSET = "test.clock-offset";

    private MainOnTestClock() {}

    public static void main(String[] args) {
        Clock clock = Clock.offset(Clock.systemUTC(), Duration.parse(System.getProperty(OFFSET)));
        System.exit(Main.run(
                new Terminal(
                        System.in,
                        new FileOutputStream(FileDescriptor.out),
                        new FileOutputStream(FileDescriptor.err),
                        System.getenv(),
                        clock),
                args));
    }
}
