package org.ryokin.application.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.domain.common.Refusal;

class DecodingReaderTest {
    private static final String TEXT = "id,name\r\nC-1,見本 髙子 ㈱\r\n";

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "windows-31j, false",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false"
    })
    void readsEachEncoding(String charset, boolean mark) throws IOException {
        assertThat(read(((mark ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(charset))))
                .isEqualTo(TEXT);
    }

    @Property(seed = "1", tries = 60)
    void theFirstJapaneseMayComeAnywhere(@ForAll @IntRange(min = 65_500, max = 65_540) int ascii, @ForAll boolean cp932)
            throws IOException {
        String text = "a".repeat(ascii) + TEXT.repeat(5000);
        assertThat(read(text.getBytes(cp932 ? Charset.forName("windows-31j") : UTF_8)))
                .isEqualTo(text);
    }

    @Test
    void damageIsNamedByItsLine() {
        byte[] bytes = TEXT.repeat(10).getBytes(UTF_8);
        bytes[bytes.length - 4] = (byte) 0xff;
        assertThat(catchThrowableOfType(Refusal.class, () -> read(bytes))
                        .problems()
                        .get(0)
                        .attributes())
                .containsEntry("line", "20");
    }

    private static String read(byte[] bytes) throws IOException {
        return DecodingReader.readAll(new ByteArrayInputStream(bytes), 1_000_000);
    }
}
