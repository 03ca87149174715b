package org.ryokin.rest.http;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MediaType;
import io.micronaut.http.exceptions.ContentLengthExceededException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/**
 * Reads a request's body whole, or refuses it. Compression is undone here and not by Netty, whose decoder takes a
 * stream that is cut short for a complete one.
 */
final class RequestBody {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final Set<String> GZIP = Set.of("gzip", "x-gzip");
    private static final Set<String> DEFLATE = Set.of("deflate", "x-deflate");
    private static final Set<String> NOT_READ = Set.of("br", "zstd", "snappy", "compress", "x-compress");

    private RequestBody() {}

    /** Whether the body is a job's file, which may be far larger than any other. */
    static boolean isFile(HttpRequest<?> request) {
        return request.getPath().equals("/v1/jobs")
                || (request.getPath().equals("/console/import")
                        && request.getContentType()
                                .filter(MediaType.MULTIPART_FORM_DATA_TYPE::equals)
                                .isPresent());
    }

    static boolean isCompressed(HttpRequest<?> request) {
        return !compressions(request).isEmpty();
    }

    /** Copies the body, unpacked. Only a failure to write is an {@link IOException}. */
    static void copy(HttpRequest<?> request, InputStream body, long mostBytes, OutputStream out) throws IOException {
        List<String> compressions = compressions(request);
        if (compressions.size() > 1 || compressions.stream().anyMatch(NOT_READ::contains)) {
            throw Refusal.of(
                    ErrorCode.INVALID_REQUEST,
                    "圧縮 {0} は読めません。gzip か deflate を1回だけ使うか、圧縮せずに送ってください。",
                    "The compression {0} cannot be read. Use gzip or deflate once, or none.",
                    compressions.stream().limit(5).toList());
        }
        if (request.getContentLength() > mostBytes) {
            throw new ContentLengthExceededException(mostBytes, request.getContentLength());
        }
        PushbackInputStream sent = new PushbackInputStream(body, 2);
        try (InputStream in = reading(() -> compressions.isEmpty() ? sent : unpacked(sent, compressions.get(0)))) {
            byte[] buffer = new byte[BUFFER_BYTES];
            long total = 0;
            for (int count; (count = reading(() -> in.read(buffer))) >= 0; ) {
                total += count;
                if (total > mostBytes) {
                    throw new ContentLengthExceededException(mostBytes, total);
                }
                out.write(buffer, 0, count);
            }
        }
    }

    private static List<String> compressions(HttpRequest<?> request) {
        return Stream.of(HttpHeaders.CONTENT_ENCODING, HttpHeaders.TRANSFER_ENCODING)
                .flatMap(header -> request.getHeaders().getAll(header).stream())
                .flatMap(value -> Arrays.stream(value.split(",", -1)))
                .map(name -> name.strip().toLowerCase(Locale.ROOT))
                .filter(name -> GZIP.contains(name) || DEFLATE.contains(name) || NOT_READ.contains(name))
                .toList();
    }

    private static InputStream unpacked(PushbackInputStream sent, String compression) throws IOException {
        byte[] head = sent.readNBytes(2);
        sent.unread(head);
        if (head.length == 0) {
            return sent;
        }
        if (GZIP.contains(compression)) {
            return new GzipMembers(sent, BUFFER_BYTES);
        }
        // Clients send deflate both with zlib's header and without it.
        boolean zlib =
                head.length == 2 && (head[0] & 0x0f) == 8 && ((head[0] & 0xff) << 8 | (head[1] & 0xff)) % 31 == 0;
        return new InflaterInputStream(sent, new Inflater(!zlib), BUFFER_BYTES) {
            @Override
            public void close() throws IOException {
                inf.end();
                super.close();
            }
        };
    }

    private interface Read<T> {
        T get() throws IOException;
    }

    private static <T> T reading(Read<T> read) {
        try {
            return read.get();
        } catch (IOException e) {
            if (e.getCause() instanceof ContentLengthExceededException tooLarge) {
                throw tooLarge;
            }
            throw Refusal.of(
                    ErrorCode.INVALID_REQUEST,
                    "本文が途中で切れているか、圧縮が壊れています。何も行っていません。送り直してください。",
                    "The body is cut short, or its compression is damaged. Nothing was done: send it again.");
        }
    }
}
