package org.ryokin.bootstrap.terminal;

import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Text;

/** A progress bar on a terminal, and nothing in a pipe or a log. */
public final class Progress implements AutoCloseable {
    private static final int WIDTH = 72;

    private final Terminal terminal;
    private final @Nullable ProgressBar bar;

    public Progress(Terminal terminal, Text task) {
        this.terminal = terminal;
        this.bar = !terminal.isInteractive()
                ? null
                : new ProgressBarBuilder()
                        .setTaskName(task.in(terminal.language()))
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(200)
                        .setConsumer(new DelegatingProgressBarConsumer(
                                line -> terminal.err().append('\r').append(line).flush(), WIDTH))
                        .build();
    }

    public void at(long done, long total) {
        if (bar != null) {
            bar.maxHint(total).stepTo(done);
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            terminal.err()
                    .append('\r')
                    .append(" ".repeat(WIDTH + 8))
                    .append('\r')
                    .flush();
        }
    }
}
