package org.ryokin.application.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.ryokin.application.codec.Golden;
import org.ryokin.application.proof.Evidence;

class AuditEntryCodecTest {
    @Test
    void theFirstEntryKeepsTheHashThatTheFirstReleaseGaveIt() {
        assertThat(AuditEntry.after(
                                null,
                                Instant.parse("2024-12-11T01:02:03.040Z"),
                                new Author("cli:見本", "理由"),
                                "key.revoked",
                                "key:1",
                                "{}")
                        .hash())
                .isEqualTo("985ba573daf10136fbba106a8a238bd04666418abf8c53806f0086fe36ab953c");
    }

    @Test
    void soDoesOneThatFollowsAnotherOnAWholeSecond() {
        AuditEntry entry =
                Evidence.read(Golden.JSON.read(Golden.text("evidence.json"))).entry();

        assertThat(AuditEntryCodec.hash(
                        "ab".repeat(32),
                        100,
                        Instant.parse("2024-12-11T01:02:03Z"),
                        new AuditDraft(
                                new Author("cli:見本", "billing run"), "bill.issued", "contract:C-1", entry.detail())))
                .isEqualTo("62a5a2599e87ad7978988afe520af991ba93d770c07ca79c22e2ae09da3b3a23");
    }
}
