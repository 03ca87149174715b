package org.ryokin.domain.supply;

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

    public Text text() {
        return new Text(ja, en);
    }
}
