package org.ryokin.csv.metering;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.csv.table.Mapping;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.Usage;

class LayoutsTest {

    @Property(seed = "1", tries = 300)
    void everyLayoutReadsBackInAnyEncodingAndContainer(@ForAll Saved.Form form, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Saved saved = Saved.random(random, form);
        assertThat(read(Saved.packed(saved.bytes(form, random), random.nextInt(5)), saved.days()))
                .isEqualTo(saved.wh());
    }

    @Property(seed = "2", tries = 1500)
    void damagedBytesGiveReadingsOrANamedRefusal(@ForAll Saved.Form form, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Saved saved = Saved.random(random, form);
        int packing = random.nextInt(3);
        byte[] bytes = Saved.packed(saved.bytes(form, random), packing);
        for (int i = random.nextInt(4); i > 0; i--) {
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt(256) : "\",\n9-:.<&".charAt(random.nextInt(9)));
        }
        try {
            List<Integer> read = read(
                    random.nextInt(4) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes, saved.days());
            // A checksum covers what is packed, so there damage can change no value.
            assertThat(packing == 0 || read.equals(saved.wh())).isTrue();
        } catch (Refusal refusal) {
            assertThat(refusal.problems())
                    .allSatisfy(problem -> assertThat(problem.attributes()).containsKey("file"));
            assertThat(refusal.text().en()).doesNotContain("Exception", "null");
        }
    }

    @Test
    void theHigherRevisionAndConfirmedValuesWinInAnyOrder(@TempDir Path folder) throws IOException {
        Days day = new Days(LocalDate.of(2024, 12, 1), LocalDate.of(2024, 12, 2));
        BiFunction<Integer, Saved.Form, String> all =
                (wh, form) -> new Saved(day, Collections.nCopies(48, wh)).text(form);
        Files.writeString(
                Files.createDirectory(folder.resolve("a")).resolve("W51220202412100200001.xml"),
                all.apply(2, Saved.Form.MONTHLY_MESSAGE));
        Files.writeString(
                Files.createDirectory(folder.resolve("b")).resolve("W51220202412100100001.xml"),
                all.apply(1, Saved.Form.MONTHLY_MESSAGE));
        Files.writeString(folder.resolve("b/W41120202412010000090001.xml"), all.apply(9, Saved.Form.DAILY_MESSAGE));
        assertThat(((HalfHours) new ReadingsFile(folder, Mapping.NONE).over(day)).wh(0))
                .isEqualTo(2);
    }

    @Test
    void hourlyRowsTakeTheirYearFromTheNotes(@TempDir Path folder) throws IOException {
        String hours = IntStream.range(0, 24)
                .mapToObj(hour -> "," + hour + "-" + (hour + 1) + "時")
                .collect(joining());
        String text = "1時間ごとのご使用量\n見本\nデータ抽出対象期間：2025年12月31日 ～ 2026年1月1日\n単位：kWh\n※参考値\n" + hours + "\n抽出期間合計"
                + ",3".repeat(24) + "\n 01/01" + ",1".repeat(24) + "\n 12/31" + ",2".repeat(24) + "\n";
        Path file = Files.writeString(folder.resolve("hourly.csv"), text, Charset.forName("windows-31j"));
        HalfHours values = ((Usage.Hourly) new ReadingsFile(file, Mapping.NONE)
                        .over(new Days(LocalDate.of(2025, 12, 31), LocalDate.of(2026, 1, 2))))
                .values();
        assertThat(IntStream.of(0, 1, 48, 94).map(values::wh)).containsExactly(2000, 0, 1000, 1000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            'timestamp,kwh\n2024-04-01 00:30,1'                                          | --times start or --times end
            '供給地点特定番号,年月日,ご使用量\n1,2024/04/01 00:00,1'                    | --times start or --times end
            'start,kwh\n1/4/2024 00:30,1'                                                | --dates day-first
            '<!DOCTYPE a [<!ENTITY b SYSTEM "readings.txt">]><a><JP06401>&b;</JP06401></a>' | DTD
            '<html><body>Sign in</body></html>'                                          | neither a monthly message
            """)
    void whatIsAmbiguousOrUnsafeIsNamed(String text, String words) {
        assertThatThrownBy(
                        () -> read(text.getBytes(UTF_8), new Days(LocalDate.of(2024, 4, 1), LocalDate.of(2024, 4, 2))))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(words);
    }

    @Test
    void anArchiveThatUnpacksWithoutEndIsRefused() throws IOException {
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bomb)) {
            for (int i = 0; i < 100; i++) {
                out.write("\n".repeat(1 << 20).getBytes(UTF_8));
            }
        }
        assertThat(catchThrowableOfType(
                                Refusal.class,
                                () -> read(
                                        bomb.toByteArray(),
                                        new Days(LocalDate.of(2024, 4, 1), LocalDate.of(2024, 4, 2))))
                        .code())
                .isEqualTo(ErrorCode.LIMIT_EXCEEDED);
    }

    private static List<Integer> read(byte[] bytes, Days days) throws IOException {
        Path file = Files.write(Files.createTempFile("readings", ""), bytes);
        try {
            HalfHours values = (HalfHours) new ReadingsFile(file, Mapping.NONE).over(days);
            return IntStream.range(0, days.count() * 48).mapToObj(values::wh).toList();
        } finally {
            Files.delete(file);
        }
    }
}
