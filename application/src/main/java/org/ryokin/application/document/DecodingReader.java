package org.ryokin.application.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;

/**
 * Reads text however it was saved: UTF-8 or UTF-16 with or without a byte-order mark, or CP932 (Windows' Shift_JIS).
 *
 * <p>ASCII is the same in UTF-8 and CP932, so the choice between them waits for the first byte that is not ASCII,
 * however far into a stream that is. Bytes that fit neither are refused with their line, never replaced.
 */
public final class DecodingReader extends Reader {
    private static final int BUFFER = 1 << 16;
    private static final String CP932 = "windows-31j";

    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private CharsetDecoder decoder = StandardCharsets.US_ASCII.newDecoder();
    private boolean started;
    private boolean ended;
    private long line = 1;

    public DecodingReader(InputStream in) {
        this(in, null);
    }

    /** {@code stated} is the encoding to use unless the file has a byte-order mark; null to find it out. */
    public DecodingReader(InputStream in, @Nullable Charset stated) {
        if (stated != null) {
            decoder = stated.newDecoder();
        }
        this.in = in;
    }

    /** Reads a whole text of at most so many characters. */
    public static String readAll(InputStream in, int most) throws IOException {
        StringBuilder text = new StringBuilder();
        try (Reader reader = new DecodingReader(in)) {
            char[] buffer = new char[8192];
            for (int n = reader.read(buffer); n >= 0; n = reader.read(buffer)) {
                if (text.append(buffer, 0, n).length() > most) {
                    throw Refusal.of(
                            ErrorCode.LIMIT_EXCEEDED,
                            "上限の {0} 文字を超えています。",
                            "This is past the limit of {0} characters.",
                            most);
                }
            }
        }
        return text.toString();
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            decode();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private void decode() throws IOException {
        fill();
        if (!started) {
            started = true;
            readMark();
        }
        chars.clear();
        CoderResult result = decoder.decode(bytes, chars, ended);
        chars.flip();
        for (int i = 0; i < chars.limit(); i++) {
            char c = chars.get(i);
            if (c == '\n') {
                line++;
            } else if (c == 0) {
                throw notText();
            }
        }
        if (result.isError()) {
            if (!decoder.charset().equals(StandardCharsets.US_ASCII)) {
                throw notText();
            }
            fill();
            decoder = (looksLikeUtf8() ? UTF_8 : cp932UnlessInDoubt()).newDecoder();
        }
    }

    private void fill() throws IOException {
        if (!ended) {
            byte[] more = in.readNBytes(bytes.compact().remaining());
            ended = more.length < bytes.remaining();
            bytes.put(more).flip();
        }
    }

    private void readMark() {
        int first = bytes.limit() > 0 ? bytes.get(0) & 0xff : -1;
        int second = bytes.limit() > 1 ? bytes.get(1) & 0xff : -1;
        if (first == 0xef && second == 0xbb && bytes.limit() > 2) {
            start(UTF_8, 3);
        } else if (first == 0xff && second == 0xfe) {
            start(StandardCharsets.UTF_16LE, 2);
        } else if (first == 0xfe && second == 0xff) {
            start(StandardCharsets.UTF_16BE, 2);
        } else {
            // Without a mark, UTF-16 shows as zero bytes on one side of its ASCII characters.
            int[] zeros = new int[2];
            int sample = Math.min(bytes.limit(), 4096);
            for (int i = 0; i < sample; i++) {
                zeros[i % 2] += bytes.get(i) == 0 ? 1 : 0;
            }
            if (Math.abs(zeros[0] - zeros[1]) > sample / 8) {
                start(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 0);
            }
        }
    }

    private void start(Charset charset, int skip) {
        decoder = charset.newDecoder();
        bytes.position(skip);
    }

    /**
     * CP932 text is invalid as UTF-8 within a few characters. Text that is valid for longer is UTF-8, and a later error
     * in it is damage.
     */
    private boolean looksLikeUtf8() {
        CharBuffer trial = CharBuffer.allocate(BUFFER);
        boolean broken =
                UTF_8.newDecoder().decode(bytes.duplicate(), trial, ended).isError();
        return !broken || trial.flip().chars().filter(c -> c > 0x7ff).count() >= 8;
    }

    /**
     * EUC-JP decodes without error as CP932, into half-width kana, which would silently garble every name. So text that
     * could be either is refused.
     */
    private Charset cp932UnlessInDoubt() {
        if (!Charset.forName("EUC-JP")
                .newDecoder()
                .decode(bytes.duplicate(), CharBuffer.allocate(BUFFER), ended)
                .isError()) {
            throw Problem.of(
                            ErrorCode.AMBIGUOUS_INPUT,
                            "文字コードが EUC-JP か CP932 か分かりません。--encoding euc-jp か --encoding cp932 を指定するか、UTF-8 で保存してください。",
                            "The text could be EUC-JP or CP932. Give --encoding euc-jp or --encoding cp932, or save it as UTF-8.")
                    .with("line", line)
                    .refusal();
        }
        return Charset.forName(CP932);
    }

    private Refusal notText() {
        return Problem.of(
                        ErrorCode.INVALID_FILE,
                        "文字として読めないバイトがあります。テキストファイル（UTF-8、UTF-16、Shift_JIS）として保存し直してください。",
                        "There are bytes that are not text. Save the file again as text, in UTF-8, UTF-16 or Shift_JIS.")
                .with("line", line)
                .refusal();
    }
}
