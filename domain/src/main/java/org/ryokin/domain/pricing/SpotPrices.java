package org.ryokin.domain.pricing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.supply.Area;

/** JEPX's day-ahead prices by area and half hour, in sen (0.01 yen) per kWh without tax. Filled in as they are read. */
public final class SpotPrices {
    public static final int MISSING = -1;

    /** 999.99 yen, the exchange's own highest bid. */
    private static final int MAX_SEN = 99_999;

    /** One area's day. */
    public record Key(Area area, LocalDate day) {}

    private final Map<Key, List<Integer>> days = new LinkedHashMap<>();

    /** A price in yen as sen. */
    public static int sen(Exact yen) {
        Exact sen = yen.times(Exact.of(100));
        if (!sen.isWhole() || sen.signum() < 0 || sen.compareTo(Exact.of(MAX_SEN)) > 0) {
            throw Refusal.of(
                    ErrorCode.INVALID_VALUE,
                    "スポット価格 {0} は、0〜999.99 円の 0.01 円刻みではありません。",
                    "A spot price is from 0 to 999.99 yen in steps of 0.01, not {0}.",
                    yen);
        }
        return (int) sen.toLong();
    }

    /** Adds a price. An exact repeat is ignored, and a contradiction refused. */
    public void add(Area area, LocalDate day, int halfHour, int sen) {
        List<Integer> prices = days.computeIfAbsent(
                new Key(area, day), key -> new ArrayList<>(Collections.nCopies(HalfHours.PER_DAY, MISSING)));
        if (prices.get(halfHour) != MISSING && prices.get(halfHour) != sen) {
            throw Refusal.of(
                    ErrorCode.CONFLICTING_READINGS,
                    "{0}の {1} {2} に2つの価格があります。",
                    "{0} has two different prices for {1} {2}. Keep one.",
                    area.text(),
                    day,
                    HalfHours.time(halfHour));
        }
        prices.set(halfHour, sen);
    }

    /**
     * Replaces a day's prices with those given, keeping the old one where the new is missing. Returns how many changed.
     */
    public int overlay(Key key, List<Integer> sen) {
        List<Integer> held = on(key);
        List<Integer> now = IntStream.range(0, HalfHours.PER_DAY)
                .mapToObj(i -> sen.get(i) == MISSING ? held.get(i) : sen.get(i))
                .collect(Collectors.toList());
        days.put(key, now);
        return (int) IntStream.range(0, HalfHours.PER_DAY)
                .filter(i -> !now.get(i).equals(held.get(i)))
                .count();
    }

    /** The day's 48 prices, any of which may be {@link #MISSING}. */
    public List<Integer> on(Key key) {
        return List.copyOf(days.getOrDefault(key, Collections.nCopies(HalfHours.PER_DAY, MISSING)));
    }

    public List<Integer> on(Area area, LocalDate day) {
        return on(new Key(area, day));
    }

    public Set<Key> keys() {
        return Collections.unmodifiableSet(days.keySet());
    }
}
