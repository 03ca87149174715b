package org.ryokin.application.billing;

import org.ryokin.application.document.Json;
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

    public static CalculationRecord of(Calculation calculation, Json json) {
        FormWriter writer = new FormWriter();
        return new CalculationRecord(json.write(writer.form(calculation)), writer.figures());
    }

    public Calculation restore(Json json) {
        return json.read(form).read(ErrorCode.INTERNAL, new FormReader(figures)::calculation);
    }
}
