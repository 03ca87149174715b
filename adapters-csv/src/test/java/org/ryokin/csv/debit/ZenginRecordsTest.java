package org.ryokin.csv.debit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

class ZenginRecordsTest {
    @Test
    void aFileOneBytePastTheLimitIsRefused() throws IOException {
        ZenginRecords.checkSize(file("2".repeat(240)), 240);
        assertThatThrownBy(() -> ZenginRecords.checkSize(file("2".repeat(241)), 240))
                .hasMessageContaining("at most 240 bytes");
    }

    @Test
    void recordsAreReadWithoutReadingTheWholeFile() throws IOException {
        InputStream in = file("1".repeat(120) + "\r\n" + "2".repeat(120 * 2_000));
        ZenginRecords records = new ZenginRecords(in);

        assertThat(records.take("1").number()).isOne();
        assertThat(records.take("2").text()).isEqualTo("2".repeat(120));
        assertThat(in.available()).isPositive();
        assertThatThrownBy(() -> records.take("8")).hasMessageContaining("Record 3: it should start with 8");
    }

    private static InputStream file(String text) {
        return new ByteArrayInputStream(text.getBytes(ISO_8859_1));
    }
}
