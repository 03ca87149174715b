package org.ryokin.application.audit;

import org.ryokin.application.storage.Labels;

/** Who makes a change, and why. */
public record Author(String actor, String reason) {
    public Author {
        actor = Labels.checked(actor, 400);
        reason = Labels.checked(reason, 1000);
    }
}
