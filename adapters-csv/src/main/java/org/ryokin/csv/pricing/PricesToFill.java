package org.ryokin.csv.pricing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.ryokin.application.files.TableFormat;
import org.ryokin.application.pricing.PriceNeeds;
import org.ryokin.csv.output.TableWriter;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.pricing.Price;

/** The prices that a month lacks, as a table that {@link PricesFile} reads once its values are filled in. */
@Internal
public final class PricesToFill {
    private static final List<String> HEADER = List.of("bill_month", "series", "value", "status", "source", "note");

    private PricesToFill() {}

    /** The value is left empty even where an estimate is held, so that no estimate comes back as published. */
    public static byte[] of(PriceNeeds needs, TableFormat format, Language language) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            TableWriter.write(out, format, HEADER, table -> {
                for (PriceNeeds.Monthly need : needs.monthly()) {
                    table.row(
                            new TableWriter.Id(needs.month().toString()),
                            need.series().toString(),
                            null,
                            Price.Status.PUBLISHED.code(),
                            null,
                            need.text().in(language));
                }
            });
        } catch (IOException e) {
            throw TableWriter.unwritable(e);
        }
        return out.toByteArray();
    }
}
