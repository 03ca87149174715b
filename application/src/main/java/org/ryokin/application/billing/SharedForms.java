package org.ryokin.application.billing;

import java.util.HashMap;
import java.util.Map;
import org.ryokin.application.storage.Sha256;

/** The stored forms of some bills. Most bills differ only in their figures, so each form's text is written and hashed once. */
final class SharedForms {
    private final Map<Object, String> hashes = new HashMap<>();
    private final Map<String, String> texts;

    /** Each new form goes into {@code texts}, by its hash. */
    SharedForms(Map<String, String> texts) {
        this.texts = texts;
    }

    IssuedBill.Inputs inputs(MonthDecision.Priced priced) {
        CalculationEncoder encoder = new CalculationEncoder(priced.calculation());
        String form = hashes.computeIfAbsent(encoder.shape(), shape -> {
            String text = encoder.form().text();
            String hash = Sha256.of(text);
            texts.put(hash, text);
            return hash;
        });
        return new IssuedBill.Inputs(priced.resolved().grounds().hash(), priced.blocks(), form, encoder.figures());
    }
}
