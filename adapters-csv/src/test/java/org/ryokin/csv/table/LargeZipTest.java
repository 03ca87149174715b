package org.ryokin.csv.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeZipTest {
    @TempDir
    Path folder;

    @Test
    void everyEntryOfALargeZipIsRead() throws IOException {
        try (Inputs inputs = Inputs.of(zip(500))) {
            assertThat(inputs.files())
                    .hasSize(500)
                    .allSatisfy(file -> file.read(in ->
                            assertThat(new String(in.readAllBytes(), UTF_8)).isEqualTo(file.shortName())));
        }
    }

    @Test
    void tooManyEntriesAreRefusedWithTheLimit() throws IOException {
        Path zip = zip(100_001);
        assertThatThrownBy(() -> Inputs.of(zip).close()).hasMessageContaining("At most 100000 files");
    }

    private Path zip(int entries) throws IOException {
        Path path = folder.resolve("many.zip");
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(path)))) {
            out.setLevel(0);
            for (int i = 0; i < entries; i++) {
                out.putNextEntry(new ZipEntry("f" + i));
                out.write(("f" + i).getBytes(UTF_8));
            }
        }
        return path;
    }
}
