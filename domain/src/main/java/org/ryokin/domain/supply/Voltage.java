package org.ryokin.domain.supply;

import java.util.Optional;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;

/** The class of voltage at which a customer is supplied (供給電圧). */
@Internal
public enum Voltage implements Coded {
    LOW("低圧", "low voltage"),
    HIGH("高圧", "high voltage"),
    EXTRA_HIGH("特別高圧", "extra-high voltage");

    private final String ja;
    private final String en;

    Voltage(String ja, String en) {
        this.ja = ja;
        this.en = en;
    }

    /** Why a contract at this voltage cannot move to a plan of another, if that differs. */
    public Optional<Text> whyNot(Voltage other) {
        return this == other
                ? Optional.empty()
                : Optional.of(Text.of(
                        "{0}の契約を{1}のプランには変更できません。計量器も供給地点も変わるため、この契約を終了して、新しい契約を結んでください。",
                        "A contract at {0} cannot move to a plan for {1}, since its meter and supply point change too. End it, and sign a new one.",
                        text(),
                        other.text()));
    }

    public Text text() {
        return new Text(ja, en);
    }
}
