package org.ryokin.csv.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.ryokin.application.document.FileFaults;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;

/** A file to read, under the name by which messages call it. */
public record InputFile(String name, Opener opener) {

    /** Opens the file from its start. */
    public interface Opener {
        InputStream open() throws IOException;
    }

    /** Reads an open file. */
    public interface Task {
        void read(InputStream in) throws IOException;
    }

    public static InputFile of(Path file) {
        return new InputFile(file.toString(), () -> {
            if (Files.isDirectory(file)) {
                throw FileFaults.unreadable(file, new IOException());
            }
            return Files.newInputStream(file);
        });
    }

    /** The name without its folders, which are no business of the audit log. */
    public String shortName() {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    /** Reads the file. Whatever stops that is refused under the file's name. */
    public void read(Task task) {
        try (InputStream in = opener.open()) {
            task.read(in);
        } catch (IOException e) {
            throw FileFaults.unreadable(name, e);
        } catch (UncheckedIOException e) {
            throw FileFaults.unreadable(name, requireNonNull(e.getCause()));
        } catch (Refusal refusal) {
            throw refusal.code() == ErrorCode.DATABASE_UNAVAILABLE ? refusal : FileFaults.in(name, refusal);
        }
    }

    /** Takes faults in this file's rows to a report. */
    public Consumer<Problem> faultsTo(ImportReport report) {
        return fault -> report.fault(fault.with("file", name));
    }
}
