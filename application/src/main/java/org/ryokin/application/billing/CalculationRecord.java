package org.ryokin.application.billing;

import java.util.stream.IntStream;
import org.ryokin.application.document.Json;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.rating.Calculation;

/**
 * A calculation as it is stored: a form, which holds its structure and words and is shared by like bills, and the
 * figures that fill the form in. This is a storage format, so what it once wrote it must always read.
 *
 * @param form JSON, in which each number, date and capacity is an index into the figures
 * @param figures separated by spaces
 */
public record CalculationRecord(String form, String figures) {

    public Calculation restore(Json json) {
        return json.read(form).read(ErrorCode.INTERNAL, new CalculationDecoder(figures)::calculation);
    }

    /** Whether some figures have a calculation's values. Fractions are stored unreduced, so 80/100 is 8/10. */
    public static boolean hasFigures(Calculation calculation, String others) {
        String[] own = new CalculationEncoder(calculation).figures().split(" ", -1);
        String[] theirs = others.split(" ", -1);
        return own.length == theirs.length
                && IntStream.range(0, own.length)
                        .allMatch(i -> own[i].equals(theirs[i])
                                || ((own[i] + " " + theirs[i]).matches("-?\\d+(/\\d+)? -?\\d+(/\\d+)?")
                                        && Exact.parseFraction(own[i]).equals(Exact.parseFraction(theirs[i]))));
    }
}
