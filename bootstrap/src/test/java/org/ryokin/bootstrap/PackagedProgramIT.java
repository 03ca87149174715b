package org.ryokin.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar as the launcher runs it. */
class PackagedProgramIT {

    @Test
    void aQuoteLoadsNoFrameworkAndIgnoresTheMachinesZoneAndLocale(@TempDir Path folder) throws Exception {
        Path loaded = folder.resolve("classes.log");
        List<String> quote = List.of(
                "quote",
                "--lang",
                "ja",
                "--requests",
                Cli.ROOT.resolve("examples/requests.jsonl").toString(),
                "--catalog",
                Cli.ROOT.resolve("examples/catalog").toString());
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xlog:class+load:file=" + loaded,
                "-Duser.timezone=America/Santiago",
                "-Duser.language=tr",
                "-Dfile.encoding=US-ASCII",
                "-jar",
                Path.of("target/ryokin.jar").toAbsolutePath().toString()));
        command.addAll(quote);
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .isEqualTo(Cli.run(quote.toArray(String[]::new)).out());
        assertThat(process.waitFor()).isZero();
        assertThat(Files.readString(loaded))
                .contains("org.ryokin.domain.rating.ResolvedPeriod")
                .doesNotContain("io.micronaut.context", "org.postgresql", "io.zonky");
    }
}
