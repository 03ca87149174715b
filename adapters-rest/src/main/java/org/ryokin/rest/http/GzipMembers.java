package org.ryokin.rest.http;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Unpacks gzip, and fails unless it ends where a member does. {@link GZIPInputStream} alone stops quietly where a later
 * member's header is cut short, damaged or yet to arrive.
 */
final class GzipMembers extends GZIPInputStream {
    private static final int MAX_EMPTY_MEMBERS = 100;

    private final Source source;
    private int depth;

    /** Remembers the last four bytes read, which in whole gzip are the last member's unpacked size. */
    private static final class Source extends FilterInputStream {
        private int last;

        Source(InputStream in) {
            super(in);
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = in.read(into, offset, length);
            for (int i = Math.max(0, count - Integer.BYTES); i < count; i++) {
                last = (last >>> Byte.SIZE) | (into[offset + i] << (Integer.SIZE - Byte.SIZE));
            }
            return count;
        }

        /** A further member is looked for only if bytes are said to be waiting. */
        @Override
        public int available() {
            return 1;
        }
    }

    GzipMembers(InputStream in, int bufferBytes) throws IOException {
        super(new Source(in), bufferBytes);
        this.source = (Source) this.in;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        // The superclass calls this again for each empty member, and would run out of stack.
        if (++depth > MAX_EMPTY_MEMBERS) {
            throw new ZipException("Too many empty members");
        }
        int count = super.read(into, offset, length);
        depth = 0;
        if (count < 0 && (source.read() >= 0 || source.last != (int) inf.getBytesWritten())) {
            throw new ZipException("Not the end of a member");
        }
        return count;
    }
}
