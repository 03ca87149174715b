package org.ryokin.csv.debit;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

/** The records of a 全銀 file, with or without line ends, read one at a time. */
final class ZenginRecords {
    private static final int RECORD_BYTES = 120;
    private static final int END_OF_FILE_MARK = 0x1a;

    /** The largest request, with its header, trailer, end and line ends. */
    static final int MAX_FILE_BYTES = 1_000_002 * (RECORD_BYTES + 2) + 1;

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int filled;
    private int taken;
    private @Nullable Item next;

    /** One record, numbered from 1. Its text has one character for each byte, so that fields keep their offsets. */
    record Item(int number, String text) {
        String digits(int from, int length) {
            String field = text.substring(from, from + length);
            if (!field.chars().allMatch(c -> c >= '0' && c <= '9')) {
                throw fault(
                        Text.of("{0}〜{1} バイト目が数字ではありません", "bytes {0} to {1} are not digits", from + 1, from + length));
            }
            return field;
        }

        Refusal fault(Text why) {
            return ZenginRecords.fault(number, why);
        }
    }

    ZenginRecords(InputStream in) throws IOException {
        this.in = in;
        advance();
    }

    static void checkSize(InputStream in, int mostBytes) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        for (int count; (count = in.read(buffer)) >= 0; ) {
            size += count;
            if (size > mostBytes) {
                throw Refusal.of(
                        ErrorCode.LIMIT_EXCEEDED,
                        "振替結果のファイルは {0} バイトまでです。",
                        "A result file has at most {0} bytes.",
                        mostBytes);
            }
        }
    }

    /** Refuses a file that has part of a record anywhere. */
    static void checkWidths(InputStream in) throws IOException {
        for (ZenginRecords records = new ZenginRecords(in); records.hasNext(); ) {
            records.advance();
        }
    }

    boolean hasNext() {
        return next != null;
    }

    boolean nextStartsWith(String start) {
        return next != null && next.text.startsWith(start);
    }

    /** Gives the next record, which must be of a kind. */
    Item take(String start) throws IOException {
        Item item = next;
        if (item == null || !item.text.startsWith(start)) {
            throw fault(
                    taken,
                    Text.of(
                            "{0} で始まるはずです。口座振替のファイルは、ヘッダー、データ、トレーラーの組と、最後のエンドからなります",
                            "it should start with {0}. A direct-debit file has groups of a header, its data and a trailer, and then an end",
                            start));
        }
        advance();
        return item;
    }

    private void advance() throws IOException {
        taken++;
        byte[] record = new byte[RECORD_BYTES];
        int length = 0;
        while (length < RECORD_BYTES) {
            int c = read();
            boolean endsLine = c < 0 || c == '\r' || c == '\n';
            if (endsLine && length > 0) {
                throw fault(
                        taken,
                        new Text(
                                "120 バイトではありません。銀行のファイルを、開き直したり保存し直したりせずに渡してください",
                                "it is not 120 bytes long. Give the bank's own Shift_JIS file, whole and not saved again"));
            }
            if (c < 0) {
                next = null;
                return;
            }
            if (!endsLine && c != END_OF_FILE_MARK) {
                record[length++] = (byte) c;
            }
        }
        next = new Item(taken, new String(record, StandardCharsets.ISO_8859_1));
    }

    private int read() throws IOException {
        if (position == filled) {
            position = 0;
            filled = in.readNBytes(buffer, 0, buffer.length);
        }
        return filled == 0 ? -1 : buffer[position++] & 0xff;
    }

    private static Refusal fault(int number, Text why) {
        return Problem.of(ErrorCode.INVALID_FILE, "レコード {0}: {1}。", "Record {0}: {1}.", number, why)
                .with("line", number)
                .refusal();
    }
}
