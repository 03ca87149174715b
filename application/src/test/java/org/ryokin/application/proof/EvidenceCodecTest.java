package org.ryokin.application.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.ryokin.application.billing.IssuedBill;
import org.ryokin.application.codec.Golden;

class EvidenceCodecTest {
    private static final String FILE = Golden.text("evidence.json");

    private final Evidence evidence = EvidenceCodec.read(Golden.JSON.read(FILE));

    @Test
    void aFileOfTheFirstReleaseIsWrittenAsItWasRead() {
        assertThat(evidence.issued().bill().amounts().total()).isEqualTo(2238);
        assertThat(evidence.blocks().get(0).values().wh(95)).isEqualTo(965);
        assertThat(EvidenceCodec.write(evidence).text()).isEqualTo(FILE);
    }

    @Test
    void aBillThatAReleaseCorrectedIsFormatTwo() {
        IssuedBill old = evidence.issued();
        IssuedBill corrected = new IssuedBill(old.bill(), old.contractRevision(), old.run(), old.inputs(), "0.3.0");
        String file = EvidenceCodec.write(new Evidence(
                        corrected, evidence.texts(), evidence.blocks(), evidence.entry(), evidence.previousHash()))
                .text();

        assertThat(file).startsWith("{\"format\":2,");
        assertThat(EvidenceCodec.read(Golden.JSON.read(file)).issued()).isEqualTo(corrected);
    }

    @Test
    void aLaterFormatIsRefused() {
        assertThatThrownBy(() -> EvidenceCodec.read(Golden.JSON.read(FILE.replace("{\"format\":1,", "{\"format\":3,"))))
                .hasMessageContaining("Use a later release");
    }
}
