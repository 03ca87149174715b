package org.ryokin.bootstrap.terminal;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.ryokin.domain.common.Internal;

/** The font files in RYOKIN_FONT, which are separated as in PATH. */
@Internal
public final class FontFiles {
    private FontFiles() {}

    public static List<Path> of(Terminal terminal) {
        return terminal.setting("RYOKIN_FONT").stream()
                .flatMap(list -> Arrays.stream(list.split(File.pathSeparator, -1)))
                .filter(file -> !file.isBlank())
                .map(Path::of)
                .toList();
    }
}
