package org.ryokin.domain.amount;

/** An exact amount of yen, tax included. Fractions of a yen are kept until a rule rounds them. */
public record Money(Exact yen) {
    public static final Money ZERO = new Money(Exact.ZERO);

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
