package org.ryokin.application.bulk;

import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Tree;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.tariff.Catalog;

/** Changes to contracts on their way in. One contract's may be anywhere in the source, in any order. */
@Internal
public interface ChangeSource {
    /**
     * What one row asks for.
     *
     * @param change as {@link ChangeDocument} reads it
     * @param overrides the reason for each rule to set aside
     * @param reason the row's own, if it has one
     */
    record Row(
            Tree change,
            Map<String, String> overrides,
            @Nullable String reason) {}

    /** Takes each row. A faulty one, whose {@code row} refuses, keeps out its contract's other rows. */
    interface Sink {
        void accept(int line, String id, Supplier<Row> row);
    }

    /** What reports call it, such as a file's name. */
    String name();

    void read(Catalog catalog, Sink sink, ImportReport report);

    /** Hears how much of what was read has been checked and stored. */
    void stored(int thousandths);
}
