package org.ryokin.application.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** Files as the numbered pieces in which they are stored, so that no process holds one whole. */
final class Pieces {
    private static final int BYTES = 1 << 20;

    private Pieces() {}

    static void cut(InputStream in, ObjIntConsumer<byte[]> store) throws IOException {
        int number = 0;
        for (byte[] bytes = in.readNBytes(BYTES); bytes.length > 0; bytes = in.readNBytes(BYTES)) {
            store.accept(bytes, number++);
        }
    }

    /** Keeps those of a job's files that were written, each under its own name, and gives the names. */
    static List<String> keep(JobStore store, long job, List<Path> files) {
        List<String> names = new ArrayList<>();
        for (Path file : files.stream().filter(Files::exists).toList()) {
            String name = file.getFileName().toString();
            try (InputStream in = Files.newInputStream(file)) {
                cut(in, (bytes, number) -> store.addChunk(job, name, number, bytes));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            names.add(name);
        }
        return names;
    }

    /** One of the files that a job wrote. */
    static InputStream output(JobStore store, Transactions transactions, long job, List<String> outputs, String name) {
        if (!outputs.contains(name)) {
            throw Refusal.of(
                    ErrorCode.NOT_FOUND,
                    "ジョブ {0} にファイル {1} はありません。",
                    "Job {0} has no file {1}.",
                    job,
                    Typed.quote(name));
        }
        return join(number -> transactions.call(() -> store.chunk(job, name, number)));
    }

    /** A file whose pieces are fetched as it is read. */
    @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing newer.
    static InputStream join(IntFunction<Optional<byte[]>> fetch) {
        Iterator<InputStream> pieces = Stream.iterate(0, number -> number + 1)
                .map(fetch::apply)
                .takeWhile(Optional::isPresent)
                .<InputStream>map(bytes -> new ByteArrayInputStream(bytes.orElseThrow()))
                .iterator();
        return new SequenceInputStream(new Enumeration<>() {
            @Override
            public boolean hasMoreElements() {
                return pieces.hasNext();
            }

            @Override
            public InputStream nextElement() {
                return pieces.next();
            }
        });
    }
}
