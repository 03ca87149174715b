package org.ryokin.application.files;

import java.nio.file.Path;
import java.util.function.IntConsumer;
import org.ryokin.application.metering.Readings;
import org.ryokin.application.pricing.PriceNeeds;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Refusal;

/** The port to reading files. */
public interface FileTasks {

    /** Carries a task out, telling its progress in thousandths. Refuses a file that cannot be read at all. */
    FileTask.Result run(FileTask task, IntConsumer progress);

    /** As {@link #run}, for someone who may read every ledger: files given as bills may turn out to hold balances. */
    @Internal
    default FileTask.Result runUnrestricted(FileTask task, IntConsumer progress) {
        return run(task, progress);
    }

    /** Checks the options and their mapping before any file is read. Refuses with every fault in them. */
    void check(ReadOptions options);

    /** One meter's readings in a file of any layout, read when first needed. */
    Readings readings(String name, byte[] file);

    /** A table of the monthly prices that are lacking, to fill in and import. */
    @Internal
    default byte[] pricesToFill(PriceNeeds needs, TableFormat format, Language language) {
        throw Refusal.of(ErrorCode.INVALID_SETTING, "このサーバーは書き出しに対応していません。", "This server writes no files.");
    }

    /** Writes an export, whole or not at all, and gives its number of rows. */
    @Internal
    default long export(Export export, Path file, TableFormat format, Language language, Progress progress) {
        throw Refusal.of(ErrorCode.INVALID_SETTING, "このサーバーは書き出しに対応していません。", "This server writes no exports.");
    }
}
