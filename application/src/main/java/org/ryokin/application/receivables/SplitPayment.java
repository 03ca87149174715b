package org.ryokin.application.receivables;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.codec.Spelling;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.receivables.Posting;

/**
 * One payment for several bill months.
 *
 * @param payerId the id of a contract, or of an account
 * @param amount the whole of it. What the months leave pays whatever is due first
 */
@Internal
public record SplitPayment(
        String payerId,
        LocalDate paidOn,
        long amount,
        List<Part> months,
        @Nullable String reference) {
    public static final int MAX_MONTHS = 120;

    /** So much of it is for one month. */
    public record Part(YearMonth month, long amount) {}

    public SplitPayment {
        months = List.copyOf(months);
        if (months.size() > MAX_MONTHS
                || months.stream().map(Part::month).distinct().count() < months.size()) {
            throw Refusal.of(
                    ErrorCode.INVALID_PAYMENT,
                    "料金月は {0} か月までで、同じ月は1回だけ指定してください。",
                    "Name at most {0} bill months, and each of them once.",
                    MAX_MONTHS);
        }
        if (sum(months) > amount) {
            throw Refusal.of(
                    ErrorCode.INVALID_PAYMENT,
                    "各月の合計 {0} 円が入金額 {1} 円を超えています。金額を確認してください。",
                    "The months come to {0} yen, which is more than the {1} yen paid. Check the amounts.",
                    sum(months),
                    amount);
        }
    }

    /** The reference that all its parts share. */
    String key() {
        return reference != null ? reference : "split/" + Spelling.of(paidOn) + "/" + amount;
    }

    List<Payment> payments() {
        List<Payment> payments = new ArrayList<>();
        months.stream()
                .sorted(Comparator.comparing(Part::month))
                .forEach(part -> payments.add(new Payment(payerId, part.month, paidOn, part.amount, key())));
        if (sum(months) < amount) {
            payments.add(new Payment(payerId, null, paidOn, amount - sum(months), key()));
        }
        return payments;
    }

    /** Refuses unless what is held under its reference is nothing, or the whole of it. */
    void requireNoneOrAll(List<Posting.Entry> held) {
        Map<Optional<YearMonth>, Long> posted = held.stream()
                .collect(Collectors.toMap(
                        entry -> Optional.ofNullable(entry.month()), entry -> -entry.amount(), Long::sum));
        Map<Optional<YearMonth>, Long> wanted = payments().stream()
                .collect(Collectors.toMap(payment -> Optional.ofNullable(payment.month()), Payment::amount));
        if (!held.isEmpty() && !posted.equals(wanted)) {
            throw Payments.taken(ErrorCode.INVALID_PAYMENT, held.get(0));
        }
    }

    private static long sum(List<Part> parts) {
        return parts.stream().mapToLong(Part::amount).sum();
    }
}
