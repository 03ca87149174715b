package org.ryokin.documents.tariff;

import org.ryokin.application.tariff.VersionDiff;
import org.ryokin.documents.printing.Templates;
import org.ryokin.domain.common.Language;

/** A plan's old-and-new table (新旧対照表), as an HTML page that needs no other file. */
public final class DiffPage {
    private DiffPage() {}

    public static String of(VersionDiff diff, Language language) {
        return Templates.render("diff.jte", diff, language);
    }
}
