package org.ryokin.application.tariff;

import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.Lineage;
import org.ryokin.domain.tariff.Onset;
import org.ryokin.domain.tariff.Sourced;

/** Lays out which bills a version starts with, and the general terms that it extends. */
final class OnsetRows {
    private OnsetRows() {}

    static void add(Lineage lineage, SheetBuilder rows) {
        add(new Text("約款の切替措置", "Revision of the terms"), lineage.onset(), rows);
        for (Lineage.Base base : lineage.bases()) {
            rows.add("基になる約款", "Extends", Text.of(base.edition().toString()), base.source());
            add(Text.of("{0} の切替措置", "Revision of {0}", base.edition().id()), base.onset(), rows);
        }
    }

    static void add(Text label, @Nullable Sourced<Onset> onset, SheetBuilder rows) {
        if (onset != null) {
            rows.add(label, text(onset.value()), onset.source());
        }
    }

    private static Text text(Onset onset) {
        if (onset instanceof Onset.PeriodsFrom periods) {
            return Text.of(
                    "{0} 以降に始まる期間から（日割りなし）", "from periods that begin on or after {0}; none is split", periods.day());
        }
        if (onset instanceof Onset.BillMonthsFrom months) {
            return Text.of("{0}分の料金から（日割りなし）", "from bill month {0}; no period is split", months.month());
        }
        return Text.of(
                "経過措置: 実施日前から続く供給は、{0} までに確定する料金に従前の版を適用",
                "transition: supply that began earlier keeps the old version on bills closed through {0}",
                ((Onset.TransitionThrough) onset).day());
    }
}
