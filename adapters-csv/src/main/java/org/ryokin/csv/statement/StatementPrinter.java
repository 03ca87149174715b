package org.ryokin.csv.statement;

import java.nio.file.Path;
import java.util.List;
import org.ryokin.application.statement.Statement;
import org.ryokin.domain.common.Language;

/**
 * Prints statements as HTML and PDF.
 *
 * @deprecated use {@code org.ryokin.documents.statement.StatementPrinter}
 */
@Deprecated(since = "0.2.0")
public final class StatementPrinter implements Statement.Printer {
    private final Statement.Printer printer;

    /** With no fonts given, the system's are looked for. */
    public StatementPrinter(List<Path> fonts) {
        this.printer = InstalledPrinters.find().statementPrinter(fonts);
    }

    @Override
    public byte[] print(Statement statement, Statement.Form form, Language language) {
        return printer.print(statement, form, language);
    }
}
