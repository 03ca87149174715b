package org.ryokin.domain.tariff;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;

/**
 * A version of general terms that changes some settings of other general terms, and takes the rest from whichever
 * version of those is in force.
 *
 * @param base the id of the terms that it extends
 * @param changes puts its own settings in place of the base's
 */
@Internal
public record DerivedTerms(
        Edition edition,
        Text name,
        Sourced<String> base,
        @Nullable Sourced<Onset> onset,
        UnaryOperator<GeneralTerms> changes)
        implements Versioned {
    /** The fault of terms that extend themselves, by way of these ids. */
    public static Problem loop(List<String> ids) {
        return Problem.of(
                ErrorCode.INVALID_CATALOG,
                "約款の extends が循環しています（{0}）。どれか1つは extends をやめて、すべての設定を書いてください。",
                "These general terms extend each other in a loop: {0}. One of them must give every setting, with no extends.",
                String.join(" → ", ids));
    }

    /** These terms in full, given the version of the base that is in force. */
    GeneralTerms over(GeneralTerms inForce) {
        return changes.apply(inForce).as(edition, name, inForce.lineage().extendedBy(inForce.edition(), base, onset));
    }

    /** A copy that makes one more change after its own. */
    DerivedTerms then(UnaryOperator<GeneralTerms> more) {
        return new DerivedTerms(edition, name, base, onset, terms -> more.apply(changes.apply(terms)));
    }
}
