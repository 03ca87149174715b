package org.ryokin.application.jobs;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.ryokin.domain.common.Internal;

/** A private temporary folder, for an upload on its way to storage or for a job's files while it runs. */
@Internal
public record WorkFolder(Path path) implements AutoCloseable {
    private static final String PREFIX = "ryokin-job-";

    public static WorkFolder create() throws IOException {
        removeAbandoned();
        return new WorkFolder(
                Files.createTempDirectory(PREFIX + ProcessHandle.current().pid() + "-"));
    }

    /** Where the uploaded file goes. */
    public Path upload() {
        return path.resolve("upload");
    }

    @Override
    public void close() {
        File[] files = path.toFile().listFiles();
        Arrays.stream(files == null ? new File[0] : files).forEach(File::delete);
        path.toFile().delete();
    }

    /** Deletes the folders that a killed process left behind, because they hold personal data. */
    private static void removeAbandoned() throws IOException {
        try (Stream<Path> all = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
            all.filter(path -> path.getFileName().toString().matches(PREFIX + "\\d{1,10}-\\d+")
                            && Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                    .filter(path -> ProcessHandle.of(
                                    Long.parseLong(path.getFileName().toString().split("-", -1)[2]))
                            .isEmpty())
                    .forEach(path -> new WorkFolder(path).close());
        }
    }
}
