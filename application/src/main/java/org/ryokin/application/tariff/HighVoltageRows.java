package org.ryokin.application.tariff;

import org.ryokin.application.amount.Figures;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.HighVoltage;
import org.ryokin.domain.tariff.PlanVersion;
import org.ryokin.domain.tariff.Sourced;

/** Writes a plan's rules for high voltage as rows of its {@link Sheet}. */
final class HighVoltageRows {
    private HighVoltageRows() {}

    static void add(PlanVersion version, SheetBuilder rows) {
        HighVoltage rules = version.highVoltage();
        if (rules == null) {
            return;
        }
        rows.add("供給電圧", "Voltage", version.voltage().text(), rules.voltage().source());
        Sourced<Integer> from = rules.agreedFromKw();
        rows.add(
                "契約電力（協議制）",
                "Contract power, by agreement",
                version.demand() == null
                        ? new Text("すべての契約", "every contract")
                        : from == null
                                ? new Text("契約で定めた場合", "where a contract states it")
                                : Text.of(
                                        "契約で定めた場合。実量制で {0} kW 以上になると警告",
                                        "where a contract states it; a demand of {0} kW or more gets a warning",
                                        from.value()),
                from == null ? rules.voltage().source() : from.source());
        int about = rules.powerFactor().value();
        rows.add(
                "力率割引・割増",
                "Power factor",
                Text.of(
                        "基本料金 × ({0} − 力率) ÷ 100。使用なしの月は {1}%",
                        "basic charge × ({0} − power factor) ÷ 100; {1}% with no use", 100 + about, about),
                rules.powerFactor().source());
        Sourced<Exact> excess = rules.excess();
        if (excess != null) {
            rows.add(
                    "契約超過金",
                    "Exceeding agreed power",
                    Text.of(
                            "超過 kW × 力率を反映した基本料金単価 × {0}",
                            "kW over × the basic rate after the power factor × {0}", excess.value()),
                    excess.source());
        }
        for (HighVoltage.Standby standby : rules.standby()) {
            Money rate = standby.rate();
            rows.add(
                    standby.name(),
                    rate == null
                            ? Text.of("契約ごとの単価［{0}］", "each contract's own rate [{0}]", standby.id())
                            : Figures.rate(rate, Unit.YEN_PER_KW),
                    standby.source());
        }
    }
}
