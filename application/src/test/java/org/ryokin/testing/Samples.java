package org.ryokin.testing;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Locale;

/** A made-up customer's contract and readings, as the API takes them. */
public final class Samples {
    public static final String GAS =
            "{\"lighting-use\": true, \"gas-contract\": true, \"gas-same-premises\": true, \"gas-same-name\": true, \"gas-same-payment\": true}";

    private Samples() {}

    public static String point(int number) {
        return String.format(Locale.ROOT, "02%020d", number);
    }

    /** A 40 A tiered contract with the id {@code C-number}, read on the 10th. */
    public static String contract(int number, String start) {
        return """
                {"id": "C-%s", "customerName": "見本 髙子", "supplyPoint": "%s", "start": "%s", "readingDay": 10,
                 "terms": [{"plan": "echiten-home", "capacity": "40A", "facts": %s}]}
                """.formatted(number, point(number), start, GAS);
    }

    /** The same kWh in every half hour, as the API's list of days. */
    public static String days(String from, String to, String kwh) {
        return LocalDate.parse(from)
                .datesUntil(LocalDate.parse(to))
                .map(day -> "{\"date\": \"" + day + "\", \"kwh\": [" + String.join(",", Collections.nCopies(48, kwh))
                        + "]}")
                .collect(joining(",", "[", "]"));
    }
}
