package org.ryokin.application.contract;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.application.storage.Labels;
import org.ryokin.domain.account.ContactForms;
import org.ryokin.domain.account.Placement;
import org.ryokin.domain.account.PlacementOrder;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Facts;
import org.ryokin.domain.contract.LevyRelief;
import org.ryokin.domain.contract.Particulars;
import org.ryokin.domain.contract.ReadingSchedule;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.domain.tariff.DueRule;

/** A contract as the API's JSON. {@link ContractCodec} has its stored form. */
public final class ContractDocument {
    private static final int LONGEST_NAME = 200;
    private static final String POWER = "power-contract-kw";
    private static final String PREVIOUS = "previous-capacity";
    private static final String FROM_LOADS = "capacity-from-loads";

    private ContractDocument() {}

    public static Tree of(StoredContract stored) {
        return of(stored.contract()).and("revision", stored.revision());
    }

    public static Tree of(Contract contract) {
        ReadingSchedule schedule = contract.schedule();
        return Tree.of("id", contract.id())
                .and("customerName", contract.customerName())
                .and("supplyPoint", contract.supplyPoint())
                .and("start", contract.start())
                .and("end", contract.supply().end())
                .and("includeEndDay", contract.supply().includeEndDay() ? true : null)
                .and("firstBillMonth", contract.firstBillMonth())
                .and("readingDay", schedule.day())
                .and("readingDays", schedule.laterDays().isEmpty() ? null : schedule.laterDays())
                .and("readingDates", schedule.dates().isEmpty() ? null : schedule.dates())
                .and("readOnFirst", contract.readOnFirst() ? true : null)
                .and("scheduleCode", contract.scheduleCode())
                .and("dueRule", Objects.toString(contract.dueRule(), null))
                .and("earlierDemand", contract.earlierDemand().isEmpty() ? null : contract.earlierDemand())
                .and(
                        "terms",
                        contract.stages().stream().map(ContractDocument::of).toList())
                .and(
                        "levyRelief",
                        contract.reliefs().isEmpty()
                                ? null
                                : contract.reliefs().stream()
                                        .map(one -> Tree.of("from", one.from())
                                                .and("through", one.through())
                                                .and("ratio", one.relief().ratio()))
                                        .toList());
    }

    public static Tree of(ContractRevision revision) {
        return Tree.of("revision", revision.stored().revision())
                .and("at", revision.at())
                .and("actor", revision.author().actor())
                .and("reason", revision.author().reason())
                .and("overrides", revision.overrides())
                .and("contract", of(revision.stored().contract()));
    }

    public static Contract read(Node node) {
        return read(node, node.required("id", value -> Labels.id(value.text()))::get);
    }

    /** Reads a contract whose id comes from elsewhere. */
    public static Contract read(Node node, Supplier<String> id) {
        Field<String> name = node.required("customerName", value -> name(value.text()));
        Field<SupplyPoint> point = node.required("supplyPoint", value -> SupplyPoint.parse(value.text()));
        Field<LocalDate> start = node.required("start", Node::day);
        Field<LocalDate> end = node.optional("end", Node::day);
        Field<Boolean> includeEndDay = node.optional("includeEndDay", Node::flag);
        Field<YearMonth> firstBillMonth = node.optional("firstBillMonth", Node::month);
        Field<Integer> day = node.optional("readingDay", Node.between(1, 31));
        Field<NavigableMap<YearMonth, Integer>> days = node.optional("readingDays", byMonth(Node.between(1, 31)));
        Field<NavigableMap<YearMonth, LocalDate>> dates = node.optional("readingDates", byMonth(Node::day));
        Field<List<Stage>> stages = node.required("terms", Node.someOf(entry -> stage(entry, start)));
        Field<List<Contract.Relief>> reliefs = node.optional("levyRelief", Node.listOf(ContractDocument::relief));
        Field<Boolean> readOnFirst = node.optional("readOnFirst", Node::flag);
        Field<NavigableMap<YearMonth, Exact>> demand = node.optional("earlierDemand", ContractDocument::earlierDemand);
        Field<String> scheduleCode = node.optional("scheduleCode", value -> scheduleCode(value.text()));
        Field<DueRule> dueRule = dueRule(node);
        return new Contract(
                id.get(),
                name.get(),
                point.get(),
                new Supply(start.get(), end.orNull(), includeEndDay.orElse(false)),
                new ReadingSchedule(
                        day.orNull(),
                        days.orElse(new TreeMap<>()),
                        dates.orElse(new TreeMap<>()),
                        node.has("scheduleCode")),
                stages.get(),
                reliefs.orElse(List.of()),
                firstBillMonth.orNull(),
                List.of(),
                new Particulars(
                        readOnFirst.orElse(false),
                        demand.orElse(new TreeMap<>()),
                        scheduleCode.orNull(),
                        dueRule.orNull()));
    }

    /** A schedule code is kept as it was written. */
    @Internal
    public static String scheduleCode(String text) {
        return Labels.id(Typed.plain(text));
    }

    static Field<DueRule> dueRule(Node node) {
        return node.optional("dueRule", rule -> DueRule.parse(rule.text()));
    }

    static NavigableMap<YearMonth, Exact> earlierDemand(Node node) {
        return Particulars.NONE
                .withEarlierDemand(byMonth(Node::decimal).apply(node))
                .earlierDemand();
    }

    /** A customer's name, exactly as written. */
    public static String name(String text) {
        return Labels.checked(text, LONGEST_NAME);
    }

    static <T> Function<Node, NavigableMap<YearMonth, T>> byMonth(Function<Node, T> reader) {
        return Node.mapOf(reader).andThen(values -> {
            NavigableMap<YearMonth, T> byMonth = new TreeMap<>();
            values.forEach((month, value) -> byMonth.put(Dates.month(month), value));
            return byMonth;
        });
    }

    static Contract.Relief relief(Node node) {
        Field<YearMonth> from = node.required("from", Node::month);
        Field<YearMonth> through = node.required("through", Node::month);
        Field<LevyRelief> ratio = node.required("ratio", value -> new LevyRelief(value.decimal()));
        return new Contract.Relief(from.get(), through.get(), ratio.get());
    }

    public static Facts facts(Node node) {
        Field<Exact> power = node.optional(POWER, value -> {
            if (value.decimal().signum() < 0) {
                throw Node.fault("0 以上の kW にしてください。", "This must be 0 kW or more.")
                        .refusal();
            }
            return value.decimal();
        });
        Field<Capacity> previous = node.optional(PREVIOUS, TermsDocument::capacity);
        Field<Boolean> fromLoads = node.optional(FROM_LOADS, Node::flag);
        Map<String, Field<Boolean>> fields = new HashMap<>();
        node.keys().stream()
                .filter(key -> !Set.of(POWER, PREVIOUS, FROM_LOADS).contains(key))
                .forEach(key -> fields.put(key, node.required(key, Node::flag)));
        Map<String, Boolean> declared = new HashMap<>();
        fields.forEach((key, field) -> declared.put(Labels.id(key), field.get()));
        return new Facts(declared, power.orNull(), previous.orNull(), fromLoads.orElse(false));
    }

    public static Tree of(Facts facts) {
        Tree tree = new Tree();
        facts.declared().forEach(tree::and);
        return tree.and(POWER, facts.powerContractKw())
                .and(PREVIOUS, facts.previousCapacity())
                .and(FROM_LOADS, facts.capacityFromLoads() ? true : null);
    }

    private static Tree of(Stage stage) {
        return Tree.of("from", stage.from())
                .andAll(TermsDocument.of(stage.terms()))
                .and("awaitingConfirmation", stage.awaiting().isEmpty() ? null : TermsDocument.of(stage.awaiting()))
                .and("facts", of(stage.facts()));
    }

    private static Stage stage(Node node, Field<LocalDate> start) {
        Field<LocalDate> from = node.optional("from", Node::day);
        Field<List<Equipment>> awaiting = node.optional("awaitingConfirmation", TermsDocument::equipment);
        Field<Facts> facts = node.optional("facts", ContractDocument::facts);
        Terms terms = TermsDocument.read(node);
        return new Stage(from.orElse(start.get()), terms, awaiting.orElse(List.of()), facts.orElse(Facts.NONE));
    }

    /** The fields that say where a contract is placed. */
    @Internal
    public static Tree of(Placement placement) {
        return Tree.of("accountId", placement.accountId()).and("siteAddress", placement.siteAddress());
    }

    /** Reads a contract's account and site, either of which may be left out. An empty site removes it. */
    @Internal
    public static Supplier<PlacementOrder> placement(Node node) {
        Field<String> account = node.optional("accountId", value -> Labels.id(value.text()));
        Field<String> site =
                node.optional("siteAddress", value -> value.text().isBlank() ? "" : ContactForms.address(value.text()));
        return () -> new PlacementOrder(account.orNull(), site.orNull());
    }
}
