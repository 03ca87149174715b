package org.ryokin.domain.amount;

/** The share of a month's amount that some days pay (日割): {@code days ÷ divisor}. A long period's share exceeds one. */
public record DayShare(int days, int divisor) {

    public DayShare {
        if (days < 0 || divisor <= 0) {
            throw new IllegalArgumentException("Not a share of days: " + days + "/" + divisor);
        }
    }

    public boolean isWhole() {
        return days == divisor;
    }

    public Exact of(Exact monthly) {
        return isWhole() ? monthly : monthly.times(Exact.of(days, divisor));
    }
}
