package org.ryokin.application.billing;

import java.time.YearMonth;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;

/**
 * The bills of one month that wait for one cause.
 *
 * @param count how many there are, up to the limit that was asked for
 * @param first the one with the lowest contract id
 */
@Internal
public record PendingCause(ErrorCode code, YearMonth month, int count, MonthState first) {}
