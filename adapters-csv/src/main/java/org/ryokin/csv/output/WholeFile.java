package org.ryokin.csv.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.ryokin.application.document.FileFaults;

/** Writes a file that only its owner can read, and that appears complete or not at all. */
public final class WholeFile {
    /** Writes the file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    public static void write(Path file, Content content) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new IOException("it is not an ordinary file");
            }
            Path partial = Files.createTempFile(file.toAbsolutePath().getParent(), ".ryokin", ".part");
            try {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial))) {
                    content.writeTo(out);
                }
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw FileFaults.in(file, TableWriter.unwritable(e));
        }
    }

    /** Makes a folder if it is not there. */
    public static Path folder(Path folder) {
        try {
            return Files.createDirectories(folder);
        } catch (IOException e) {
            throw FileFaults.in(folder, TableWriter.unwritable(e));
        }
    }
}
