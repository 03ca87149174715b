package org.ryokin.application.statement;

import java.nio.file.Path;
import java.util.List;
import org.ryokin.application.tariff.VersionDiff;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;

/** The port to everything that is printed. Its adapter is registered with {@link java.util.ServiceLoader}. */
@Internal
public interface Printers {
    /** A printer of statements whose PDFs use these TrueType fonts, or the system's if the list is empty. */
    Statement.Printer statementPrinter(List<Path> fonts);

    /** What a statement says, without its layout. */
    StatementText statementText(Statement statement, Language language);

    /** A plan's old-and-new table (新旧対照表), as an HTML page that needs no other file. */
    String diffPage(VersionDiff diff, Language language);
}
