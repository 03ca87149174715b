package org.ryokin.compatibility;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.ryokin.compatibility.Exchange.Likeness;

/**
 * What a release did and said when it played the {@link Story}. Its folder, with the data and a backup, lies beside it.
 *
 * @param repeats the imports and remembered requests, sent a second time
 * @param head the head of the audit chain, as the release's {@code verify} printed it
 */
record Recording(List<Exchange> story, List<Exchange> repeats, List<Exchange> questions, String head) {
    static final String BACKUP = "backup.zip";

    /** The files whose contents nothing later in the story replaces. */
    private static final List<String> STANDING_IMPORTS = List.of(
            "contracts contracts.csv",
            "readings readings.csv",
            "readings preliminary.csv --quality preliminary",
            "prices prices.csv",
            "prices spot.csv spot-corrected.csv",
            "payments payments.csv",
            "debit-results result.txt");

    /** Made once a day, since replies are remembered only for a week, and again when the guards change. */
    static synchronized Recording of(Program release) throws IOException {
        Path file = folderOf(release).resolveSibling("recording-" + stamp() + ".json");
        if (!Files.exists(file)) {
            delete(file.getParent());
            Path written = file.resolveSibling("recording.part");
            Recording recording = make(release, Files.createDirectories(folderOf(release)));
            new ObjectMapper().writerWithDefaultPrettyPrinter().writeValue(written.toFile(), recording);
            Files.move(written, file);
        }
        return new ObjectMapper().readValue(file.toFile(), Recording.class);
    }

    static Path folderOf(Program release) {
        return release.root().resolveSibling("recorded/retailer");
    }

    /** Copies the release's folder, but for its data if that is to come from the backup. */
    static void copyFolder(Program release, Path to, boolean withData) throws IOException {
        Path from = folderOf(release);
        try (Stream<Path> all = Files.walk(from)) {
            for (Path path : all.skip(1).toList()) {
                if (withData || !path.startsWith(from.resolve("data"))) {
                    Files.copy(path, to.resolve(from.relativize(path)), COPY_ATTRIBUTES);
                }
            }
        }
    }

    Stream<Exchange> all() {
        return Stream.of(story, repeats, questions).flatMap(List::stream);
    }

    /** The release's answers to the questions whose lines match. */
    List<Answer> answersTo(String pattern) {
        return questions.stream()
                .filter(question -> question.request().line().matches(pattern))
                .map(Exchange::answer)
                .toList();
    }

    private static Recording make(Program release, Path folder) throws IOException {
        InputFiles.write(release, folder);
        try (Installation ryokin = new Installation(release, folder)) {
            List<Exchange> story = Story.playOn(ryokin);
            List<Exchange> repeats = new ArrayList<>();
            Stream.concat(
                            STANDING_IMPORTS.stream().map(file -> Request.of("ryokin import %s --json", file)),
                            story.stream()
                                    .map(Exchange::request)
                                    .filter(request -> request.headers().containsKey("Idempotency-Key")))
                    .forEach(request -> repeats.add(new Exchange(request, Likeness.SAME, ryokin.ask(request))));
            List<Exchange> questions = Questions.putTo(ryokin);
            Answer verdict = ryokin.expect(0, Request.of("ryokin verify --json"));
            ryokin.expect(0, Request.of("ryokin backup %s", BACKUP));
            return new Recording(
                    story, repeats, questions, verdict.json().required("head").asText());
        }
    }

    private static String stamp() throws IOException {
        CRC32 guards = new CRC32();
        try (Stream<Path> files = Files.walk(Program.today().root().resolve("compatibility/src"))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                guards.update(Files.readAllBytes(file));
            }
        }
        return LocalDate.now(ZoneOffset.UTC) + "-" + Long.toHexString(guards.getValue());
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> all = Files.walk(folder)) {
                for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
