package org.ryokin.csv.table;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** Each column's unit, as its header and the rows of units so far have stated it. */
final class ColumnUnits {
    private final Header header;
    private final Map<Integer, String> stated = new HashMap<>();
    private final Map<Integer, String> contrary = new HashMap<>();

    ColumnUnits(Header header) {
        this.header = header;
        note(header::unitAt);
    }

    /** Takes a unit, or none, for each column's index. */
    void note(IntFunction<String> units) {
        for (int i = 0; i < header.keys().size(); i++) {
            String unit = Units.in(units.apply(i));
            if (!unit.isEmpty() && !stated.computeIfAbsent(i, first -> unit).equals(unit)) {
                contrary.put(i, unit);
            }
        }
    }

    String of(Column column) {
        if (header.mapping().units().containsKey(column.name())) {
            return header.unit(column);
        }
        int index = header.indexOf(column);
        String unit = stated.getOrDefault(index, "");
        String other = contrary.get(index);
        if (other != null) {
            throw Refusal.of(
                    ErrorCode.AMBIGUOUS_INPUT,
                    "この列の単位が {0} か {1} か分かりません。単位を1つにするか、各セルに単位を書いてください。",
                    "This column is said to be in both {0} and {1}. State one unit, or write the unit in each cell.",
                    Typed.quote(unit),
                    Typed.quote(other));
        }
        return unit;
    }
}
