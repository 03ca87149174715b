package org.ryokin.domain.account;

import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;

/**
 * How to reach whoever pays. All of it can be erased.
 *
 * @param kana the reading of the latest name (フリガナ)
 * @param postcode as {@code 100-0001}
 */
@Internal
public record Contact(
        @Nullable String kana,
        @Nullable String postcode,
        @Nullable String address,
        @Nullable String email,
        @Nullable String phone) {
    public static final Contact NONE = new Contact(null, null, null, null, null);
}
