package org.ryokin.csv.debit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ryokin.application.debit.Collector;
import org.ryokin.application.debit.DebitRequest;
import org.ryokin.domain.receivables.BankAccount;
import org.ryokin.domain.receivables.BankText;

class ZenginRequestTest {
    @Test
    void woIsSentAsOEvenFromANameStoredWithIt() {
        assertThat(BankText.of("かをる ｦヲ", 30)).isEqualTo("ｶｵﾙ ｵｵ");
        BankAccount stored = new BankAccount("9999", "ｦ", "001", "", BankAccount.Type.ORDINARY, "1234567", "ｶｦﾙ");
        DebitRequest request = new DebitRequest(
                1,
                YearMonth.of(2025, 1),
                LocalDate.of(2025, 1, 27),
                new Collector("0000000042", stored),
                "",
                DebitRequest.Status.OPEN,
                0,
                0);
        assertThat(new String(new ZenginRequest().write(request, List.of()), ZenginRequest.SHIFT_JIS))
                .contains("ｶｵﾙ")
                .doesNotContain("ｦ");
    }
}
