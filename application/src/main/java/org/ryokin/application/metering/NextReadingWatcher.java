package org.ryokin.application.metering;

import java.util.List;
import org.ryokin.application.audit.Author;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.contract.NextReading;

/** Hears, in a delivery's transaction, of the next reading dates that its monthly messages name. */
@Internal
public interface NextReadingWatcher {
    NextReadingWatcher NONE = (readings, report, author) -> {};

    void named(List<NextReading> readings, ImportReport report, Author author);
}
