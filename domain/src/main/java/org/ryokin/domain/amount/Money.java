package org.ryokin.domain.amount;

import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;

/**
 * An exact amount of yen, tax included. Fractions of a yen are kept until a rule rounds them.
 *
 * @param rateId set on a figure of a tariff that has a name, by which a contract may replace it
 */
public record Money(Exact yen, @Internal @Nullable RateId rateId) {
    public static final Money ZERO = new Money(Exact.ZERO);

    public Money(Exact yen) {
        this(yen, null);
    }

    public static Money of(long yen) {
        return new Money(Exact.of(yen));
    }

    public Money plus(Money other) {
        return new Money(yen.plus(other.yen));
    }

    public Money negated() {
        return new Money(yen.negated());
    }

    @Override
    public String toString() {
        return yen + " yen";
    }
}
