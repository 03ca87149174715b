package org.ryokin.domain.receivables;

import java.text.Normalizer;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** Names as the banks' files (全銀) have them: half-width katakana without small kana, capitals, digits and a few marks. */
public final class BankText {
    private static final String FROM = "ァィゥェォッャュョヮヵヶヰヱヲー‐−―・";
    private static final String TO = "アイウエオツヤユヨワカケイエオ----.";
    private static final int HIRAGANA_TO_KATAKANA = 0x60;
    private static final Map<Integer, Character> HALF_WIDTH = IntStream.rangeClosed('ｦ', 'ﾟ')
            .boxed()
            .collect(Collectors.toMap(
                    half -> Normalizer.normalize(Character.toString(half), Normalizer.Form.NFKD)
                            .codePointAt(0),
                    half -> (char) half.intValue()));

    private BankText() {}

    /** Converts what has one reading. Refuses, naming the character, what has not, such as kanji, and a name that does not fit. */
    public static String of(String name, int longest) {
        StringBuilder text = new StringBuilder();
        String plain = Normalizer.normalize(name.replace('゛', 'ﾞ').replace('゜', 'ﾟ'), Normalizer.Form.NFKD)
                .strip()
                .replaceAll("\\s+", " ");
        for (int original : plain.codePoints().toArray()) {
            int c = original >= 'ぁ' && original <= 'ゖ'
                    ? original + HIRAGANA_TO_KATAKANA
                    : original >= 'a' && original <= 'z' ? Character.toUpperCase(original) : original;
            c = FROM.indexOf(c) >= 0 ? TO.charAt(FROM.indexOf(c)) : c;
            if (HALF_WIDTH.containsKey(c)) {
                text.append(HALF_WIDTH.get(c));
            } else if (Character.toString(c).matches("[A-Z0-9 ().-]")) {
                text.appendCodePoint(c);
            } else {
                throw Refusal.of(
                        ErrorCode.INVALID_VALUE,
                        "名義 {0} の文字 {1} は全銀ファイルに使えません。通帳のカナ名義で書いてください。",
                        "The name {0} has {1}, which a bank file cannot carry. Write it in kana, as the bank has it.",
                        Typed.quote(name),
                        Typed.quote(Character.toString(original)));
            }
        }
        if (text.isEmpty() || text.length() > longest) {
            throw Refusal.of(
                    ErrorCode.INVALID_VALUE,
                    "名義 {0} は半角で {1} 文字です。1〜{2} 文字にしてください（濁点も1文字）。",
                    "The name {0} takes {1} half-width characters. It must take from 1 to {2}, a voicing mark being one.",
                    Typed.quote(name),
                    text.length(),
                    longest);
        }
        return text.toString();
    }
}
