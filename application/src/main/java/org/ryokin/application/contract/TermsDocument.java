package org.ryokin.application.contract;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.SpecialTerms;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.domain.supply.EquipmentKind;

/** A contract's terms as JSON, in and out. */
public final class TermsDocument {
    private static final int MOST_EQUIPMENT = 100;

    private TermsDocument() {}

    /** Reads {@code plan}, {@code capacity}, {@code equipment}, {@code options}, {@code powerFactor}, {@code rates} and {@code standby}. */
    public static Terms read(Node node) {
        Field<String> plan = node.required("plan", TermsDocument::plan);
        Field<Capacity> capacity = node.optional("capacity", TermsDocument::capacity);
        Field<List<Equipment>> equipment = node.optional("equipment", TermsDocument::equipment);
        Field<List<String>> options = node.optional("options", Node.listOf(Node::text));
        Field<Integer> powerFactor = powerFactor(node);
        Field<Map<String, Money>> rates = node.optional("rates", TermsDocument::rates);
        Field<Map<String, Exact>> standby = node.optional("standby", TermsDocument::standby);
        return new Terms(
                plan.get(),
                capacity.orNull(),
                equipment.orElse(List.of()),
                Set.copyOf(options.orElse(List.of())),
                powerFactor.orNull(),
                new SpecialTerms(rates.orElse(Map.of()), standby.orElse(Map.of())));
    }

    /** Reads yen by rate id. */
    @Internal
    public static Map<String, Money> rates(Node node) {
        return SpecialTerms.NONE
                .withRates(Node.mapOf(rate -> new Money(rate.decimal())).apply(node))
                .rates();
    }

    /** Reads kW by the id of each kind of standby. */
    @Internal
    public static Map<String, Exact> standby(Node node) {
        return SpecialTerms.NONE
                .withStandby(Node.mapOf(Node::decimal).apply(node))
                .standby();
    }

    public static String plan(Node node) {
        return Typed.plain(node.text());
    }

    public static Capacity capacity(Node node) {
        return Capacity.parse(node.text());
    }

    public static List<Equipment> equipment(Node node) {
        List<Equipment> items = Node.listOf(TermsDocument::item).apply(node);
        if (items.size() > MOST_EQUIPMENT) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "機器は {0} 台までです。",
                    "At most {0} items of equipment can be listed.",
                    MOST_EQUIPMENT);
        }
        return items;
    }

    public static Tree of(Terms terms) {
        return Tree.of("plan", terms.plan())
                .and("capacity", terms.capacity())
                .and("equipment", of(terms.equipment()))
                .and("options", terms.options())
                .and("powerFactor", terms.powerFactor())
                .and("rates", terms.rates().isEmpty() ? null : terms.special().ratesInYen())
                .and("standby", terms.standby().isEmpty() ? null : terms.standby());
    }

    public static List<Tree> of(List<Equipment> equipment) {
        return equipment.stream()
                .map(item -> Tree.of("kind", item.kind())
                        .and("inputKva", item.inputKva())
                        .and("volts", item.volts()))
                .toList();
    }

    private static Equipment item(Node node) {
        Field<EquipmentKind> kind = node.required("kind", Node.oneOf(EquipmentKind.class));
        Field<Exact> input = node.optional("inputKva", Node::decimal);
        Field<Integer> volts = node.optional("volts", Node.between(100, 200));
        return new Equipment(kind.get(), input.orNull(), volts.orNull());
    }

    static Field<Integer> powerFactor(Node node) {
        return node.optional("powerFactor", Node.between(1, 100));
    }
}
