package org.ryokin.domain.tariff;

import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;

/**
 * The kinds of {@link Condition.Requirement}. Each code is a condition's {@code type} in a tariff file.
 *
 * <p>Code that must handle every condition switches on this with no {@code default}, so that a new kind does not
 * compile until it is read, enforced and shown.
 */
@Internal
public enum ConditionKind implements Coded {
    AREA(Condition.InArea.class),
    DECLARED(Condition.Declared.class),
    EQUIPMENT(Condition.HasEquipment.class),
    COMBINED_CAPACITY(Condition.CombinedCapacity.class),
    NOT_FROM_LOADS(Condition.NotFromLoads.class),
    FROM_LOADS(Condition.FromLoads.class),
    INHERITED_CAPACITY(Condition.InheritedCapacity.class),
    FIXED_TERM(Condition.FixedTerm.class),
    NO_RETURN(Condition.NoReturn.class),
    CAPACITY_ON_READING_DATE(Condition.CapacityOnReadingDate.class),
    CAPACITY_LOCK(Condition.CapacityLock.class);

    private static final ConditionKind[] ALL = values();

    private final Class<? extends Condition.Requirement> type;

    ConditionKind(Class<? extends Condition.Requirement> type) {
        this.type = type;
    }

    public static ConditionKind of(Condition.Requirement requirement) {
        for (ConditionKind kind : ALL) {
            if (kind.type == requirement.getClass()) {
                return kind;
            }
        }
        throw new IllegalStateException("ConditionKind has no constant for " + requirement.getClass());
    }
}
