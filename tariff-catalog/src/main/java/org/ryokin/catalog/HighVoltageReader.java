package org.ryokin.catalog;

import java.util.List;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.RateId;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.supply.Voltage;
import org.ryokin.domain.tariff.HighVoltage;
import org.ryokin.domain.tariff.Source;
import org.ryokin.domain.tariff.Sourced;

/** Reads the {@code high-voltage} section of a plan version. */
final class HighVoltageReader {
    private final FileScope scope;

    HighVoltageReader(FileScope scope) {
        this.scope = scope;
    }

    HighVoltage read(Node node) {
        Field<Voltage> voltage = node.required("voltage", Node.oneOf(Voltage.class));
        Field<Source> source = scope.sourceOf(node);
        Field<Sourced<Integer>> agreedFrom =
                node.optional("agreed-from", scope.sourced("kw", Node.between(1, HighVoltage.MOST_KW)));
        Field<Sourced<Integer>> powerFactor =
                node.required("power-factor", scope.sourced("about", Node.between(1, 100)));
        Field<Sourced<Exact>> excess = node.optional("excess", scope.sourced("times", TariffValues::positive));
        Field<List<HighVoltage.Standby>> standby = node.optional("standby", Node.listOf(this::standby));
        return new HighVoltage(
                new Sourced<>(voltage.get(), source.get()),
                agreedFrom.orNull(),
                powerFactor.get(),
                excess.orNull(),
                standby.orElse(List.of()));
    }

    private HighVoltage.Standby standby(Node node) {
        Field<String> id = node.required("id", TariffValues::id);
        Field<Text> name = node.required("name", TariffValues::text);
        Field<Exact> rate = node.optional("rate", TariffValues::figure);
        Field<Source> source = scope.sourceOf(node);
        return new HighVoltage.Standby(
                id.get(),
                name.get(),
                node.has("rate") ? new Money(rate.get(), new RateId(id.get(), false)) : null,
                source.get());
    }
}
