package org.ryokin.csv.statement;

import org.ryokin.application.tariff.VersionDiff;
import org.ryokin.domain.common.Language;

/**
 * A plan's old-and-new table, as an HTML page.
 *
 * @deprecated use {@code org.ryokin.documents.tariff.DiffPage}
 */
@Deprecated(since = "0.2.0")
public final class DiffPage {
    private DiffPage() {}

    public static String of(VersionDiff diff, Language language) {
        return InstalledPrinters.find().diffPage(diff, language);
    }
}
