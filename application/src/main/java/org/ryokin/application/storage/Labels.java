package org.ryokin.application.storage;

import org.ryokin.application.document.Node;
import org.ryokin.domain.common.Typed;

/** Checks text that is to be stored as it was written. */
public final class Labels {

    private Labels() {}

    /** A name or reason: not blank, not too long, and free of what no database or file can hold. */
    public static String checked(String text, int longest) {
        boolean broken = text.codePoints().anyMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE);
        if (text.isBlank() || broken || text.codePointCount(0, text.length()) > longest) {
            throw Node.fault(
                            "1〜{0} 文字の文字列が必要です（NUL 文字は使えません）。",
                            "This needs from 1 to {0} characters of text, with no NUL.", longest)
                    .refusal();
        }
        return text;
    }

    /** An id that goes in paths and messages: one line, with no space at either end. */
    public static String id(String text) {
        if (!checked(text, 64).equals(Typed.printable(text.strip())) || text.equals(".") || text.equals("..")) {
            throw Node.fault(
                            "ID {0} は使えません。制御文字や前後の空白を除いてください。",
                            "{0} cannot be an id. Leave out control characters, and spaces at its ends.",
                            Typed.quote(text))
                    .refusal();
        }
        return text;
    }

    public static String reason(Node node) {
        return checked(node.text(), 1000);
    }
}
