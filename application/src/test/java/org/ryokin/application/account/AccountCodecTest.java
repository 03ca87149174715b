package org.ryokin.application.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.Golden;
import org.ryokin.application.storage.Sha256;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.account.Contact;
import org.ryokin.domain.account.InvoiceMode;
import org.ryokin.domain.account.Names;
import org.ryokin.domain.account.Placement;
import org.ryokin.domain.account.WayToPay;

class AccountCodecTest {
    private static final Contact CONTACT = new Contact("ミホン", "100-0001", "見本1", "a@example.jp", "03-1234-5678");
    private static final AccountRevision REVISION = new AccountRevision(
            new Account(
                    "A-1",
                    2,
                    Names.of("甲").changedFrom(LocalDate.of(2026, 6, 1), "乙"),
                    CONTACT,
                    InvoiceMode.COMBINED,
                    WayToPay.SLIP,
                    "007",
                    false),
            Instant.EPOCH,
            new Author("a", "b"));

    @Test
    void aRevisionIsStoredAsTheseBytes() {
        String contact = AccountCodec.write(CONTACT);
        AccountCodec.AccountRow row = AccountCodec.write(REVISION, new AccountCodec.Erasable("pinch", contact));

        assertThat(contact)
                .isEqualTo(
                        "{\"kana\":\"ミホン\",\"postcode\":\"100-0001\",\"address\":\"見本1\",\"email\":\"a@example.jp\",\"phone\":\"03-1234-5678\"}");
        assertThat(row.document())
                .isEqualTo(
                        "{\"name\":\"甲\",\"nameChanges\":[{\"from\":\"2026-06-01\",\"name\":\"乙\"}],\"invoice\":\"combined\",\"wayToPay\":\"slip\",\"payerCode\":\"007\"}");
        assertThat(row.hash())
                .isEqualTo(Sha256.of("3:A-11:2" + row.document().length() + ":" + row.document() + "64:"
                        + Sha256.of("5:pinch" + contact.length() + ":" + contact)
                        + "1:020:1970-01-01T00:00:00Z1:a1:b"));
        assertThat(AccountCodec.read(row, contact, Golden.JSON)).isEqualTo(REVISION);
    }

    @Test
    void aPlacementIsHashedAsTheseBytes() {
        assertThat(AccountCodec.write(new PlacementRevision(new Placement("C-1", "A-1", null), 3, true), null)
                        .hash())
                .isEqualTo(Sha256.of("3:C-11:33:A-10:1:1"));
    }
}
