package org.ryokin.csv.table;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.zip.ZipException;
import org.ryokin.application.document.FileFaults;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** One file to read, already unpacked from any archive. {@code name} is what messages call it. */
public record InputFile(String name, Opener opener) {

    /** Opens the file from its start. */
    public interface Opener {
        InputStream open() throws IOException;
    }

    /** Reads an open file. */
    public interface Task {
        void read(InputStream in) throws IOException;
    }

    /** The name without its folders, which is all that the audit log records. */
    public String shortName() {
        return shortName(name);
    }

    static String shortName(String name) {
        return Typed.shortened(name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1));
    }

    /** Reads the file. Any failure becomes a refusal that names the file. */
    public void read(Task task) {
        try (InputStream in = opener.open()) {
            task.read(in);
        } catch (IOException e) {
            throw failure(name, e);
        } catch (UncheckedIOException e) {
            throw failure(name, requireNonNull(e.getCause()));
        } catch (Refusal refusal) {
            throw refusal.code() == ErrorCode.DATABASE_UNAVAILABLE ? refusal : FileFaults.in(name, refusal);
        }
    }

    /** A consumer that adds this file's name to each fault, and records it in a report. */
    public Consumer<Problem> faultsTo(ImportReport report) {
        return fault -> report.fault(fault.with("file", name));
    }

    /** A consumer that adds this file's name to each warning, and records it in a report. */
    @Internal
    public Consumer<Problem> warningsTo(ImportReport report) {
        return warning -> report.warn(warning.with("file", name));
    }

    static Refusal failure(String name, IOException cause) {
        return cause instanceof ZipException || cause instanceof EOFException
                ? FileFaults.in(name, damaged())
                : FileFaults.unreadable(name, cause);
    }

    static Refusal damaged() {
        return Refusal.of(
                ErrorCode.INVALID_FILE,
                "圧縮ファイルかブックが壊れているか、途中で切れているか、パスワード付きです。取得し直すか、展開したものを渡してください。",
                "The archive or workbook is damaged, cut short, or has a password. Fetch it again, or give it unpacked.");
    }
}
