package org.ryokin.catalog;

import java.time.LocalDate;
import java.util.List;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.pricing.Wheeling;
import org.ryokin.domain.supply.Area;
import org.ryokin.domain.tariff.Source;

/** Reads a file of the reference figures 託送料金相当額. */
final class WheelingReader {
    /** A figure, and the row that gave it. */
    record Located(Wheeling figure, Node node) {}

    private final FileScope scope;

    WheelingReader(FileScope scope) {
        this.scope = scope;
    }

    List<Located> read(Node node) {
        scope.readDocuments(node);
        return node.required("figures", Node.someOf(this::row)).get();
    }

    private Located row(Node node) {
        Field<Area> area = node.required("area", Node.oneOf(Area.class));
        Field<LocalDate> from = node.required("from", Node::day);
        Field<LocalDate> through = node.optional("through", Node::day);
        Field<Exact> rate = node.required("yen-per-kwh", TariffValues::positive);
        Field<Source> source = scope.sourceOf(node);
        source.get();
        if (through.orElse(from.get()).isBefore(from.get())) {
            throw Node.fault("through が from より前です。", "through is before from.").refusal();
        }
        return new Located(new Wheeling(area.get(), from.get(), through.orNull(), rate.get()), node);
    }
}
