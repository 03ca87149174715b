package org.ryokin.domain.tariff;

import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

/**
 * Where a figure or rule comes from, and how far it can be trusted.
 *
 * @param note what was assumed, or what is in doubt; an assumed rule must have one
 */
public record Source(
        Document document,
        Text clause,
        Status status,
        @Nullable Text note) {

    /** How a figure or rule is known. */
    public enum Status implements Coded {
        /** Read in the retailer's own document. */
        PUBLISHED,
        /** Read in a third party's copy. */
        SECONDARY,
        /** Fills a gap in the documents that are held. */
        ASSUMED
    }

    /** A document that sources cite. */
    public record Document(Text title, @Nullable String url) {}

    public Source {
        if (status == Status.ASSUMED && note == null) {
            throw Refusal.of(
                    ErrorCode.INVALID_CATALOG,
                    "assumed（仮定）の出典には、何を仮定したかを note に書いてください。",
                    "An assumed source needs a note that says what is assumed.");
        }
    }

    /** Whether a bill that rests on this should say so. */
    public boolean needsMention() {
        return status != Status.PUBLISHED || note != null;
    }
}
