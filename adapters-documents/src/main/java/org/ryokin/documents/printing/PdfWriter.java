package org.ryokin.documents.printing;

import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.ryokin.domain.common.Internal;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Lays out an XHTML page as a PDF whose text can be searched, and embeds the fonts that the text needs. */
@Internal
public final class PdfWriter {
    /**
     * Variation selectors (異体字セレクタ) and zero-width marks. The layout library would look for a glyph for each, so the
     * character before one is printed in the font's usual form.
     */
    private static final Pattern INVISIBLE =
            Pattern.compile("[\\x{FE00}-\\x{FE0F}\\x{E0100}-\\x{E01EF}\\x{200B}-\\x{200D}\\x{2060}\\x{FEFF}]");

    private final Fonts fonts;

    /** With no fonts given, the system's are looked for. */
    public PdfWriter(List<Path> fonts) {
        this.fonts = new Fonts(fonts);
    }

    /** Refuses where there is no font, or no font has some character. */
    public byte[] write(String xhtml) {
        try {
            Document page = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(
                            new StringReader(INVISIBLE.matcher(xhtml).replaceAll(""))));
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
            throw new IllegalStateException("A document could not be laid out", e);
        }
    }
}
