package org.ryokin.application.billing;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ryokin.application.storage.Sha256;

/** The stored forms of a run's bills. Most bills differ only in their figures, so each form's text is written and hashed once. */
final class SharedForms {
    /** Bounds the memory. Any further form is written once for each batch that has it. */
    private static final int MOST_KEPT = 250;

    private final Map<Form, Written> kept = new ConcurrentHashMap<>();

    private record Written(String hash, String text) {}

    /** Each form that the batch uses goes into {@code texts}, by its hash: an earlier batch may have been rolled back. */
    Batch batch(Map<String, String> texts) {
        return new Batch(texts);
    }

    /** The bills of one transaction. */
    final class Batch {
        private final Map<Form, String> hashes = new HashMap<>();
        private final Map<String, String> texts;

        private Batch(Map<String, String> texts) {
            this.texts = texts;
        }

        IssuedBill.Inputs inputs(MonthDecision.Priced priced) {
            CalculationEncoder encoder = new CalculationEncoder(priced.calculation());
            String hash = hashes.computeIfAbsent(encoder.form(), form -> {
                Written written = written(form);
                texts.put(written.hash, written.text);
                return written.hash;
            });
            return new IssuedBill.Inputs(priced.resolved().grounds().hash(), priced.blocks(), hash, encoder.figures());
        }
    }

    private Written written(Form form) {
        Written written = kept.get(form);
        if (written == null) {
            String text = form.text();
            written = new Written(Sha256.of(text), text);
            if (kept.size() < MOST_KEPT) {
                kept.put(form, written);
            }
        }
        return written;
    }
}
