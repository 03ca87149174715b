package org.ryokin.documents.statement;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import org.ryokin.application.statement.Paper;
import org.ryokin.application.statement.Statement;
import org.ryokin.application.statement.StatementText;
import org.ryokin.documents.printing.PdfWriter;
import org.ryokin.documents.printing.Templates;
import org.ryokin.documents.printing.Wording;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.invoice.QualifiedInvoicePolicy.Qualified;

/** Prints statements and invoices. HTML and PDF come from the same template, which must therefore be well-formed XHTML. */
public final class StatementPrinter implements Statement.Printer {
    private final PdfWriter pdf;

    /** PDFs use these TrueType fonts, in order of preference, or the system's if the list is empty. */
    public StatementPrinter(List<Path> fonts) {
        this.pdf = new PdfWriter(fonts);
    }

    @Override
    public byte[] print(Statement statement, Statement.Form form, Language language) {
        return switch (statement.circumstances().role()) {
            case INVOICE -> print(statement.paper().orElseThrow(), form, language);
            case BREAKDOWN ->
                print("paper.jte", PaperWording.breakdown(statement, new Wording(language)), form, language);
            case STANDALONE -> print("statement.jte", text(statement, language), form, language);
        };
    }

    @Internal
    @Override
    public byte[] print(Paper paper, Statement.Form form, Language language) {
        return print("paper.jte", PaperWording.invoice(paper, new Wording(language)), form, language);
    }

    private byte[] print(String template, Object content, Statement.Form form, Language language) {
        String xhtml = Templates.render(template, content, language);
        return switch (form) {
            case HTML -> ("<!DOCTYPE html>\n" + xhtml).getBytes(UTF_8);
            case PDF -> pdf.write(xhtml);
        };
    }

    /** What a statement that stands alone says, without its layout. */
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
                UsageChart.bars(statement, UsageChart.ALONE_POINTS),
                payment.footnotes());
    }
}
