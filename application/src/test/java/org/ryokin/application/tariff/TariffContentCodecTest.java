package org.ryokin.application.tariff;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.ryokin.application.codec.Golden;
import org.ryokin.domain.tariff.Edition;

class TariffContentCodecTest {
    @Test
    void aFileKeepsTheTextAndHashThatTheFirstReleaseGaveIt() {
        Edition edition = new Edition(Edition.Kind.FUEL_FORMULA, "hokkaido", LocalDate.of(2023, 6, 1));
        String text = Golden.text("tariff-content.json");

        assertThat(TariffContentCodec.write(edition, Golden.JSON.read(text).content()))
                .isEqualTo(new Tariffs.Content(
                        edition, text, "efc578610fbb26c4f2c7efa70a1dba1b67a5c338711c9876fb348980c4f03c8c"));
    }
}
