package org.ryokin.csv.statement;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.ryokin.application.statement.Statement;
import org.ryokin.domain.common.Language;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Prints statements from one template, which is well-formed XHTML so that it can be laid out as a PDF too. */
public final class StatementPrinter implements Statement.Printer {
    static final TemplateEngine TEMPLATES =
            TemplateEngine.createPrecompiled(null, gg.jte.ContentType.Html, null, "ryokin.statement");
    private final Fonts fonts;

    /** With no fonts given, the system's are looked for. */
    public StatementPrinter(List<Path> fonts) {
        this.fonts = new Fonts(fonts);
    }

    @Override
    public byte[] print(Statement statement, Statement.Form form, Language language) {
        StringOutput html = new StringOutput();
        TEMPLATES.render("statement.jte", new StatementView(statement, language), html);
        return form == Statement.Form.HTML ? ("<!DOCTYPE html>\n" + html).getBytes(UTF_8) : pdf(html.toString());
    }

    private byte[] pdf(String html) {
        try {
            Document page = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(html)));
            Element body = (Element) page.getElementsByTagName("body").item(0);
            List<Path> needed = fonts.covering(body.getTextContent());
            XRLog.setLoggingEnabled(false);
            PdfRendererBuilder builder = new PdfRendererBuilder();
            StringJoiner families = new StringJoiner(",", "font-family:", "");
            for (int i = 0; i < needed.size(); i++) {
                builder.useFont(needed.get(i).toFile(), "font" + i);
                families.add("font" + i);
            }
            body.setAttribute("style", families.toString());
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            builder.withW3cDocument(page, null)
                    .withProducer("Ryokin")
                    .toStream(out)
                    .run();
            return out.toByteArray();
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new IllegalStateException("A statement could not be laid out", e);
        }
    }
}
