package org.ryokin.domain.tariff;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.Refusal;

/**
 * Reaches every figure of yen in a plan's charges. It goes by the components of their records, so that a new kind of
 * charge has named rates with no code of its own.
 */
final class TariffFigures {
    private TariffFigures() {}

    /** The figures, in the order of the charges. */
    static List<Money> of(List<Charge> charges) {
        List<Money> figures = new ArrayList<>();
        replace(charges, figure -> {
            figures.add(figure);
            return figure;
        });
        return figures;
    }

    /** The charges with each figure changed. */
    static List<Charge> replace(List<Charge> charges, UnaryOperator<Money> change) {
        return charges.stream().map(charge -> (Charge) visit(charge, change)).toList();
    }

    /** Returns the very same value where nothing in it has changed. */
    private static Object visit(Object value, UnaryOperator<Money> change) {
        if (value instanceof Money figure) {
            return change.apply(figure);
        }
        if (value instanceof List<?> items) {
            Object[] parts = items.toArray();
            return visitAll(parts, change) ? List.of(parts) : value;
        }
        if (value instanceof Map<?, ?> map) {
            Object[] parts = map.values().toArray();
            if (!visitAll(parts, change)) {
                return value;
            }
            Map<Object, Object> changed = new LinkedHashMap<>();
            map.keySet().forEach(key -> changed.put(key, parts[changed.size()]));
            return changed;
        }
        boolean isRule = value instanceof Record
                && !(value instanceof Source)
                && value.getClass().getPackageName().equals(Charge.class.getPackageName());
        return isRule ? rebuilt(value, change) : value;
    }

    @SuppressWarnings("ReferenceEquality") // An unchanged part is the same object.
    private static boolean visitAll(Object[] parts, UnaryOperator<Money> change) {
        boolean changed = false;
        for (int i = 0; i < parts.length; i++) {
            Object part = parts[i];
            if (part != null) {
                parts[i] = visit(part, change);
                changed |= parts[i] != part;
            }
        }
        return changed;
    }

    private static Object rebuilt(Object rule, UnaryOperator<Money> change) {
        RecordComponent[] components = rule.getClass().getRecordComponents();
        Object[] parts = new Object[components.length];
        Class<?>[] types = new Class<?>[components.length];
        try {
            for (int i = 0; i < parts.length; i++) {
                parts[i] = components[i].getAccessor().invoke(rule);
                types[i] = components[i].getType();
            }
            return visitAll(parts, change)
                    ? rule.getClass().getDeclaredConstructor(types).newInstance(parts)
                    : rule;
        } catch (ReflectiveOperationException failure) {
            if (failure.getCause() instanceof Refusal refusal) {
                throw refusal;
            }
            throw new IllegalStateException("Cannot copy " + rule.getClass(), failure);
        }
    }
}
