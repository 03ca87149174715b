package org.ryokin.application.receivables;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.Golden;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.domain.receivables.Posting;

class LedgerCodecTest {
    @Test
    void anEntryIsRecordedAsTheFirstReleaseRecordedIt() {
        Author author = new Author("a", "b");
        Posting.Entry entry = new Posting.Entry(
                5, Posting.Kind.REVERSAL, YearMonth.of(2024, 12), LocalDate.of(2025, 1, 6), 1200, "振込 1", 4L);

        assertThat(LedgerCodec.draft(new LedgerStore.Stored("C-1", entry, 42, Instant.EPOCH, author)))
                .isEqualTo(
                        new AuditDraft(
                                author,
                                "ledger.reversal",
                                "contract:C-1",
                                "{\"kind\":\"reversal\",\"id\":5,\"billMonth\":\"2024-12\",\"day\":\"2025-01-06\",\"amount\":1200,\"reference\":\"振込 1\",\"reverses\":4,\"afterBill\":42}"));
    }

    @Test
    void aChangeOfOrderIsReadAsItIsWritten() {
        String text = "{\"order\":2,\"afterBill\":42,\"afterEntry\":5}";
        LedgerStore.OrderChange change = new LedgerStore.OrderChange(2, 42, 5);

        assertThat(LedgerCodec.write(change).text()).isEqualTo(text);
        assertThat(StoredFields.read(Golden.JSON, text, LedgerCodec::readOrderChange))
                .isEqualTo(change);
    }
}
