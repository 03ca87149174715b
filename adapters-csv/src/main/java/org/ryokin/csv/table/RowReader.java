package org.ryokin.csv.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ryokin.application.document.Node;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;

/** Reads the cells of one row, gathering every fault in it before refusing. */
public final class RowReader {
    private final Table table;
    private final Row row;
    private final List<Problem> faults = new ArrayList<>();

    public RowReader(Table table, Row row) {
        this.table = table;
        this.row = row;
    }

    /** Reads a cell that must have a value. The result can be had once {@link #check} has passed. */
    public <T> Supplier<T> required(int column, Function<String, T> reader) {
        if (row.cell(column).isBlank()) {
            faults.add(Node.fault("空欄です。値を入れてください。", "This cell is empty. Fill it in.")
                    .with("field", table.header().name(column))
                    .with("column", column + 1));
        }
        Optional<T> value = optional(column, reader);
        return value::orElseThrow;
    }

    /** Reads a cell that may be empty, in a column that may be absent. */
    public <T> Optional<T> optional(int column, Function<String, T> reader) {
        try {
            return row.cell(column).isBlank() ? Optional.empty() : Optional.of(table.read(row, column, reader));
        } catch (Refusal refusal) {
            faults.addAll(refusal.problems());
            return Optional.empty();
        }
    }

    /** Refuses if any cell was faulty. */
    public void check() {
        Refusal.ifAny(faults);
    }
}
