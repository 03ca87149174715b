package org.ryokin.application.receivables;

import java.util.function.Consumer;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;

/** The way to report one row's faults, where a warning can be given the row's place too. */
@Internal
public interface RowReport extends Consumer<Problem> {
    void warn(Problem warning);
}
