package org.ryokin.application.debit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.MonthDay;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.Golden;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.storage.Sha256;
import org.ryokin.domain.receivables.BankAccount;

class MandateCodecTest {
    private static final BankAccount ACCOUNT =
            new BankAccount("0001", "ﾐﾎﾝ", "002", "", BankAccount.Type.CURRENT, "1234567", "ﾐﾎﾝ ﾀﾛｳ");

    @Test
    void anAccountIsStoredAsTheFirstReleaseStoredIt() {
        String text =
                "{\"consignorCode\":\"0000000123\",\"bank\":\"0001\",\"bankName\":\"ﾐﾎﾝ\",\"branch\":\"002\",\"accountType\":\"current\",\"account\":\"1234567\",\"holder\":\"ﾐﾎﾝ ﾀﾛｳ\"}";
        Collector collector = new Collector("0000000123", ACCOUNT);

        assertThat(MandateCodec.write(collector).text()).isEqualTo(text);
        assertThat(StoredFields.read(Golden.JSON, text, MandateCodec::readCollector))
                .isEqualTo(collector);
    }

    @Test
    void aResultFileStillFindsARequestOfTheFirstRelease() {
        assertThat(DebitRequest.fingerprint("0000000123", MonthDay.of(1, 6), Stream.of("b", "a")))
                .isEqualTo("9706bdd33e6b0b99f819bd868ed9c7320ad77d67440ae8a3217832b3d0174095");
    }

    @Test
    void theAuditLogHasNeitherTheAccountNorTheSaltThatWouldLetItBeGuessed() {
        Author author = new Author("a", "b");
        MandateCodec.Row row = new MandateCodec.Row(7, "C-1", "01", "1234567", "pinch", Instant.EPOCH, author);

        assertThat(row.hash())
                .isEqualTo(
                        Sha256.of("1:73:C-12:0164:" + Sha256.of("5:pinch7:1234567") + "20:1970-01-01T00:00:00Z1:a1:b"));
        assertThat(MandateCodec.draft("set", new Mandate("C-1", "01", ACCOUNT), Optional.of(row), author)
                        .detail())
                .contains(row.hash())
                .doesNotContain("****567", "1234567", "pinch", "ﾐﾎﾝ", "bank");
    }

    @Test
    void anErasedAccountOfTheFirstReleaseLeavesNothingToGuessFrom() {
        assertThat(MandateCodec.digestToKeep(null, "1234567")).isEmpty();
    }
}
