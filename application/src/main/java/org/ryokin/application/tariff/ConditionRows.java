package org.ryokin.application.tariff;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.supply.EquipmentKind;
import org.ryokin.domain.tariff.Condition;
import org.ryokin.domain.tariff.ConditionKind;
import org.ryokin.domain.tariff.PlanVersion;

/** Writes a plan's conditions as rows of its {@link Sheet}. */
final class ConditionRows {

    private ConditionRows() {}

    static void add(PlanVersion version, SheetBuilder rows) {
        for (Condition condition : version.conditions()) {
            Text label = label(condition);
            Text words = words(condition.requirement(), version);
            rows.add(
                    label,
                    condition.overridable() ? Text.of("{0}（例外可）", "{0} (can be overridden)", words) : words,
                    condition.source());
            if (condition.requirement() instanceof Condition.HasEquipment equipment
                    && equipment.grandfathering() != null) {
                Condition.Grandfathering old = equipment.grandfathering();
                Text exception = Text.of(
                        "{1} より前から続く契約（{2}）は、{3} V の{0}だけでも可",
                        "or only {0} at {3} V, on the plan since before {1} ({2})",
                        names(old.kinds()),
                        old.onPlanBefore(),
                        old.fact(),
                        old.volts());
                LocalDate since = old.unchangedSince();
                rows.add(
                        label,
                        since == null
                                ? exception
                                : Text.of(
                                        "{0}。{1} 以降にほかの機器を使った場合を除く",
                                        "{0}, unless it has had other equipment since {1}", exception, since),
                        old.source());
            }
        }
    }

    static Text label(Condition condition) {
        return Text.of("条件 {0}", "Condition {0}", condition.id());
    }

    private static Text words(Condition.Requirement requirement, PlanVersion version) {
        return switch (ConditionKind.of(requirement)) {
            case AREA -> Text.of("{0}エリア", "in {0}", version.area().text());
            case DECLARED -> ((Condition.Declared) requirement).meaning();
            case EQUIPMENT ->
                Text.of("{0}のいずれかを使用", "uses one of: {0}", names(((Condition.HasEquipment) requirement).anyOf()));
            case COMBINED_CAPACITY -> {
                Condition.CombinedCapacity sum = (Condition.CombinedCapacity) requirement;
                yield Text.of(
                        "動力契約との合計が {0} kW 未満（{1} A を 1 kW とする。{2} を除く）",
                        "under {0} kW with a power contract, at {1} A to the kW, unless {2}",
                        sum.underKw(),
                        sum.amperesPerKw(),
                        sum.unlessFact());
            }
            case FIXED_TERM -> {
                Condition.FixedTerm term = (Condition.FixedTerm) requirement;
                yield Text.of(
                        "加入後 {0} か月は他のプランに変更不可{1}",
                        "no change of plan for {0} months{1}", term.months(), family(term.family()));
            }
            case NO_RETURN -> {
                Condition.NoReturn away = (Condition.NoReturn) requirement;
                yield Text.of(
                        "変更後 {0} か月は再加入不可{1}", "no return for {0} months{1}", away.months(), family(away.family()));
            }
            case CAPACITY_LOCK ->
                Text.of(
                        "容量は、次の検針日から {0} か月後の月の検針日まで変更不可",
                        "capacity is locked for {0} months from the next reading date",
                        ((Condition.CapacityLock) requirement).months());
            case FROM_LOADS ->
                Text.of(
                        "契約負荷設備による容量も可（{0} の場合と、負荷の変更後を除く）",
                        "capacity may be agreed from loads, unless {0}, and until they change",
                        ((Condition.FromLoads) requirement).unsuitedFact());
            case NOT_FROM_LOADS -> new Text("契約負荷設備による容量は不可", "capacity is not agreed from loads");
            case INHERITED_CAPACITY ->
                new Text("新規契約はそれまでの容量を引き継ぐ", "a new contract takes over the premises' capacity");
            case CAPACITY_ON_READING_DATE ->
                new Text("容量の変更は承諾後の最初の検針日から", "capacity changes on the first reading date after acceptance");
        };
    }

    private static Text family(Set<String> plans) {
        return plans.isEmpty() ? Text.of("") : Text.of("（{0} は同じプランとみなす）", ", counting {0} as the same plan", plans);
    }

    private static List<Text> names(Set<EquipmentKind> kinds) {
        return kinds.stream().map(EquipmentKind::text).toList();
    }
}
