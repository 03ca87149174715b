package org.ryokin.documents.statement;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import org.ryokin.application.statement.Statement;
import org.ryokin.application.statement.StatementText;
import org.ryokin.documents.printing.PdfWriter;
import org.ryokin.documents.printing.Templates;
import org.ryokin.documents.printing.Wording;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.invoice.QualifiedInvoicePolicy.Qualified;

/** Prints statements. HTML and PDF come from one template, which must therefore be well-formed XHTML. */
public final class StatementPrinter implements Statement.Printer {
    private final PdfWriter pdf;

    /** PDFs use these TrueType fonts, in order of preference, or the system's if the list is empty. */
    public StatementPrinter(List<Path> fonts) {
        this.pdf = new PdfWriter(fonts);
    }

    @Override
    public byte[] print(Statement statement, Statement.Form form, Language language) {
        String xhtml = Templates.render("statement.jte", text(statement, language), language);
        return switch (form) {
            case HTML -> ("<!DOCTYPE html>\n" + xhtml).getBytes(UTF_8);
            case PDF -> pdf.write(xhtml);
        };
    }

    /** What a statement says, without its layout. */
    @Internal
    public static StatementText text(Statement statement, Language language) {
        Wording words = new Wording(language);
        Letterhead letterhead = new Letterhead(statement, words);
        BillDetails details = new BillDetails(statement, words);
        PaymentSummary payment = new PaymentSummary(statement, words);
        return new StatementText(
                language,
                statement.qualification() instanceof Qualified,
                letterhead.title(),
                letterhead.month(),
                letterhead.customer(),
                letterhead.issuer(),
                letterhead.notices(),
                payment.toPay(),
                payment.dueDate(),
                details.kwh(),
                details.contract(),
                details.usage(),
                details.unitPrices(),
                details.charges(),
                payment.totals(),
                UsageChart.bars(statement),
                payment.footnotes());
    }
}
