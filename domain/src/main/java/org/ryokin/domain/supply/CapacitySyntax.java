package org.ryokin.domain.supply;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** Parses a capacity as people write it, such as {@code 40A} or {@code ８ｋＶＡ}. */
final class CapacitySyntax {
    private static final Pattern STATED = Pattern.compile(
            "((?:\\d{1,4}|(?:\\d{5,6}|[1-9]\\d{0,2},\\d{3})(?=kw|キロワット))(?:\\.\\d{1,3})?)(a|アンペア|kva|キロボルトアンペア|kw|キロワット)");
    private static final Pattern BREAKER = Pattern.compile("breaker:(\\d{1,4})a:(.+)");

    private CapacitySyntax() {}

    static Capacity parse(String text) {
        String plain = Typed.plain(text).replace(" ", "").toLowerCase(Locale.ROOT);
        Matcher stated = STATED.matcher(plain);
        if (stated.matches()) {
            return new Capacity.Stated(
                    Exact.parse(stated.group(1).replace(",", "")),
                    switch (stated.group(2)) {
                        case "a", "アンペア" -> Capacity.Measure.AMPERES;
                        case "kw", "キロワット" -> Capacity.Measure.KW;
                        default -> Capacity.Measure.KVA;
                    });
        }
        Matcher breaker = BREAKER.matcher(plain);
        if (breaker.matches()) {
            return new Capacity.MainBreaker(
                    Integer.parseInt(breaker.group(1)), Coded.parse(Capacity.Wiring.class, breaker.group(2)));
        }
        throw Refusal.of(
                ErrorCode.INVALID_VALUE,
                "{0} は契約容量として読めません。40A、8kVA、5kW、breaker:60A:1p3w のように単位を付けて書いてください。",
                "{0} is not a capacity. Write it with its unit, like 40A, 8kVA, 5kW or breaker:60A:1p3w.",
                Typed.quote(text));
    }
}
