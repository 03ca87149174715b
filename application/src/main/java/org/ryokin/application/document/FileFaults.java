package org.ryokin.application.document;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;

/** Says why a file could not be read, in words that do not depend on the operating system's. */
public final class FileFaults {

    private FileFaults() {}

    public static Refusal unreadable(Object file, IOException cause) {
        Text why;
        if (cause instanceof NoSuchFileException) {
            why = new Text("見つかりません。パスを確認してください。", "There is no such file or folder. Check the path.");
        } else if (cause instanceof AccessDeniedException) {
            why = new Text("読み書きする権限がありません。", "Permission is denied.");
        } else if (file instanceof Path path && Files.isDirectory(path)) {
            why = new Text("これはフォルダです。ファイルを指定してください。", "This is a folder. Name a file.");
        } else {
            why = Text.of(
                    "読み書きできません: {0}", "It cannot be used: {0}", Typed.printable(String.valueOf(cause.getMessage())));
        }
        return new Problem(ErrorCode.UNREADABLE_FILE, why, Map.of("file", file.toString())).refusal();
    }

    /** The same refusal, with the file's name on each problem that has none yet. */
    public static Refusal in(Object file, Refusal refusal) {
        return refusal.map(problem -> problem.attributes().containsKey("file") ? problem : problem.with("file", file));
    }
}
