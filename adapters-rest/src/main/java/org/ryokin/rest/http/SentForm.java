package org.ryokin.rest.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.DecoderException;
import io.netty.handler.codec.http.DefaultHttpContent;
import io.netty.handler.codec.http.DefaultHttpRequest;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.LastHttpContent;
import io.netty.handler.codec.http.multipart.Attribute;
import io.netty.handler.codec.http.multipart.DefaultHttpDataFactory;
import io.netty.handler.codec.http.multipart.FileUpload;
import io.netty.handler.codec.http.multipart.HttpPostMultipartRequestDecoder;
import io.netty.handler.codec.http.multipart.InterfaceHttpData;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.ryokin.application.jobs.WorkFolder;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/**
 * A browser's form with one large file, which goes to disk as it arrives. Micronaut's own reading of forms is not used,
 * because it has one limit for every route, and reads a form before anyone has asked who sent it.
 *
 * @param fields the file's own field holds its name
 * @param file empty if none was chosen
 */
@Internal
public record SentForm(Map<String, String> fields, Path file) {
    private static final int LONGEST_FIELD = 64 << 10;

    /** Reads the whole form, or refuses it. The file lasts as long as the folder. */
    public static SentForm receive(HttpRequest<?> request, InputStream body, WorkFolder folder) throws IOException {
        DefaultHttpRequest head = new DefaultHttpRequest(HttpVersion.HTTP_1_1, HttpMethod.POST, request.getPath());
        head.headers().set(HttpHeaders.CONTENT_TYPE, request.getHeaders().get(HttpHeaders.CONTENT_TYPE));
        DefaultHttpDataFactory parts = new DefaultHttpDataFactory(DefaultHttpDataFactory.MINSIZE, UTF_8);
        parts.setBaseDir(folder.path().toString());
        parts.setDeleteOnExit(false);
        try {
            HttpPostMultipartRequestDecoder decoder = new HttpPostMultipartRequestDecoder(parts, head, UTF_8);
            try {
                // Otherwise each upload holds on to 10 MiB that it has already read.
                decoder.setDiscardThreshold(0);
                RequestBody.copy(request, body, Call.LARGEST_FILE, feeding(decoder));
                decoder.offer(LastHttpContent.EMPTY_LAST_CONTENT);
                return of(decoder, folder.upload());
            } finally {
                decoder.destroy();
            }
        } catch (DecoderException e) {
            if (e.getCause() instanceof IOException disk) {
                throw disk;
            }
            throw damaged();
        }
    }

    private static SentForm of(HttpPostMultipartRequestDecoder decoder, Path file) throws IOException {
        if (decoder.currentPartialHttpData() != null) {
            throw damaged();
        }
        Map<String, String> fields = new HashMap<>();
        for (InterfaceHttpData part : decoder.getBodyHttpDatas()) {
            if (part instanceof Attribute field && field.length() <= LONGEST_FIELD) {
                fields.put(field.getName(), field.getValue());
            } else if (part instanceof FileUpload upload && !Files.exists(file)) {
                fields.put(upload.getName(), Typed.shortened(upload.getFilename()));
                if (!upload.renameTo(file.toFile())) {
                    throw new IOException("The upload could not be written to " + file);
                }
            } else {
                throw damaged();
            }
        }
        return new SentForm(fields, Files.exists(file) ? file : Files.createFile(file));
    }

    private static OutputStream feeding(HttpPostMultipartRequestDecoder decoder) {
        return new OutputStream() {
            @Override
            public void write(int one) {
                write(new byte[] {(byte) one}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int count) {
                // The decoder copies what it is offered.
                decoder.offer(new DefaultHttpContent(Unpooled.wrappedBuffer(bytes, from, count)));
            }
        };
    }

    private static Refusal damaged() {
        return Refusal.of(
                ErrorCode.INVALID_REQUEST,
                "フォームが途中で切れているか、形式が正しくありません。何も行っていません。送り直してください。",
                "The form is cut short or malformed. Nothing was done: send it again.");
    }
}
