/** Readings: their ports, documents and use cases. */
@NullMarked
package org.ryokin.application.metering;

import org.jspecify.annotations.NullMarked;
