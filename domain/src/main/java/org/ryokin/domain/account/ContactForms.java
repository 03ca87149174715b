package org.ryokin.domain.account;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** Reads contact details as people type them. A refusal does not repeat them, so that no log keeps a copy. */
@Internal
public final class ContactForms {
    private static final int LONGEST_LINE = 300;
    private static final Pattern POSTCODE = Pattern.compile("〒? *([0-9]{3}) *-? *([0-9]{4})");
    private static final Pattern EMAIL = Pattern.compile("[^\\s@,;<>]{1,64}@[^\\s@,;<>.]+(\\.[^\\s@,;<>.]+){1,10}");

    /** Mobile, IP and 0800 numbers have 11 digits, and all others 10. */
    private static final Pattern DOMESTIC = Pattern.compile("0[256789]0[0-9]{8}|0(?![256789]0)[1-9][0-9]{8}");

    private static final Pattern PREFECTURE = Pattern.compile("東京都|京都府|大阪府|[^市区町村郡]{2,3}県");
    private static final Set<String> WITH_LEADING_ZERO = Set.of("青森県", "岩手県", "秋田県");

    private ContactForms() {}

    public static String postcode(String text) {
        Matcher code = POSTCODE.matcher(dashed(text));
        if (!code.matches()) {
            throw fault("郵便番号は 100-0001 のように7桁で書いてください。", "Write a postcode's seven digits, like 100-0001.");
        }
        return code.group(1) + "-" + code.group(2);
    }

    /** Whether an address may have a postcode that begins with 0, as only Hokkaido's and northern Tohoku's do. */
    public static boolean mayHaveLeadingZero(String address) {
        Matcher prefecture = PREFECTURE.matcher(address);
        return !prefecture.lookingAt() || WITH_LEADING_ZERO.contains(prefecture.group());
    }

    /** A number with hyphens between its groups, if it had any. One in Japan loses its +81, and any other keeps its +. */
    public static String phone(String text) {
        String number = domestic(dashed(text)).replaceAll("[ ().-]+", "-").replaceAll("^-|-$", "");
        String digits = number.replace("-", "");
        if (!DOMESTIC.matcher(digits).matches() && !digits.matches("\\+[1-9][0-9]{6,14}")) {
            throw fault(
                    "電話番号は 03-1234-5678 や 090-1234-5678 のように、市外局番から1つだけ書いてください。",
                    "Write one phone number with its area code, like 03-1234-5678 or 090-1234-5678.");
        }
        return number;
    }

    public static String email(String text) {
        String address = Typed.plain(text).replaceFirst("^mailto:", "");
        if (address.length() > 254
                || !EMAIL.matcher(address).matches()
                || !Typed.printable(address).equals(address)) {
            throw fault("メールアドレスは taro@example.jp のように1つだけ書いてください。", "Write one email address, like taro@example.jp.");
        }
        return address;
    }

    /** An address as written, on one line. */
    public static String address(String text) {
        String line = text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
        if (line.isEmpty()
                || line.codePointCount(0, line.length()) > LONGEST_LINE
                || line.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
            throw fault("1〜{0} 文字の文字列が必要です。", "This needs from 1 to {0} characters of text.", LONGEST_LINE);
        }
        return line;
    }

    /** A name's reading, with half-width kana made full. */
    public static String kana(String text) {
        return address(Typed.plain(text));
    }

    public static String payerCode(String text) {
        String code = Typed.plain(text);
        if (!code.matches("[0-9A-Za-z-]{1,20}")) {
            throw fault("振込依頼人コードは20文字以内の英数字にしてください。", "A payer code has up to 20 digits, letters and hyphens.");
        }
        return code;
    }

    static String dashed(String text) {
        return Typed.plain(text).replaceAll("[ー―—─‑]", "-");
    }

    static String domestic(String number) {
        return number.replaceFirst("^\\+81[ .-]*(\\(0\\)|0)?[ (.-]*", "0");
    }

    private static Refusal fault(String ja, String en, Object... values) {
        return Refusal.of(ErrorCode.INVALID_VALUE, ja, en, values);
    }
}
