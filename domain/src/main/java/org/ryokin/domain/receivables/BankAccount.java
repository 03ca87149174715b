package org.ryokin.domain.receivables;

import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** An account, with its codes zero-filled and its names as {@link BankText}. A bank's or branch's name may be empty. */
public record BankAccount(
        String bank, String bankName, String branch, String branchName, Type type, String number, String holder) {
    /** 預金種目. */
    public enum Type implements Coded {
        ORDINARY(1),
        CURRENT(2),
        TAX_RESERVE(3),
        OTHER(9);

        private final int digit;

        Type(int digit) {
            this.digit = digit;
        }

        public int digit() {
            return digit;
        }
    }

    /** Digits, zero-filled. A refusal does not repeat them, since they may be an account's. */
    public static String digits(String text, int length) {
        String plain = Typed.plain(text);
        if (!plain.matches("[0-9]{1," + length + "}")) {
            throw Refusal.of(ErrorCode.INVALID_VALUE, "{0} 桁以内の数字にしてください。", "This must be at most {0} digits.", length);
        }
        return "0".repeat(length - plain.length()) + plain;
    }

    public String masked() {
        return "****" + number.substring(4);
    }

    /** Masked, so that no log can show it. */
    @Override
    public String toString() {
        return bank + "-" + branch + "-" + masked();
    }
}
