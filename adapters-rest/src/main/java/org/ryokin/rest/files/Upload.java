package org.ryokin.rest.files;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.ryokin.application.storage.Sha256;
import org.ryokin.rest.http.Call;

/** An uploaded file, saved in a private temporary folder. Its job writes its output files there too. */
record Upload(Path folder, String hash) implements AutoCloseable {
    private static final String PREFIX = "ryokin-job-";

    static Upload of(Call call, InputStream body) throws IOException {
        removeAbandoned();
        Upload empty = new Upload(
                Files.createTempDirectory(PREFIX + ProcessHandle.current().pid() + "-"), "");
        try (DigestOutputStream out = new DigestOutputStream(Files.newOutputStream(empty.file()), Sha256.digest())) {
            call.copyFile(body, out);
            return new Upload(
                    empty.folder,
                    HexFormat.of().formatHex(out.getMessageDigest().digest()));
        } catch (IOException | RuntimeException e) {
            empty.close();
            throw e;
        }
    }

    Path file() {
        return folder.resolve("upload");
    }

    @Override
    public void close() {
        File[] files = folder.toFile().listFiles();
        Arrays.stream(files == null ? new File[0] : files).forEach(File::delete);
        folder.toFile().delete();
    }

    /** Deletes the uploads that a killed server left behind, because they hold personal data. */
    private static void removeAbandoned() throws IOException {
        try (Stream<Path> all = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
            all.filter(path -> path.getFileName().toString().matches(PREFIX + "\\d{1,10}-\\d+")
                            && Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                    .filter(path -> ProcessHandle.of(
                                    Long.parseLong(path.getFileName().toString().split("-", -1)[2]))
                            .isEmpty())
                    .forEach(path -> new Upload(path, "").close());
        }
    }
}
