package org.ryokin.catalog;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ryokin.application.document.DecodingReader;
import org.ryokin.application.document.FileFaults;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;

/** A file of the catalog, not yet read. */
record CatalogFile(String name, boolean shipped, Supplier<String> text) {
    private static final String ROOT = "ryokin/";
    private static final String FOLDER = "catalog/";
    private static final int MAX_CHARACTERS = 1_000_000;
    private static final int MAX_FOLDER_DEPTH = 8;
    private static final int MAX_FILES = 5_000;

    static List<CatalogFile> shippedFiles() {
        URL folder = requireNonNull(CatalogFile.class.getClassLoader().getResource(ROOT + FOLDER));
        try {
            List<String> names;
            if (folder.openConnection() instanceof JarURLConnection jar) {
                names = jar.getJarFile().stream()
                        .map(java.util.jar.JarEntry::getName)
                        .filter(name -> name.startsWith(ROOT + FOLDER))
                        .map(name -> name.substring(ROOT.length()))
                        .toList();
            } else {
                Path root = Path.of(folder.toURI());
                names = walk(root).stream()
                        .map(file -> FOLDER + root.relativize(file).toString().replace('\\', '/'))
                        .toList();
            }
            return names.stream()
                    .filter(CatalogFile::isYaml)
                    .sorted()
                    .map(CatalogFile::resource)
                    .toList();
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("The shipped catalog cannot be listed", e);
        }
    }

    static CatalogFile resource(String name) {
        return new CatalogFile("shipped:" + name, true, () -> {
            try (InputStream in =
                    requireNonNull(CatalogFile.class.getClassLoader().getResourceAsStream(ROOT + name))) {
                return DecodingReader.readAll(in, MAX_CHARACTERS);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** The YAML files in or under some paths, each once. A path with none is refused, since it is probably mistyped. */
    static List<CatalogFile> under(List<Path> paths) {
        Map<Path, CatalogFile> files = new LinkedHashMap<>();
        for (Path path : paths) {
            try {
                List<Path> found = Files.isRegularFile(path) ? List.of(path) : walk(path);
                if (found.isEmpty() || found.size() > MAX_FILES) {
                    throw Problem.of(
                                    ErrorCode.INVALID_CATALOG,
                                    "カタログのフォルダには .yaml ファイルが 1〜{0} 個必要です。",
                                    "A catalog folder needs from 1 to {0} .yaml files.",
                                    MAX_FILES)
                            .with("file", path)
                            .refusal();
                }
                for (Path file : found) {
                    files.putIfAbsent(file.toRealPath(), of(file));
                }
            } catch (IOException e) {
                throw FileFaults.unreadable(path, e);
            } catch (UncheckedIOException e) {
                throw FileFaults.unreadable(path, requireNonNull(e.getCause()));
            }
        }
        return List.copyOf(files.values());
    }

    /** Files handed in as text, which have the limits of those in a folder. */
    static List<CatalogFile> ofTexts(Map<String, String> texts) {
        if (texts.size() > MAX_FILES) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED, "ファイルは {0} 個までです。", "At most {0} files can be given.", MAX_FILES);
        }
        texts.forEach((name, text) -> {
            if (text.length() > MAX_CHARACTERS) {
                throw Problem.of(
                                ErrorCode.LIMIT_EXCEEDED,
                                "上限の {0} 文字を超えています。",
                                "This is past the limit of {0} characters.",
                                MAX_CHARACTERS)
                        .with("file", name)
                        .refusal();
            }
        });
        return texts.entrySet().stream()
                .map(file -> new CatalogFile(file.getKey(), false, file::getValue))
                .toList();
    }

    private static CatalogFile of(Path file) {
        return new CatalogFile(file.toString(), false, () -> {
            try (InputStream in = Files.newInputStream(file)) {
                return DecodingReader.readAll(in, MAX_CHARACTERS);
            } catch (IOException e) {
                throw FileFaults.unreadable(file, e);
            }
        });
    }

    private static List<Path> walk(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder, MAX_FOLDER_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(file ->
                            isYaml(file.toString()) && Files.isRegularFile(file) && !isHidden(folder.relativize(file)))
                    .limit(MAX_FILES + 1L)
                    .sorted()
                    .toList();
        }
    }

    private static boolean isHidden(Path relative) {
        return IntStream.range(0, relative.getNameCount())
                .anyMatch(i -> relative.getName(i).toString().startsWith("."));
    }

    private static boolean isYaml(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.endsWith(".yaml") || lower.endsWith(".yml");
    }
}
