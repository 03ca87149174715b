package org.ryokin.domain.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    private static final LocalDate JUNE = LocalDate.of(2026, 6, 1);
    private static final Names MARRIED = Names.of("斉藤 花子").changedFrom(JUNE, "見本 花子");

    @Test
    void aChangeHoldsFromItsDay() {
        assertThat(MARRIED.on(JUNE.minusDays(1))).isEqualTo("斉藤 花子");
        assertThat(MARRIED.on(JUNE)).isEqualTo("見本 花子");
    }

    @Test
    void aChangeThatIsRecordedLateEndsAtTheNext() {
        assertThat(MARRIED.changedFrom(JUNE.minusMonths(1), "例示 花子").all()).containsExactly("斉藤 花子", "例示 花子", "見本 花子");
    }

    @Test
    void aCorrectionReachesOnlyTheNameThatWasMisspelt() {
        assertThat(MARRIED.corrected("見本 華子").all()).containsExactly("斉藤 花子", "見本 華子");
        assertThat(MARRIED.correctedOn(JUNE.minusDays(1), "齋藤 花子").all()).containsExactly("齋藤 花子", "見本 花子");
    }

    @Test
    void theOldNameOnTheSameDayCallsAChangeOff() {
        assertThat(MARRIED.changedFrom(JUNE, "斉藤 花子")).isEqualTo(Names.of("斉藤 花子"));
    }

    @ParameterizedTest
    @CsvSource({
        "斉藤 花子, 齋藤　花子, true",
        "ﾐﾎﾝ ﾀﾛｳ, みほんたろう, true",
        "㈱見本商店, 株式会社見本商店, true",
        "山田 太郎, 鈴木 一郎, false",
        "山田 太郎, 山田 花子, false",
        "株式会社見本, 株式会社例示, false"
    })
    void spellingsOfOneNameAreAlike(String one, String other, boolean alike) {
        assertThat(NameLikeness.alike(one, other)).isEqualTo(alike);
    }
}
