/** Blocks of readings. */
@NullMarked
package org.ryokin.persistence.metering;

import org.jspecify.annotations.NullMarked;
