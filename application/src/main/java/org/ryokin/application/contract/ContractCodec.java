package org.ryokin.application.contract;

import static java.util.stream.Collectors.joining;
import static org.ryokin.application.codec.StoredFields.find;
import static org.ryokin.application.codec.StoredFields.get;
import static org.ryokin.application.codec.StoredFields.list;
import static org.ryokin.application.codec.StoredFields.text;

import java.time.Instant;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.FieldHash;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.codec.StoredJson;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.application.codec.ValueCodec;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.application.storage.Sha256;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.contract.CapacityOrder;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Facts;
import org.ryokin.domain.contract.LevyRelief;
import org.ryokin.domain.contract.Particulars;
import org.ryokin.domain.contract.ReadingSchedule;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.domain.tariff.DueRule;

/** A contract revision as it is stored and hashed. Format 1, which names no format. */
@Internal
public final class ContractCodec {
    private static final int FORMAT = 1;
    private static final String POWER = "power-contract-kw";
    private static final String PREVIOUS = "previous-capacity";
    private static final String FROM_LOADS = "capacity-from-loads";

    /**
     * A revision's stored columns.
     *
     * @param overrides null where no rule was set aside
     */
    public record Row(
            String contractId,
            int revision,
            String document,
            @Nullable String overrides,
            Instant at,
            Author author) {
        /** Covers the stored text itself, so checking it never depends on how a later release would write it. */
        public String hash() {
            return new FieldHash()
                    .add(contractId)
                    .add(revision)
                    .add(document)
                    .add(overrides)
                    .add(at)
                    .add(author.actor())
                    .add(author.reason())
                    .hex();
        }
    }

    private ContractCodec() {}

    public static Row write(ContractRevision revision) {
        Contract contract = revision.stored().contract();
        return new Row(
                contract.id(),
                revision.stored().revision(),
                write(contract).text(),
                revision.overrides().isEmpty() ? null : StoredJson.write(revision.overrides()),
                revision.at(),
                revision.author());
    }

    public static ContractRevision read(Row row, Json json) {
        return new ContractRevision(
                new StoredContract(readDocument(row.document, json), row.revision),
                row.at,
                row.author,
                row.overrides == null ? Map.of() : StoredFields.read(json, row.overrides, Node.mapOf(Node::text)));
    }

    public static Contract readDocument(String document, Json json) {
        return StoredFields.read(json, document, ContractCodec::contract);
    }

    /** One hash for the revisions that were stored together, which is what the audit log keeps. Their order is of no account. */
    public static String batchHash(List<String> rowHashes) {
        return Sha256.of(rowHashes.stream().sorted().collect(joining()));
    }

    private static StoredObject write(Contract contract) {
        ReadingSchedule schedule = contract.schedule();
        return StoredObject.of("id", contract.id())
                .with("customerName", contract.customerName())
                .with("supplyPoint", contract.supplyPoint())
                .with("start", contract.start())
                .with("end", contract.supply().end())
                .with("includeEndDay", contract.supply().includeEndDay() ? true : null)
                .with("firstBillMonth", contract.firstBillMonth())
                .with("readingDay", schedule.day())
                .with("readingDays", schedule.laterDays().isEmpty() ? null : schedule.laterDays())
                .with("readingDates", schedule.dates().isEmpty() ? null : schedule.dates())
                .with("readOnFirst", contract.readOnFirst() ? true : null)
                .with("scheduleCode", contract.scheduleCode())
                .with(
                        "dueRule",
                        contract.dueRule() == null ? null : contract.dueRule().code())
                .with("earlierDemand", contract.earlierDemand().isEmpty() ? null : contract.earlierDemand())
                .with(
                        "terms",
                        contract.stages().stream().map(ContractCodec::write).toList())
                .with(
                        "levyRelief",
                        contract.reliefs().isEmpty()
                                ? null
                                : contract.reliefs().stream()
                                        .map(ContractCodec::write)
                                        .toList())
                .with(
                        "capacityOrders",
                        contract.capacityOrders().isEmpty()
                                ? null
                                : contract.capacityOrders().stream()
                                        .map(ContractCodec::write)
                                        .toList());
    }

    private static StoredObject write(CapacityOrder order) {
        return StoredObject.of("acceptedOn", order.acceptedOn())
                .with("capacity", order.capacity())
                .with("fromLoads", order.fromLoads());
    }

    private static StoredObject write(Stage stage) {
        return StoredObject.of("from", stage.from())
                .withAll(ValueCodec.write(stage.terms()))
                .with(
                        "awaitingConfirmation",
                        stage.awaiting().isEmpty()
                                ? null
                                : stage.awaiting().stream()
                                        .map(ValueCodec::write)
                                        .toList())
                .with("facts", write(stage.facts()));
    }

    private static StoredObject write(Facts facts) {
        StoredObject object = new StoredObject();
        facts.declared().forEach(object::with);
        return object.with(POWER, facts.powerContractKw())
                .with(PREVIOUS, facts.previousCapacity())
                .with(FROM_LOADS, facts.capacityFromLoads() ? true : null);
    }

    private static StoredObject write(Contract.Relief relief) {
        return StoredObject.of("from", relief.from())
                .with("through", relief.through())
                .with("ratio", relief.relief().ratio());
    }

    private static Contract contract(Node node) {
        StoredFields.requireFormat(node, FORMAT);
        return new Contract(
                text(node, "id"),
                text(node, "customerName"),
                new SupplyPoint(text(node, "supplyPoint")),
                new Supply(
                        get(node, "start", Node::day),
                        find(node, "end", Node::day),
                        node.optional("includeEndDay", Node::flag).orElse(false)),
                new ReadingSchedule(
                        find(node, "readingDay", StoredFields::count),
                        byMonth(node, "readingDays", StoredFields::count),
                        byMonth(node, "readingDates", Node::day),
                        true),
                list(node, "terms", ContractCodec::stage),
                list(node, "levyRelief", ContractCodec::relief),
                find(node, "firstBillMonth", Node::month),
                list(node, "capacityOrders", ContractCodec::capacityOrder),
                new Particulars(
                        node.optional("readOnFirst", Node::flag).orElse(false),
                        byMonth(node, "earlierDemand", Node::decimal),
                        find(node, "scheduleCode", Node::text),
                        find(node, "dueRule", rule -> DueRule.parse(rule.text()))));
    }

    private static CapacityOrder capacityOrder(Node node) {
        return new CapacityOrder(
                get(node, "acceptedOn", Node::day),
                get(node, "capacity", ValueCodec::readCapacity),
                get(node, "fromLoads", Node::flag));
    }

    private static Stage stage(Node node) {
        return new Stage(
                get(node, "from", Node::day),
                ValueCodec.readTerms(node),
                list(node, "awaitingConfirmation", ValueCodec::readEquipment),
                get(node, "facts", ContractCodec::facts));
    }

    private static Facts facts(Node node) {
        Map<String, Boolean> declared = new HashMap<>();
        for (String key : node.keys()) {
            if (!Set.of(POWER, PREVIOUS, FROM_LOADS).contains(key)) {
                declared.put(key, get(node, key, Node::flag));
            }
        }
        return new Facts(
                declared,
                find(node, POWER, Node::decimal),
                find(node, PREVIOUS, ValueCodec::readCapacity),
                node.optional(FROM_LOADS, Node::flag).orElse(false));
    }

    private static Contract.Relief relief(Node node) {
        return new Contract.Relief(
                get(node, "from", Node::month),
                get(node, "through", Node::month),
                new LevyRelief(get(node, "ratio", Node::decimal)));
    }

    private static <T> NavigableMap<YearMonth, T> byMonth(Node node, String key, Function<Node, T> reader) {
        NavigableMap<YearMonth, T> values = new TreeMap<>();
        node.optional(key, Node.mapOf(reader))
                .orElse(Map.of())
                .forEach((month, value) -> values.put(YearMonth.parse(month), value));
        return values;
    }
}
