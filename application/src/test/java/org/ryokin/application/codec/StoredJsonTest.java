package org.ryokin.application.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ryokin.application.storage.Sha256;
import org.ryokin.domain.common.Days;

class StoredJsonTest {
    @Test
    void anOptionalFieldThatIsAbsentChangesNeitherTextNorHash() {
        assertThat(StoredObject.of("a", 1).with("later", null).text()).isEqualTo("{\"a\":1}");
        String hash = new FieldHash().add("ab").add(null).add(7L).hex();

        assertThat(hash).isEqualTo(Sha256.of("2:ab0:1:7"));
        assertThat(new FieldHash()
                        .add("ab")
                        .add(null)
                        .add(7L)
                        .addIfPresent("later", null)
                        .hex())
                .isEqualTo(hash);
        assertThat(new FieldHash()
                        .add("ab")
                        .add(null)
                        .add(7L)
                        .addIfPresent("later", "")
                        .hex())
                .isNotEqualTo(hash);
    }

    @Test
    void aKeyThatIsSetAgainKeepsItsPlace() {
        assertThat(StoredObject.of("a", 1)
                        .with("b", 2)
                        .withAll(StoredObject.of("c", 3).with("a", 4))
                        .text())
                .isEqualTo("{\"a\":4,\"b\":2,\"c\":3}");
    }

    @Test
    void twoOptionalFieldsCannotStandInForEachOther() {
        assertThat(new FieldHash()
                        .addIfPresent("a", "x")
                        .addIfPresent("b", null)
                        .hex())
                .isNotEqualTo(new FieldHash()
                        .addIfPresent("a", null)
                        .addIfPresent("b", "x")
                        .hex());
    }

    @Test
    void nothingIsStoredByItsToString() {
        Days days = new Days(LocalDate.of(2024, 1, 1), LocalDate.of(2024, 1, 2));

        assertThatThrownBy(() -> StoredObject.of("days", days).text()).hasMessageContaining("no stored spelling");
        assertThatThrownBy(() -> new FieldHash().add(days)).hasMessageContaining("no stored spelling");
    }

    @Property(seed = "1")
    void anyTextIsReadBackAsItWasWritten(@ForAll String text) {
        assertThat(Golden.JSON.read(StoredJson.write(text)).text()).isEqualTo(text);
    }

    @Test
    void controlCharactersKeepTheirEscapes() {
        assertThat(StoredJson.write("\b\t\n\f\r\033/\177é")).isEqualTo("\"\\b\\t\\n\\f\\r\\" + "u001B/\177é\"");
    }
}
