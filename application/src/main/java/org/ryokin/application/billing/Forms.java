package org.ryokin.application.billing;

import java.util.HashMap;
import java.util.Map;
import org.ryokin.application.document.Json;
import org.ryokin.application.storage.Sha256;

/** The forms of some bills. Writing one out costs more than rating its bill, so that is done once for all that share it. */
final class Forms {
    private final Json json;
    private final Map<Object, String> hashes = new HashMap<>();
    private final Map<String, String> texts;

    /** Each form that is met goes into {@code texts}, by its hash. */
    Forms(Json json, Map<String, String> texts) {
        this.texts = texts;
        this.json = json;
    }

    IssuedBill.Inputs inputs(Decision.Priced priced) {
        FormWriter writer = new FormWriter(priced.calculation());
        String form = hashes.computeIfAbsent(writer.shape(), shape -> {
            String text = json.write(writer.form());
            String hash = Sha256.of(text);
            texts.put(hash, text);
            return hash;
        });
        return new IssuedBill.Inputs(priced.resolved().grounds().hash(), priced.blocks(), form, writer.figures());
    }
}
