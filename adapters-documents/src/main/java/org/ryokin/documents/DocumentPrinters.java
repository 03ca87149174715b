package org.ryokin.documents;

import java.nio.file.Path;
import java.util.List;
import org.ryokin.application.statement.Printers;
import org.ryokin.application.statement.Statement;
import org.ryokin.application.statement.StatementText;
import org.ryokin.application.tariff.VersionDiff;
import org.ryokin.documents.statement.StatementPrinter;
import org.ryokin.documents.tariff.DiffPage;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;

/** This module's printers, for callers that find them with {@link java.util.ServiceLoader}. */
@Internal
public final class DocumentPrinters implements Printers {
    @Override
    public Statement.Printer statementPrinter(List<Path> fonts) {
        return new StatementPrinter(fonts);
    }

    @Override
    public StatementText statementText(Statement statement, Language language) {
        return StatementPrinter.text(statement, language);
    }

    @Override
    public String diffPage(VersionDiff diff, Language language) {
        return DiffPage.of(diff, language);
    }
}
