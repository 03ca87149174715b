package org.ryokin.domain.tariff;

import java.time.Month;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.domain.supply.EquipmentKind;

/**
 * A share of the energy charge off in some bill months, up to a cap that depends on equipment, such as 暖房融雪割引.
 *
 * @param inputRounding how the equipment's total input is rounded
 * @param proration the rule that the cap is prorated, and compared with the discount on each side of a change
 * @param noClass the rule that equipment which fits no class is refused
 */
public record EquipmentDiscount(
        Text name,
        Sourced<Set<Month>> billMonths,
        List<Counted> counted,
        List<DiscountClass> classes,
        Sourced<Rounding> inputRounding,
        Source proration,
        Source noClass,
        Source source)
        implements Charge {

    /**
     * A kind of equipment that counts.
     *
     * @param countsAs the kind that it is treated as when the class is chosen: an air conditioner may count as a
     *     heat-pump heater
     * @param volts where set, the rated voltage that it needs
     * @param onlyWith where set, it counts only if the customer has this other kind too
     */
    public record Counted(
            EquipmentKind kind,
            EquipmentKind countsAs,
            @Nullable Integer volts,
            @Nullable Sourced<EquipmentKind> onlyWith,
            Source source) {}

    /** The discount for exactly this set of kinds (適用区分). */
    public record DiscountClass(Set<EquipmentKind> kinds, Exact ratio, Money capPerKva, Exact kvaLimit, Source source) {
        public DiscountClass {
            kinds = Collections.unmodifiableSet(new TreeSet<>(kinds));
        }

        public Text text() {
            return Text.join(" + ", kinds.stream().map(EquipmentKind::text).toList());
        }
    }

    /** The class that some equipment falls in, and the items whose input counts. */
    public record Match(DiscountClass discountClass, List<Equipment> items) {}

    public EquipmentDiscount {
        counted = List.copyOf(counted);
        classes = List.copyOf(classes);
        Set<EquipmentKind> known = counted.stream().map(Counted::countsAs).collect(Collectors.toSet());
        Set<Set<EquipmentKind>> seen = new HashSet<>();
        List<Problem> problems = new ArrayList<>();
        for (int i = 0; i < classes.size(); i++) {
            DiscountClass one = classes.get(i);
            if (!seen.add(one.kinds())) {
                problems.add(Problem.of(
                                ErrorCode.INVALID_CATALOG,
                                "区分「{0}」が2回定義されています。",
                                "The class for {0} is defined twice.",
                                one.text())
                        .with("item", i));
            } else if (!known.containsAll(one.kinds())) {
                problems.add(Problem.of(
                                ErrorCode.INVALID_CATALOG,
                                "区分「{0}」に、equipment にない機器があります。",
                                "The class for {0} names a kind that equipment does not list.",
                                one.text())
                        .with("item", i));
            }
        }
        if (counted.stream().map(Counted::kind).distinct().count() < counted.size()) {
            problems.add(Problem.of(
                    ErrorCode.INVALID_CATALOG, "equipment に同じ機器が2回あります。", "equipment lists one kind twice."));
        }
        Refusal.ifAny(problems);
    }

    /** The rule by which an item counts, if its kind and voltage do. */
    public Optional<Counted> ruleFor(Equipment item) {
        return counted.stream()
                .filter(rule -> rule.kind == item.kind() && (rule.volts == null || item.isRated(rule.volts)))
                .findFirst();
    }

    /** Finds the class. It is empty where nothing counts, and refused where what counts fits no class. */
    public Optional<Match> match(List<Equipment> equipment) {
        Set<EquipmentKind> present = EnumSet.noneOf(EquipmentKind.class);
        equipment.forEach(item -> ruleFor(item).ifPresent(rule -> present.add(rule.countsAs)));
        Set<EquipmentKind> kinds = EnumSet.noneOf(EquipmentKind.class);
        List<Equipment> items = new ArrayList<>();
        for (Equipment item : equipment) {
            ruleFor(item)
                    .filter(rule -> rule.onlyWith == null || present.contains(rule.onlyWith.value()))
                    .ifPresent(rule -> {
                        kinds.add(rule.countsAs);
                        items.add(item);
                    });
        }
        if (items.isEmpty()) {
            return Optional.empty();
        }
        DiscountClass found = classes.stream()
                .filter(one -> one.kinds.equals(kinds))
                .findFirst()
                .orElseThrow(() -> Refusal.of(
                        ErrorCode.NO_DISCOUNT_CLASS,
                        "機器の組み合わせ（{1}）は{0}のどの適用区分にも当たりません。機器の登録を確認してください。",
                        "{0} has no class for this equipment together: {1}. Check the equipment list.",
                        name,
                        kinds.stream().map(EquipmentKind::code).toList()));
        for (Equipment item : items) {
            if (item.inputKva() == null) {
                throw Refusal.of(
                        ErrorCode.INVALID_TERMS,
                        "{0}の上限額には {1} の入力（kVA）が必要です。{1}:3.4 のように指定してください。",
                        "{0} needs the input in kVA of the {1} for its cap. Give it like {1}:3.4.",
                        name,
                        item.kind().code());
            }
        }
        return Optional.of(new Match(found, List.copyOf(items)));
    }
}
