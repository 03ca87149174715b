package org.ryokin.csv.statement;

import gg.jte.output.StringOutput;
import java.util.Map;
import org.ryokin.application.tariff.VersionDiff;
import org.ryokin.domain.common.Language;

/** An old-and-new table as a page that stands alone. */
public final class DiffPage {
    private DiffPage() {}

    public static String of(VersionDiff diff, Language language) {
        StringOutput html = new StringOutput();
        StatementPrinter.TEMPLATES.render("diff.jte", Map.<String, Object>of("diff", diff, "language", language), html);
        return html.toString();
    }
}
