package org.ryokin.csv.table;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** A stream that tells how far it has been read, which lets a limit stop it. */
final class Limited extends FilterInputStream {
    /** 32 GiB: three times the grid operators' XML for 100,000 meter-months. */
    static final long MOST_BYTES = 32L << 30;

    /** Even a file of nothing but vacant homes packs less tightly than this. */
    private static final int MOST_RATIO = 500;

    private static final long ALWAYS_ALLOWED = 16 << 20;

    private final LongConsumer listener;
    private long position;

    Limited(InputStream in, LongConsumer listener) {
        super(in);
        this.listener = listener;
    }

    /** What comes out of so many packed bytes. The sizes that an archive states are not trusted. */
    static InputStream unpacked(InputStream in, long packed) {
        return new Limited(in, position -> checkedUnpacked(position, packed));
    }

    static long checkedUnpacked(long size, long packed) {
        if (size > ALWAYS_ALLOWED && size / MOST_RATIO > packed) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "展開すると {0} 倍を超える圧縮ファイルは読めません。展開してから渡してください。",
                    "An archive that unpacks to more than {0} times its size is not read. Give it unpacked.",
                    MOST_RATIO);
        }
        return checked(size);
    }

    static long checked(long size) {
        if (size > MOST_BYTES) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "ファイルの上限は展開後で {0} GiB です。分割してください。",
                    "A file may have {0} GiB, unpacked. Split it.",
                    MOST_BYTES >> 30);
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
