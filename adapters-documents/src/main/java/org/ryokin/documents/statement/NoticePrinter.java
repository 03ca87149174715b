package org.ryokin.documents.statement;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import org.ryokin.application.statement.RevisionNotice;
import org.ryokin.application.statement.Statement;
import org.ryokin.documents.printing.PdfWriter;
import org.ryokin.documents.printing.Templates;
import org.ryokin.documents.printing.Wording;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;

/** Prints notices of a revision, for the same window envelope as invoices. */
@Internal
public final class NoticePrinter {
    private final PdfWriter pdf;

    /** PDFs use these TrueType fonts, in order of preference, or the system's if the list is empty. */
    public NoticePrinter(List<Path> fonts) {
        this.pdf = new PdfWriter(fonts);
    }

    public byte[] print(RevisionNotice notice, Statement.Form form, Language language) {
        String xhtml = Templates.render("notice.jte", NoticeText.of(notice, new Wording(language)), language);
        return switch (form) {
            case HTML -> ("<!DOCTYPE html>\n" + xhtml).getBytes(UTF_8);
            case PDF -> pdf.write(xhtml);
        };
    }
}
