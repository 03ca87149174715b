/** What was used: half-hourly readings, or totals where there are none. */
@NullMarked
package org.ryokin.domain.metering;

import org.jspecify.annotations.NullMarked;
