package org.ryokin.application.amount;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ryokin.domain.amount.DayShare;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.amount.Topic;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Language;

class WorkingStepsTest {

    @Test
    void bracketsWhatACalculatorWouldGetWrong() {
        Working basic = Working.of(3938, Unit.YEN)
                .plus(Working.of(14, Unit.KVA)
                        .minus(Working.of(10, Unit.KVA))
                        .times(Working.of(Exact.parse("543.4"), Unit.YEN_PER_KVA), Unit.YEN))
                .halved()
                .prorated(new DayShare(20, 31));
        assertThat(WorkingSteps.of(basic, Language.EN))
                .containsExactly(
                        "(3,938 yen + (14 kVA - 10 kVA) × 543.40 yen/kVA) ÷ 2 (no use) × 20 days ÷ 31 days = 1,971.4838... yen");
    }

    @Test
    void aStepComesBeforeItsUse() {
        Working width = Working.of(120, Unit.KWH)
                .prorated(new DayShare(18, 31))
                .rounded(Rounding.whole(Rounding.Mode.HALF_UP))
                .named(Topic.TIER_WIDTH);
        Working tier = Working.of(429, Unit.KWH)
                .cappedAt(width)
                .times(Working.of(Exact.parse("29.62"), Unit.YEN_PER_KWH), Unit.YEN);
        assertThat(WorkingSteps.of(tier, Language.JA))
                .containsExactly(
                        "段階の幅: 120 kWh × 18日 ÷ 31日 = 69.6774... kWh → 1 kWh未満四捨五入: 70 kWh",
                        "429 kWh → 上限 70 kWh に達したため: 70 kWh",
                        "70 kWh × 29.62円/kWh = 2,073.40円");
    }
}
