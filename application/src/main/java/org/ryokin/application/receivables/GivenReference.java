package org.ryokin.application.receivables;

import java.util.Optional;
import java.util.regex.Pattern;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.receivables.Posting;

/** Tells the reference (整理番号) that a user gave an entry from the keys that Ryokin makes up to tell repeats. */
@Internal
public final class GivenReference {
    private static final String DAY_AND_YEN = "/\\d{4}-\\d\\d-\\d\\d/-?\\d+";
    private static final Pattern MADE_UP =
            Pattern.compile("(any|\\d{4}-\\d\\d|split|refund|opening-balance|charge|credit|waiver|write-off)"
                    + DAY_AND_YEN + "|debit-request-\\d+(-other|-\\d{4}-\\d\\d)?");

    private GivenReference() {}

    public static Optional<String> of(String contract, Posting.Entry entry) {
        Optional<String> key = Optional.ofNullable(entry.reference());
        return switch (entry.kind()) {
            case PAYMENT, REFUND, OPENING_BALANCE, CHARGE, CREDIT, WAIVER, WRITE_OFF ->
                key.map(name -> TransferName.of(entry).isPresent() ? name.replaceFirst("^account/[^/]*/", "") : name)
                        .filter(MADE_UP.asMatchPredicate().negate());
            case MOVE -> {
                String other = String.valueOf(entry.particulars().otherContract());
                String prefix = "move/" + (entry.amount() > 0 ? contract : other) + "/";
                String madeUp = Pattern.quote(entry.amount() > 0 ? other : contract) + DAY_AND_YEN;
                yield key.filter(name -> name.startsWith(prefix))
                        .map(name -> name.substring(prefix.length()))
                        .filter(name -> !name.matches(madeUp));
            }
            case REVERSAL, INTEREST, RECOVERY, INVOICE -> Optional.empty();
        };
    }
}
