package org.ryokin.domain.metering;

import org.ryokin.domain.common.Coded;

/** How far a reading can be trusted, from least to most. A better one replaces a worse, whenever it arrived. */
public enum Quality implements Coded {
    /** Put in place of a missing value, by a recorded decision. */
    ESTIMATED,
    /** A grid operator's daily figure (速報値). */
    PRELIMINARY,
    /** A grid operator's final figure (確定値). */
    CONFIRMED
}
