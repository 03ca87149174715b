package org.ryokin.csv.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.FileFaults;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/**
 * Expands files, folders and archives into a flat list of files. An archive is recognised by its first bytes, not its
 * name.
 */
public final class Inputs implements AutoCloseable {
    private static final int MAX_FILES = 100_000;
    private static final int MAX_ARCHIVE_DEPTH = 3;
    private static final int BUFFER_BYTES = 1 << 16;

    /**
     * Opening a zip reads its whole directory, so a larger one stays open. Smaller ones do not, since a folder may hold
     * more of them than a process may have open.
     */
    private static final int FEW_ENTRIES = 100;

    private final List<InputFile> files = new ArrayList<>();
    private final Deque<Closeable> open = new ArrayDeque<>();
    private final Map<String, Long> reached = new HashMap<>();
    private final IntConsumer progress;
    private long total;
    private long done;

    /**
     * {@code paths} maps each path to its name in messages. {@code progress} receives how much has been read, from 0 to
     * 1000.
     */
    public Inputs(Map<Path, String> paths, IntConsumer progress) {
        this.progress = progress;
        try {
            paths.forEach(this::addPath);
            if (files.isEmpty()) {
                throw FileFaults.in(
                        String.join(", ", paths.values()),
                        Refusal.of(ErrorCode.INVALID_FILE, "中にファイルがありません。", "There is no file in it."));
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    public static Inputs of(Path path) {
        return new Inputs(Map.of(path, path.toString()), read -> {});
    }

    public List<InputFile> files() {
        return Collections.unmodifiableList(files);
    }

    /** The only file. Refuses unless there is exactly one. */
    public InputFile only() {
        if (files.size() > 1) {
            throw Refusal.of(
                    ErrorCode.INVALID_FILE,
                    "ファイルは1つだけにしてください（{0} など {1} 個あります）。",
                    "Give one file. There are {1}, such as {0}.",
                    files.stream().limit(3).map(InputFile::shortName).toList(),
                    files.size());
        }
        return files.get(0);
    }

    @Override
    public void close() {
        while (!open.isEmpty()) {
            try {
                open.pop().close();
            } catch (IOException e) {
                // These were only read, so a failure to close one loses nothing.
            }
        }
    }

    private void addPath(Path path, String name) {
        try {
            if (Files.isDirectory(path)) {
                try (Stream<Path> all = Files.walk(path, 8, FileVisitOption.FOLLOW_LINKS)) {
                    for (Path file : all.filter(file -> Files.isRegularFile(file)
                                    && !isClutter(path.relativize(file).toString()))
                            .limit(MAX_FILES + 1L)
                            .sorted()
                            .toList()) {
                        addPath(file, file.toString());
                    }
                }
            } else {
                // A pipe is copied to disk, because it can be read only once and some files are read twice.
                addFile(
                        Files.isRegularFile(path)
                                ? path
                                : copy(() -> CountingInputStream.unpacked(
                                        Files.newInputStream(path), CountingInputStream.MAX_FILE_BYTES)),
                        name,
                        0);
            }
        } catch (IOException e) {
            throw InputFile.failure(name, e);
        } catch (UncheckedIOException e) {
            throw InputFile.failure(name, requireNonNull(e.getCause()));
        } catch (Refusal refusal) {
            throw FileFaults.in(name, refusal);
        }
    }

    private void addFile(Path path, String name, int depth) throws IOException {
        long size = CountingInputStream.checked(Files.size(path));
        InputFile.Opener plain = () -> Files.newInputStream(path);
        if (!startsWith(plain, 'P', 'K', 3, 4) && !startsWith(plain, 'P', 'K', 5, 6)) {
            addStream(name, plain, size, depth);
            return;
        }
        List<ZipEntry> entries;
        try (ZipFile zip = openZip(path)) {
            if (zip.getEntry("xl/workbook.xml") != null) {
                add(name, counted(name, plain, size));
                return;
            }
            entries = zip.stream()
                    .filter(entry -> !entry.isDirectory() && !isClutter(entry.getName()))
                    .limit(MAX_FILES + 1L)
                    .sorted(Comparator.comparing(ZipEntry::getName))
                    .map(ZipEntry.class::cast)
                    .toList();
        }
        CountingInputStream.checked(entries.stream()
                .mapToLong(entry -> CountingInputStream.checkedUnpacked(entry.getSize(), entry.getCompressedSize()))
                .sum());
        requireRoomFor(entries.size());
        ZipFile shared = entries.size() > FEW_ENTRIES ? openZip(path) : null;
        if (shared != null) {
            open.push(shared);
        }
        for (ZipEntry entry : entries) {
            addStream(name + "/" + entry.getName(), () -> entryStream(path, shared, entry), entry.getSize(), depth + 1);
        }
    }

    private void addStream(String name, InputFile.Opener opener, long size, int depth) throws IOException {
        if (depth > MAX_ARCHIVE_DEPTH) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "圧縮の入れ子は {0} 段までです。",
                    "Archives may be nested {0} deep.",
                    MAX_ARCHIVE_DEPTH);
        }
        if (startsWith(opener, 'P', 'K', 3, 4)) {
            addFile(copy(opener), name, depth);
        } else if (startsWith(opener, 0x1f, 0x8b)) {
            InputFile.Opener unpacked =
                    () -> CountingInputStream.unpacked(new GZIPInputStream(opener.open(), BUFFER_BYTES), size);
            if (startsWith(unpacked, 'P', 'K', 3, 4) || startsWith(unpacked, 0x1f, 0x8b)) {
                addStream(name, unpacked, size, depth + 1);
            } else {
                InputFile.Opener packed = counted(name, opener, size);
                add(name, () -> CountingInputStream.unpacked(new GZIPInputStream(packed.open(), BUFFER_BYTES), size));
            }
        } else {
            add(name, counted(name, opener, size));
        }
    }

    private void add(String name, InputFile.Opener opener) {
        requireRoomFor(1);
        files.add(new InputFile(name, opener));
    }

    private void requireRoomFor(int more) {
        if (files.size() + more > MAX_FILES) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "一度に読めるファイルは {0} 個までです。",
                    "At most {0} files can be read at once.",
                    MAX_FILES);
        }
    }

    private InputFile.Opener counted(String name, InputFile.Opener opener, long size) {
        total += size;
        return () -> new CountingInputStream(opener.open(), position -> {
            long before = reached.getOrDefault(name, 0L);
            if (position > before) {
                reached.put(name, position);
                done += position - before;
                progress.accept((int) Math.min(1000, done * 1000 / Math.max(1, total)));
            }
        });
    }

    private Path copy(InputFile.Opener opener) throws IOException {
        Path copy = Files.createTempFile("ryokin", ".part");
        open.push(() -> Files.deleteIfExists(copy));
        try (InputStream in = opener.open();
                OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
        }
        return copy;
    }

    /**
     * Opens an entry and verifies its CRC. Java's ZipFile does not, and a corrupted digit must not become a reading.
     */
    private static InputStream entryStream(Path path, @Nullable ZipFile shared, ZipEntry entry) throws IOException {
        ZipFile zip = shared != null ? shared : openZip(path);
        return new CheckedInputStream(
                CountingInputStream.unpacked(zip.getInputStream(entry), entry.getCompressedSize()), new CRC32()) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("Wrong checksum");
                }
                return count;
            }

            @Override
            public void close() throws IOException {
                super.close();
                if (shared == null) {
                    zip.close();
                }
            }
        };
    }

    /** Opens a zip file whose entries' names are in UTF-8, or in CP932, which Windows uses without declaring it. */
    static ZipFile openZip(Path path) throws IOException {
        try {
            return readable(new ZipFile(path.toFile(), UTF_8));
        } catch (ZipException notUtf8) {
            return readable(new ZipFile(path.toFile(), Charset.forName("windows-31j")));
        }
    }

    private static ZipFile readable(ZipFile zip) throws IOException {
        try {
            zip.stream().limit(100).forEach(ZipEntry::getComment);
            return zip;
        } catch (IllegalArgumentException e) {
            zip.close();
            throw new ZipException("Unreadable names");
        }
    }

    private static boolean startsWith(InputFile.Opener opener, int... magic) throws IOException {
        try (InputStream in = opener.open()) {
            byte[] head = in.readNBytes(magic.length);
            return head.length == magic.length
                    && IntStream.range(0, head.length).allMatch(i -> (head[i] & 0xff) == magic[i]);
        }
    }

    /** Whether a file is a hidden or temporary one that an operating system or a spreadsheet left behind. */
    private static boolean isClutter(String path) {
        return Arrays.stream(path.split("[/\\\\]", -1))
                .anyMatch(part -> part.matches("(?i)\\.[^.].*|~\\$.*|__MACOSX|thumbs\\.db|desktop\\.ini"));
    }
}
