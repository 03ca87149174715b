package org.ryokin.application.codec;

import static org.ryokin.application.codec.StoredFields.find;
import static org.ryokin.application.codec.StoredFields.get;
import static org.ryokin.application.codec.StoredFields.list;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ryokin.application.document.Node;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.SpecialTerms;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.domain.supply.EquipmentKind;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.Source;

/** The stored forms of small values that several records have in them. */
@Internal
public final class ValueCodec {
    private ValueCodec() {}

    public static StoredObject write(Days days) {
        return StoredObject.of("from", days.from()).with("to", days.to());
    }

    public static Days readDays(Node node) {
        return new Days(get(node, "from", Node::day), get(node, "to", Node::day));
    }

    public static List<String> write(Text text) {
        return List.of(text.ja(), text.en());
    }

    public static Text readText(Node node) {
        List<String> both = Node.listOf(Node::text).apply(node);
        return new Text(both.get(0), both.get(1));
    }

    public static StoredObject write(Edition edition) {
        return StoredObject.of("kind", edition.kind()).with("id", edition.id()).with("effective", edition.effective());
    }

    public static Edition readEdition(Node node) {
        return new Edition(
                get(node, "kind", Node.oneOf(Edition.Kind.class)),
                get(node, "id", Node::text),
                get(node, "effective", Node::day));
    }

    public static StoredObject write(Source source) {
        Text note = source.note();
        return StoredObject.of("title", write(source.document().title()))
                .with("url", source.document().url())
                .with("clause", write(source.clause()))
                .with("status", source.status())
                .with("note", note == null ? null : write(note));
    }

    public static Source readSource(Node node) {
        return new Source(
                new Source.Document(get(node, "title", ValueCodec::readText), find(node, "url", Node::text)),
                get(node, "clause", ValueCodec::readText),
                get(node, "status", Node.oneOf(Source.Status.class)),
                find(node, "note", ValueCodec::readText));
    }

    public static StoredObject write(Terms terms) {
        return StoredObject.of("plan", terms.plan())
                .with("capacity", terms.capacity())
                .with(
                        "equipment",
                        terms.equipment().stream().map(ValueCodec::write).toList())
                .with("options", terms.options())
                .with("powerFactor", terms.powerFactor())
                .with("rates", terms.rates().isEmpty() ? null : terms.special().ratesInYen())
                .with("standby", terms.standby().isEmpty() ? null : terms.standby());
    }

    public static Terms readTerms(Node node) {
        return new Terms(
                get(node, "plan", Node::text),
                find(node, "capacity", ValueCodec::readCapacity),
                list(node, "equipment", ValueCodec::readEquipment),
                Set.copyOf(list(node, "options", Node::text)),
                find(node, "powerFactor", StoredFields::count),
                new SpecialTerms(
                        node.optional("rates", Node.mapOf(rate -> new Money(rate.decimal())))
                                .orElse(Map.of()),
                        node.optional("standby", Node.mapOf(Node::decimal)).orElse(Map.of())));
    }

    public static Capacity readCapacity(Node node) {
        return Capacity.parse(node.text());
    }

    public static StoredObject write(Equipment item) {
        return StoredObject.of("kind", item.kind())
                .with("inputKva", item.inputKva())
                .with("volts", item.volts());
    }

    public static Equipment readEquipment(Node node) {
        return new Equipment(
                get(node, "kind", Node.oneOf(EquipmentKind.class)),
                find(node, "inputKva", Node::decimal),
                find(node, "volts", StoredFields::count));
    }
}
