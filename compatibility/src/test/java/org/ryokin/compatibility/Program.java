package org.ryokin.compatibility;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One build of Ryokin, today's or a release's, found from the root of its source tree. */
record Program(String name, Path root) {
    /** Tests run in this module's folder. */
    private static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();

    static Program today() {
        return new Program("today", PROJECT);
    }

    /** The releases, oldest first. */
    static List<Program> releases() {
        return listed("releases.txt").stream()
                .map(line -> release(line.substring(0, line.indexOf(' '))))
                .toList();
    }

    private static Program release(String version) {
        Path home = PROJECT.resolve("target/released").resolve(version);
        if (!Files.exists(home.resolve("commit"))) {
            throw new IllegalStateException("Release " + version + " is not built. Run .ci/build-releases first.");
        }
        return new Program(version, home.resolve("source"));
    }

    /** The entries of one of this module's lists. */
    static List<String> listed(String file) {
        return read(PROJECT.resolve("compatibility").resolve(file))
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
    }

    /** The jar that {@code java -jar} runs. */
    Path jar() {
        return root.resolve("bootstrap/target/ryokin.jar");
    }

    /** Each module's jar, by the module's name. */
    Map<String, Path> modules() {
        String pom = read(root.resolve("pom.xml"));
        String version = matches("</artifactId>\\s*<version>(.*?)<", pom.substring(pom.indexOf("</parent>")))
                .get(0);
        Map<String, Path> jars = new LinkedHashMap<>();
        for (String module : matches("<module>(.*?)<", pom.substring(0, pom.indexOf("</modules>")))) {
            jars.put(
                    module,
                    module.equals("bootstrap")
                            ? jar()
                            : root.resolve(module + "/target/" + module + "-" + version + ".jar"));
        }
        return jars;
    }

    /** Every module, and every library that one of them uses. */
    List<Path> classPath() {
        List<Path> jars = new ArrayList<>(modules().values());
        try (JarFile main = new JarFile(jar().toFile());
                Stream<Path> ofBenchmarks = Files.list(root.resolve("benchmarks/target/lib"))) {
            // The folders also keep the jars of earlier builds, so the manifest says which count.
            Stream.of(main.getManifest()
                            .getMainAttributes()
                            .getValue("Class-Path")
                            .split(" "))
                    .forEach(library -> jars.add(jar().resolveSibling(library)));
            ofBenchmarks
                    .filter(library -> library.getFileName().toString().startsWith("jmh-"))
                    .forEach(jars::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return jars;
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
