package org.ryokin.csv.table;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;

/**
 * Adds one last cell to delimited text, since the parser does not tell how a file ended. The cell comes out alone after
 * a line end, in the last row if that has none, and inside another cell if a quote was left open.
 */
final class EndMarkReader extends Reader {
    /** Half of a surrogate pair, which ends no decoded text. */
    static final char MARK = '\uD800';

    /** The byte with which older systems end a file. It shows that the last row is whole. */
    private static final char END_OF_FILE = 0x1a;

    private final PushbackReader in;
    private final char separator;
    private char last = '\n';
    private boolean marked;

    EndMarkReader(Reader in, char separator) {
        this.in = new PushbackReader(in, 2);
        this.separator = separator;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = in.read(into, offset, length);
        if (count < 0 && !marked) {
            marked = true;
            in.unread(last == '\n' || last == '\r' ? new char[] {MARK} : new char[] {separator, MARK});
            return in.read(into, offset, length);
        }
        if (count > 0) {
            int end = offset + count;
            if (into[end - 1] == END_OF_FILE && isAtEnd()) {
                for (int i = end - 1; i >= offset && into[i] == END_OF_FILE; i--) {
                    into[i] = '\n';
                }
            }
            last = into[end - 1];
        }
        return count;
    }

    private boolean isAtEnd() throws IOException {
        int next = in.read();
        while (next == END_OF_FILE) {
            next = in.read();
        }
        if (next >= 0) {
            in.unread(next);
        }
        return next < 0;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
