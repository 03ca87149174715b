package org.ryokin.csv.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** One XML part of a workbook, read element by element. */
final class WorkbookPart {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final int MAX_DEPTH = 64;

    private final XMLStreamReader xml;
    private int depth;

    WorkbookPart(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        xml = factory.createXMLStreamReader(in);
    }

    /** Moves to the next element inside the one at a depth, or to the end of that one. The whole part is depth 0. */
    boolean nextWithin(int outer) throws XMLStreamException {
        while (depth >= outer && xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                if (++depth > MAX_DEPTH) {
                    throw Refusal.of(
                            ErrorCode.LIMIT_EXCEEDED,
                            "ブックの XML の入れ子は {0} 段までです。CSV で保存してください。",
                            "A workbook's XML may be nested {0} deep. Save it as CSV.",
                            MAX_DEPTH);
                }
                return true;
            }
            depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
        }
        return false;
    }

    int depth() {
        return depth;
    }

    String name() {
        return xml.getLocalName();
    }

    /** An attribute in any namespace, or empty. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    boolean flag(String name) {
        String value = attribute(name);
        return value.equals("1") || value.equals("true");
    }

    /** This element's text, with escapes such as {@code _x000D_} decoded. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                throw InputFile.damaged();
            }
            if (event != XMLStreamConstants.COMMENT && xml.hasText()) {
                checkLength(text.append(xml.getText()).length());
            }
        }
        depth--;
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    /** The runs of text in this element, without their furigana. */
    String runs() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int outer = depth; nextWithin(outer); ) {
            if (name().equals("t")) {
                checkLength(text.append(text()).length());
            } else if (name().equals("rPh")) {
                for (int reading = depth; nextWithin(reading); ) {
                    // Passes over the reading.
                }
            }
        }
        return text.toString();
    }

    static void checkLength(int length) {
        if (length > PackedCells.MAX_ROW_LENGTH) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "1行の上限の {0} 文字を超えています。長いセルを短くしてください。",
                    "A row is past the limit of {0} characters. Shorten its longest cell.",
                    PackedCells.MAX_ROW_LENGTH);
        }
    }
}
