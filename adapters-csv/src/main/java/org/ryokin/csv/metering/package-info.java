/** Files of half-hourly readings. */
@NullMarked
package org.ryokin.csv.metering;

import org.jspecify.annotations.NullMarked;
