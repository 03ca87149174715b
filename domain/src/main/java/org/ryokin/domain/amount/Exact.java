package org.ryokin.domain.amount;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/**
 * A rational number, so that a third of 858 is 286 and 20/31 of a basic charge loses nothing.
 *
 * <p>Bills are made of small fractions. They are held as two unreduced longs, which is several times faster than
 * reducing, and move to {@link BigInteger} on overflow.
 */
public final class Exact implements Comparable<Exact> {
    public static final Exact ZERO = of(0);
    public static final Exact ONE = of(1);

    private static final int MAX_DIGITS = 20;
    private static final int QUICK_PLACES = 8;
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

    private final long numerator;
    private final long denominator;
    private final @Nullable BigFraction big;

    private record BigFraction(BigInteger numerator, BigInteger denominator) {}

    private Exact(long numerator, long denominator, @Nullable BigFraction big) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.big = big;
    }

    public static Exact of(long whole) {
        return new Exact(whole, 1, null);
    }

    public static Exact of(long numerator, long denominator) {
        return denominator > 0
                ? new Exact(numerator, denominator, null)
                : reduce(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    public static Exact of(BigDecimal decimal) {
        BigDecimal plain = decimal.scale() < 0 ? decimal.setScale(0) : decimal;
        return fit(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
    }

    /** Reads a decimal of at most 20 digits on each side of the point. */
    public static Exact parse(String text) {
        String plain = Typed.plain(text);
        if (plain.length() <= 2 * MAX_DIGITS + 2 && DECIMAL.matcher(plain).matches()) {
            BigDecimal decimal = new BigDecimal(plain);
            if (decimal.scale() <= MAX_DIGITS && decimal.precision() - decimal.scale() <= MAX_DIGITS) {
                return of(decimal);
            }
        }
        throw Refusal.of(
                ErrorCode.INVALID_VALUE,
                "{0} は数値として読めません。1234.56 のように書いてください（小数点の前後それぞれ20桁まで）。",
                "{0} is not a number. Write it like 1234.56, with at most 20 digits on each side of the point.",
                Typed.quote(text));
    }

    public Exact plus(Exact other) {
        if (big == null && other.big == null) {
            try {
                if (denominator == other.denominator) {
                    return new Exact(Math.addExact(numerator, other.numerator), denominator, null);
                }
                long common = gcd(denominator, other.denominator);
                long mine = other.denominator / common;
                long theirs = denominator / common;
                return new Exact(
                        Math.addExact(Math.multiplyExact(numerator, mine), Math.multiplyExact(other.numerator, theirs)),
                        Math.multiplyExact(denominator, mine),
                        null);
            } catch (ArithmeticException overflow) {
                // Too large for longs, so BigInteger does it below.
            }
        }
        return reduce(
                top().multiply(other.bottom()).add(other.top().multiply(bottom())), bottom().multiply(other.bottom()));
    }

    public Exact minus(Exact other) {
        return plus(other.negated());
    }

    public Exact negated() {
        return big == null && numerator != Long.MIN_VALUE
                ? new Exact(-numerator, denominator, null)
                : fit(top().negate(), bottom());
    }

    public Exact abs() {
        return signum() < 0 ? negated() : this;
    }

    public Exact times(Exact other) {
        if (big == null && other.big == null) {
            try {
                return new Exact(
                        Math.multiplyExact(numerator, other.numerator),
                        Math.multiplyExact(denominator, other.denominator),
                        null);
            } catch (ArithmeticException overflow) {
                // Too large for longs, so BigInteger does it below.
            }
        }
        return reduce(top().multiply(other.top()), bottom().multiply(other.bottom()));
    }

    public Exact dividedBy(Exact other) {
        return times(
                other.big == null
                        ? of(/* numerator= */ other.denominator, /* denominator= */ other.numerator)
                        : reduce(/* top= */ other.bottom(), /* bottom= */ other.top()));
    }

    /** The nearest whole number, by the given mode. */
    public Exact whole(RoundingMode mode) {
        if (big == null && numerator >= 0) {
            long rest = numerator % denominator;
            if (rest == 0 || mode == RoundingMode.FLOOR || mode == RoundingMode.DOWN) {
                return of(numerator / denominator);
            }
            if (mode == RoundingMode.HALF_UP) {
                return of(numerator / denominator + (rest >= denominator - rest ? 1 : 0));
            }
        }
        return of(decimal(0, mode));
    }

    public int signum() {
        return big == null ? Long.signum(numerator) : big.numerator.signum();
    }

    public boolean isWhole() {
        return big == null ? numerator % denominator == 0 : top().mod(bottom()).signum() == 0;
    }

    /** This number as a long. It must be whole, and fit. */
    public long toLong() {
        return big == null && denominator == 1
                ? numerator
                : decimal(0, RoundingMode.UNNECESSARY).longValueExact();
    }

    public BigDecimal decimal(int places, RoundingMode mode) {
        return new BigDecimal(top()).divide(new BigDecimal(bottom()), places, mode);
    }

    /** This number as its shortest decimal, unless its digits never end. */
    public Optional<BigDecimal> decimal() {
        if (big == null) {
            long power = 1;
            for (int places = 0;
                    places <= QUICK_PLACES && Math.abs(numerator >> 1) < Long.MAX_VALUE / 4 / power;
                    places++, power *= 10) {
                if (numerator * power % denominator == 0) {
                    return Optional.of(BigDecimal.valueOf(numerator * power / denominator, places));
                }
            }
        }
        // A fraction that ends does so within as many places as its denominator has bits.
        BigDecimal cut = decimal(bottom().bitLength(), RoundingMode.DOWN).stripTrailingZeros();
        return of(cut).compareTo(this) == 0 ? Optional.of(cut.scale() < 0 ? cut.setScale(0) : cut) : Optional.empty();
    }

    public Exact min(Exact other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Exact max(Exact other) {
        return compareTo(other) >= 0 ? this : other;
    }

    @Override
    public int compareTo(Exact other) {
        if (big == null && other.big == null) {
            int high = Long.compare(
                    Math.multiplyHigh(numerator, other.denominator), Math.multiplyHigh(other.numerator, denominator));
            return high != 0
                    ? high
                    : Long.compareUnsigned(numerator * other.denominator, other.numerator * denominator);
        }
        return top().multiply(other.bottom()).compareTo(other.top().multiply(bottom()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Exact exact && compareTo(exact) == 0;
    }

    @Override
    public int hashCode() {
        Exact lowest = big == null ? this : reduce(top(), bottom());
        if (lowest.big != null) {
            return lowest.big.hashCode();
        }
        long common = Math.abs(gcd(lowest.numerator, lowest.denominator));
        return 31 * Long.hashCode(lowest.numerator / common) + Long.hashCode(lowest.denominator / common);
    }

    /** A plain decimal such as {@code 3440.8}, or a fraction in lowest terms such as {@code 55000/31}. */
    @Override
    public String toString() {
        return decimal().map(BigDecimal::toPlainString).orElseGet(() -> {
            Exact lowest = reduce(top(), bottom());
            return lowest.top() + "/" + lowest.bottom();
        });
    }

    /** The number as {@code n} or {@code n/d}, not in lowest terms: quick to write, and read by {@link #parseFraction}. */
    public String toFraction() {
        if (big != null) {
            return big.numerator + "/" + big.denominator;
        }
        return denominator == 1 ? Long.toString(numerator) : numerator + "/" + denominator;
    }

    public static Exact parseFraction(String text) {
        int slash = text.indexOf('/');
        return slash < 0
                ? fit(new BigInteger(text), BigInteger.ONE)
                : fit(new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
    }

    private BigInteger top() {
        return big == null ? BigInteger.valueOf(numerator) : big.numerator;
    }

    private BigInteger bottom() {
        return big == null ? BigInteger.valueOf(denominator) : big.denominator;
    }

    private static Exact reduce(BigInteger top, BigInteger bottom) {
        if (bottom.signum() == 0) {
            throw new ArithmeticException("Division by zero");
        }
        BigInteger common = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
        return fit(top.divide(common), bottom.divide(common));
    }

    private static Exact fit(BigInteger top, BigInteger bottom) {
        return top.bitLength() < Long.SIZE && bottom.bitLength() < Long.SIZE
                ? new Exact(top.longValue(), bottom.longValue(), null)
                : new Exact(0, 1, new BigFraction(top, bottom));
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
