package org.ryokin.domain.account;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.stream.Stream;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.NameKey;

/** An account's details as they are searched. Keys are stored, so a change to these rules needs a migration. */
@Internal
public final class SearchKeys {
    private SearchKeys() {}

    /** Every name that it has had, and its kana. No folded name has a space, so no search runs from one into the next. */
    public static String names(Account account) {
        return Stream.concat(
                        account.names().all().stream(),
                        Stream.ofNullable(account.contact().kana()))
                .map(NameKey::of)
                .collect(joining(" "));
    }

    /** The digits as dialled in Japan, or nothing for text that is no number. */
    public static String phone(String text) {
        String plain = ContactForms.dashed(text);
        return plain.matches("\\+?[0-9 ().-]+") ? ContactForms.domestic(plain).replaceAll("[^0-9]", "") : "";
    }

    public static String email(String text) {
        return Typed.plain(text).toLowerCase(Locale.ROOT);
    }

    /** Banks fill a payer code with zeros and spreadsheets drop them, so they do not count. */
    public static String payerCode(String text) {
        return Typed.plain(text).toUpperCase(Locale.ROOT).replaceFirst("^0+(?=.)", "");
    }
}
