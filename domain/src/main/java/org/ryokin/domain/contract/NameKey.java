package org.ryokin.domain.contract;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Typed;

/**
 * A customer's name as it is searched: the same in half and full width, in hiragana and katakana, in either letter case,
 * and with or without spaces. Keys are stored, so a change to this rule needs a migration that folds them again.
 */
@Internal
public final class NameKey {
    /** Spaces, the dot between a foreign name's parts, and what nobody sees or types, such as the selector of a kanji's variant shape. */
    private static final Pattern IGNORED =
            Pattern.compile("[・\\p{Z}\\p{Cc}\\p{Cf}\\x{FE00}-\\x{FE0F}\\x{E0100}-\\x{E01EF}]");

    /** Bank data has no long vowel mark, and writes a hyphen for it. */
    private static final Pattern HYPHEN_AFTER_KANA = Pattern.compile("(?<=[ぁ-ゖ])-");

    private NameKey() {}

    public static String of(String name) {
        // Voicing marks are taken off and put back last, so that one typed as a character of its own joins its kana.
        String apart = Normalizer.normalize(Typed.plain(name), Normalizer.Form.NFD);
        StringBuilder key = new StringBuilder();
        IGNORED.matcher(apart).replaceAll("").codePoints().map(NameKey::fold).forEach(key::appendCodePoint);
        return HYPHEN_AFTER_KANA
                .matcher(Normalizer.normalize(key, Normalizer.Form.NFC))
                .replaceAll("ー");
    }

    private static int fold(int character) {
        boolean katakana = (character >= 'ァ' && character <= 'ヶ') || character == 'ヽ';
        return katakana ? character - 'ア' + 'あ' : Character.toLowerCase(Character.toUpperCase(character));
    }
}
