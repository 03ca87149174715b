package org.ryokin.csv.metering;

import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.MissingResourceException;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.DecodingReader;
import org.ryokin.csv.table.InputFile;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;

/**
 * Streams an XML document, and reports each element as it ends. It refuses DTDs and entities, and uses little memory.
 */
final class XmlElements {
    private static final int MAX_DEPTH = 32;
    private static final int MAX_TEXT_LENGTH = 1_000;
    private static final int MAX_TOKEN_LENGTH = 1 << 20;

    /** Is called at the end of each element. Returning false stops the reading. */
    interface Listener {
        boolean ended(String name, String text, int line);
    }

    private XmlElements() {}

    /** Whether a file is XML, by its first characters. */
    static boolean isXml(InputFile file) {
        boolean[] xml = {false};
        file.read(in -> xml[0] = new String(in.readNBytes(256), StandardCharsets.ISO_8859_1)
                .replaceAll("[\\s\\x00\\xef\\xbb\\xbf\\xfe\\xff]", "")
                .matches("(?s)<[?!A-Za-z].*"));
        return xml[0];
    }

    static void walk(InputStream in, @Nullable Charset encoding, Listener listener) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        TokenLimitReader source = new TokenLimitReader(new EndOfFileReader(new DecodingReader(in, encoding)));
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(source);
            StringBuilder text = new StringBuilder();
            for (int depth = 0; xml.hasNext(); source.sinceEvent = 0) {
                int event = xml.next();
                if (event == XMLStreamConstants.DTD) {
                    throw fault(
                            xml.getLocation().getLineNumber(),
                            "DTD（<!DOCTYPE>）を含む XML は読みません。取り除いてください。",
                            "XML with a DTD (<!DOCTYPE>) is not read. Remove it.");
                } else if (event == XMLStreamConstants.START_ELEMENT) {
                    text.setLength(0);
                    if (++depth > MAX_DEPTH) {
                        throw Refusal.of(
                                ErrorCode.LIMIT_EXCEEDED,
                                "XML の入れ子は {0} 段までです。",
                                "XML may be nested {0} deep.",
                                MAX_DEPTH);
                    }
                } else if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
                        && text.length() < MAX_TEXT_LENGTH) {
                    text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                    if (!listener.ended(
                            xml.getLocalName(),
                            text.toString().strip(),
                            xml.getLocation().getLineNumber())) {
                        return;
                    }
                    text.setLength(0);
                }
            }
        } catch (XMLStreamException e) {
            if (e.getNestedException() instanceof IOException cause) {
                throw cause;
            }
            throw malformed(e.getLocation() == null ? 1 : e.getLocation().getLineNumber());
        } catch (MissingResourceException unreportable) {
            // The JDK's parser throws this for some faults inside a DTD, because it has no message for them.
            throw malformed(1);
        }
    }

    private static Refusal malformed(int line) {
        return fault(line, "XML が壊れているか、途中で切れています。取得し直してください。", "The XML is damaged or cut short. Fetch it again.");
    }

    private static Refusal fault(int line, String ja, String en) {
        return Problem.of(ErrorCode.INVALID_FILE, ja, en)
                .with("line", Math.max(1, line))
                .refusal();
    }

    /** Blanks the byte with which older systems end a file. Anything after that byte is damage. */
    private static final class EndOfFileReader extends FilterReader {
        private static final char END_OF_FILE = 0x1a;
        private boolean ended;

        EndOfFileReader(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            int count = in.read(into, offset, length);
            for (int i = offset; i < offset + count; i++) {
                if (into[i] == END_OF_FILE) {
                    ended = true;
                    into[i] = ' ';
                } else if (ended && !Character.isWhitespace(into[i])) {
                    // XML forbids this character, so the parser refuses it with its line.
                    into[i] = END_OF_FILE;
                }
            }
            return count;
        }
    }

    /** Stops the parser from buffering an endless comment or attribute. */
    private static final class TokenLimitReader extends FilterReader {
        int sinceEvent;

        TokenLimitReader(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            int count = in.read(into, offset, length);
            sinceEvent += count;
            if (sinceEvent > MAX_TOKEN_LENGTH) {
                throw Refusal.of(
                        ErrorCode.LIMIT_EXCEEDED,
                        "XML のタグかコメントが上限の {0} 文字を超えています。",
                        "A tag or comment in the XML is past the limit of {0} characters.",
                        MAX_TOKEN_LENGTH);
            }
            return count;
        }
    }
}
