package org.ryokin.application.files;

import java.util.function.IntConsumer;
import org.ryokin.application.metering.Readings;

/** The port to reading files. */
public interface FileTasks {

    /** Carries a task out, telling its progress in thousandths. Refuses a file that cannot be read at all. */
    FileTask.Result run(FileTask task, IntConsumer progress);

    /** Checks the options and their mapping before any file is read. Refuses with every fault in them. */
    void check(ReadOptions options);

    /** One meter's readings in a file of any layout, read when first needed. */
    Readings readings(String name, byte[] file);
}
