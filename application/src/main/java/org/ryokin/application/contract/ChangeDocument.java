package org.ryokin.application.contract;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.storage.Labels;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.contract.Change;
import org.ryokin.domain.contract.Facts;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Equipment;

/** Reads a change to a contract. */
public final class ChangeDocument {

    private enum Type implements Coded {
        PLAN,
        CAPACITY,
        EQUIPMENT_REPORTED,
        EQUIPMENT_CONFIRMED,
        OPTIONS,
        FACTS,
        LEVY_RELIEF,
        READING_SCHEDULE,
        END,
        RATES,
        STANDBY,
        EARLIER_DEMAND,
        SCHEDULE_CODE,
        DUE_RULE
    }

    private ChangeDocument() {}

    public static Change read(Node node) {
        Field<Type> field = node.required("type", Node.oneOf(Type.class));
        if (field.isFaulty()) {
            node.ignore(node.keys());
        }
        return switch (field.get()) {
            case PLAN -> plan(node, on(node));
            case CAPACITY -> capacity(node, on(node));
            case EQUIPMENT_REPORTED -> reported(node, on(node));
            case EQUIPMENT_CONFIRMED -> new Change.EquipmentConfirmed(on(node).get());
            case OPTIONS -> options(node, on(node));
            case FACTS -> dated(on(node), node.required("facts", ContractDocument::facts), Change.OfFacts::new);
            case LEVY_RELIEF -> new Change.OfRelief(ContractDocument.relief(node));
            case READING_SCHEDULE -> schedule(node);
            case END -> end(on(node), node.optional("includeEndDay", Node::flag));
            case RATES -> rates(node, on(node));
            case STANDBY -> standby(node, on(node));
            case EARLIER_DEMAND ->
                new Change.OfEarlierDemand(node.required("earlierDemand", ContractDocument::earlierDemand)
                        .get());
            case DUE_RULE -> new Change.OfDueRule(ContractDocument.dueRule(node).orNull());
            case SCHEDULE_CODE ->
                new Change.OfScheduleCode(
                        node.optional("scheduleCode", value -> ContractDocument.scheduleCode(value.text()))
                                .orNull());
        };
    }

    /** Reads {@code overrides}: for each rule to set aside, the reason. */
    public static Field<Map<String, String>> overrides(Node node) {
        return node.optional("overrides", Node.mapOf(Labels::reason));
    }

    private static Field<LocalDate> on(Node node) {
        return node.required("on", Node::day);
    }

    private static <T> Change dated(Field<LocalDate> on, Field<T> value, BiFunction<LocalDate, T, Change> change) {
        return change.apply(on.get(), value.get());
    }

    private static Change plan(Node node, Field<LocalDate> on) {
        Field<Facts> facts = node.optional("facts", ContractDocument::facts);
        Terms terms = TermsDocument.read(node);
        return new Change.OfPlan(
                on.get(),
                terms.plan(),
                terms.capacity(),
                node.has("equipment") ? terms.equipment() : null,
                terms.options(),
                terms.powerFactor(),
                facts.orNull(),
                node.has("rates") ? terms.rates() : null,
                node.has("standby") ? terms.standby() : null);
    }

    private static Change capacity(Node node, Field<LocalDate> on) {
        Field<Capacity> capacity = node.required("capacity", TermsDocument::capacity);
        Field<Boolean> fromLoads = node.optional("fromLoads", Node::flag);
        return new Change.OfCapacity(on.get(), capacity.get(), fromLoads.orElse(false));
    }

    private static Change rates(Node node, Field<LocalDate> on) {
        Field<Map<String, Money>> rates = node.optional("rates", TermsDocument::rates);
        Field<List<String>> withdrawn = node.optional("withdraw", Node.listOf(Node::text));
        Change.OfRates change =
                new Change.OfRates(on.get(), rates.orElse(Map.of()), Set.copyOf(withdrawn.orElse(List.of())));
        if (change.rates().isEmpty() && change.withdrawn().isEmpty()) {
            throw Node.fault("rates か withdraw が必要です。", "Give rates, withdraw or both.")
                    .refusal();
        }
        return change;
    }

    private static Change standby(Node node, Field<LocalDate> on) {
        Field<Map<String, Exact>> standby = node.required("standby", TermsDocument::standby);
        Field<Map<String, Money>> rates = node.optional("rates", TermsDocument::rates);
        return new Change.OfStandby(on.get(), standby.get(), rates.orElse(Map.of()));
    }

    private static Change schedule(Node node) {
        Field<NavigableMap<YearMonth, Integer>> days =
                node.optional("readingDays", ContractDocument.byMonth(Node.between(1, 31)));
        Field<NavigableMap<YearMonth, LocalDate>> dates =
                node.optional("readingDates", ContractDocument.byMonth(Node::day));
        if (!node.has("readingDays") && !node.has("readingDates")) {
            throw Node.fault("readingDays か readingDates が必要です。", "Give readingDays, readingDates or both.")
                    .refusal();
        }
        return new Change.OfSchedule(days.orElse(new TreeMap<>()), dates.orElse(new TreeMap<>()));
    }

    private static Change end(Field<LocalDate> on, Field<Boolean> includeEndDay) {
        return new Change.End(on.get(), includeEndDay.orElse(false));
    }

    private static Change options(Node node, Field<LocalDate> on) {
        Field<Set<String>> options =
                node.optional("options", Node.listOf(Node::text).andThen(Set::copyOf));
        Field<Integer> powerFactor = TermsDocument.powerFactor(node);
        if (!node.has("options") && !node.has("powerFactor")) {
            throw Node.fault("options か powerFactor が必要です。", "Give options, powerFactor or both.")
                    .refusal();
        }
        return new Change.OfOptions(on.get(), options.orNull(), powerFactor.orNull());
    }

    private static Change reported(Node node, Field<LocalDate> on) {
        Field<List<Equipment>> equipment = node.required("equipment", TermsDocument::equipment);
        Field<List<Equipment>> replaced = node.optional("replaced", TermsDocument::equipment);
        return new Change.EquipmentReported(on.get(), equipment.get(), replaced.orElse(List.of()));
    }
}
