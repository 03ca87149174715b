package org.ryokin.domain.billing;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/**
 * When a bill must be paid (支払期日), and how that was reached.
 *
 * @param rule null where it is the usual term from the reading date
 */
@Internal
public record DueDate(LocalDate day, @Nullable Rule rule) {
    /** The day that a term counts from. */
    public enum Start implements Coded {
        /** The contract's end day (消滅日), on a last bill. */
        END_DAY,
        /** The day of issue, on a bill that came too late for its usual term. */
        ISSUE,
        /** The day of the correction, for what that adds. */
        CORRECTION,
        /** The reading date, on a contract that has a term of its own. */
        READING_DATE,
        /** A day that a rule names, such as the end of the next month. No days are added, and it may move back. */
        NAMED_DAY
    }

    /** So many days from a day, and then on to a business day. */
    public record Rule(Start start, LocalDate from, int days) {
        /** As it is stored, such as {@code issue/2025-03-08/20}. */
        public String stored() {
            return start.code() + "/" + from + "/" + days;
        }

        public static Rule parse(String stored) {
            String[] parts = stored.split("/", -1);
            if (parts.length != 3 || !parts[2].matches("[0-9]{1,3}")) {
                throw Refusal.of(
                        ErrorCode.INVALID_VALUE,
                        "{0} は支払期日の規則ではありません。",
                        "{0} is not a rule for a due date.",
                        Typed.quote(stored));
            }
            return new Rule(Coded.parse(Start.class, parts[0]), Dates.day(parts[1]), Integer.parseInt(parts[2]));
        }
    }
}
