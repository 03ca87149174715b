package org.ryokin.csv.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.ryokin.csv.debit.ZenginFuzzer;
import org.ryokin.csv.debit.ZenginResult;
import org.ryokin.csv.metering.MessageFuzzer;
import org.ryokin.csv.metering.ReadingsFile;
import org.ryokin.csv.metering.ReadingsFuzzer;
import org.ryokin.csv.table.ArchiveFuzzer;
import org.ryokin.csv.table.CellsFuzzer;
import org.ryokin.csv.table.Fuzzing;
import org.ryokin.csv.table.SheetFuzzer;

/** Keeps the fuzz targets working between long runs. */
class FuzzTargetsTest {
    private static final int CUTS = 8;

    @Test
    void everySeedIsReadOrRefusedWholeAndCutShort() throws IOException {
        check(TablesFuzzer.seeds(), TablesFuzzer::fuzzerTestOneInput);
        check(MappingFuzzer.seeds(), MappingFuzzer::fuzzerTestOneInput);
        check(ReadingsFuzzer.seeds(), ReadingsFuzzer::fuzzerTestOneInput);
        check(MessageFuzzer.seeds(), MessageFuzzer::fuzzerTestOneInput);
        check(ZenginFuzzer.seeds(), ZenginFuzzer::fuzzerTestOneInput);
        check(SheetFuzzer.seeds(), SheetFuzzer::fuzzerTestOneInput);
        check(CellsFuzzer.seeds(), CellsFuzzer::fuzzerTestOneInput);
        check(ArchiveFuzzer.seeds(), ArchiveFuzzer::fuzzerTestOneInput);
    }

    /** Chance would seldom make a file that passes the checks of these two, so their seeds must. */
    @Test
    void theSeedsOfFixedFormsAreSound() {
        assertThat(ZenginFuzzer.seeds())
                .allSatisfy(seed ->
                        assertThat(ZenginResult.groups(Fuzzing.file("r", seed))).isNotEmpty());
        assertThat(MessageFuzzer.seeds())
                .allSatisfy(seed -> assertThat(new ReadingsFile(Fuzzing.file("m", seed)).span())
                        .isPresent());
    }

    private static void check(List<byte[]> seeds, Consumer<byte[]> target) {
        assertThat(seeds).isNotEmpty().allSatisfy(seed -> {
            for (int cut = 1; cut <= CUTS; cut++) {
                byte[] part = Arrays.copyOf(seed, seed.length * cut / CUTS);
                assertThatCode(() -> target.accept(part)).doesNotThrowAnyException();
            }
        });
    }
}
