package org.ryokin.domain.invoice;

import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Internal;

/**
 * Decides whether a paper is a qualified invoice (適格請求書), with which a customer can deduct the consumption tax that it
 * paid. Only a registered issuer may send one, and a sample must never pass for one.
 */
@Internal
public final class QualifiedInvoicePolicy {
    private QualifiedInvoicePolicy() {}

    /** The policy's answer. */
    public sealed interface Decision {}

    /**
     * A qualified invoice, and what it must state.
     *
     * @param taxPercent the rate to state beside the total and the tax; null where nothing is charged, as on a cancellation
     */
    public record Qualified(
            String registrationNumber, @Nullable Exact taxPercent) implements Decision {}

    /** Why a paper is only a notice of charges, which states neither a registration number nor a tax rate. */
    public enum NotQualified implements Decision {
        SAMPLE,
        UNREGISTERED_ISSUER
    }

    /**
     * Decides for one paper.
     *
     * @param registrationNumber the issuer's 登録番号; null where it has none, or no issuer is set
     * @param taxPercent the rate at which the charges were taxed; null where nothing is charged
     * @param sample whether the paper comes from a demonstration or a rehearsal
     */
    public static Decision decide(@Nullable String registrationNumber, @Nullable Exact taxPercent, boolean sample) {
        if (sample) {
            return NotQualified.SAMPLE;
        }
        return registrationNumber == null
                ? NotQualified.UNREGISTERED_ISSUER
                : new Qualified(registrationNumber, taxPercent);
    }

    /** Whether a text has the form of a registration number: T and 13 digits. */
    public static boolean isRegistrationNumber(String text) {
        return text.matches("T[0-9]{13}");
    }
}
