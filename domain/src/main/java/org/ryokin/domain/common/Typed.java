package org.ryokin.domain.common;

import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * Handles text that people typed: normalises full-width characters and stray spaces, and quotes it safely in messages.
 */
public final class Typed {
    private static final int MAX_QUOTE_LENGTH = 60;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");

    private Typed() {}

    /** Folds full-width and half-width forms to their ordinary ones, and trims. */
    public static String plain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7e) {
                return Normalizer.normalize(text, Normalizer.Form.NFKC)
                        .replace('−', '-')
                        .replace('‐', '-')
                        .replace('–', '-')
                        .replaceAll("\\p{Cf}", "")
                        .strip();
            }
        }
        return text.strip();
    }

    /** Quotes a user's value for a message: short, and {@link #printable}. */
    public static String quote(String text) {
        return '"' + shortened(text) + '"';
    }

    /** As {@link #quote}, without the quotation marks. */
    public static String shortened(String text) {
        boolean cut = text.codePointCount(0, text.length()) > MAX_QUOTE_LENGTH;
        return printable(cut ? text.substring(0, text.offsetByCodePoints(0, MAX_QUOTE_LENGTH)) + "..." : text);
    }

    /** Replaces the characters that could break a line or steer a terminal. */
    public static String printable(String text) {
        return text.chars().allMatch(c -> c >= ' ' && c <= '~')
                ? text
                : UNPRINTABLE.matcher(text).replaceAll("?");
    }
}
