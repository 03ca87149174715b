package org.ryokin.csv.table;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** A stream that reports how many bytes have been read, to show progress or to enforce the limits on a file's size. */
final class CountingInputStream extends FilterInputStream {
    /** 32 GiB: three times the grid operators' XML for 100,000 meter-months. */
    static final long MAX_FILE_BYTES = 32L << 30;

    /**
     * Guards against zip bombs. Even a file of vacant homes, whose readings are all zero, compresses less than this.
     */
    private static final int MAX_COMPRESSION_RATIO = 500;

    private static final long RATIO_EXEMPT_BYTES = 16 << 20;

    private final LongConsumer listener;
    private long position;

    CountingInputStream(InputStream in, LongConsumer listener) {
        super(in);
        this.listener = listener;
    }

    /**
     * Limits the stream that is unpacked from {@code packed} bytes. It counts the real bytes, because an archive may
     * state a false size.
     */
    static InputStream unpacked(InputStream in, long packed) {
        return new CountingInputStream(in, position -> checkedUnpacked(position, packed));
    }

    static long checkedUnpacked(long size, long packed) {
        if (size > RATIO_EXEMPT_BYTES && size / MAX_COMPRESSION_RATIO > packed) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "展開すると {0} 倍を超える圧縮ファイルは読めません。展開してから渡してください。",
                    "An archive that unpacks to more than {0} times its size is not read. Give it unpacked.",
                    MAX_COMPRESSION_RATIO);
        }
        return checked(size);
    }

    static long checked(long size) {
        if (size > MAX_FILE_BYTES) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "ファイルの上限は展開後で {0} GiB です。分割してください。",
                    "A file may have {0} GiB, unpacked. Split it.",
                    MAX_FILE_BYTES >> 30);
        }
        return size;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = in.read(into, offset, length);
        if (count > 0) {
            position += count;
            listener.accept(position);
        }
        return count;
    }
}
