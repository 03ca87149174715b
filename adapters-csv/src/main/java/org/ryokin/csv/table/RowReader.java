package org.ryokin.csv.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ryokin.application.document.Node;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;

/** Reads the cells of one row, gathering every fault in it before refusing. */
public final class RowReader {
    private final Table table;
    private final Row row;
    private final List<Problem> faults = new ArrayList<>();

    public RowReader(Table table, Row row) {
        table.checkWidth(row);
        table.weigh(row);
        this.table = table;
        this.row = row;
    }

    /** Reads a required cell. Call the returned supplier only after {@link #check} has passed. */
    public <T> Supplier<T> required(Column column, Function<String, T> reader) {
        Optional<T> value = attempt(column, text -> {
            if (text.isBlank()) {
                throw Node.fault("空欄です。値を入れてください。", "This cell is empty. Fill it in.")
                        .refusal();
            }
            return Optional.of(reader.apply(text));
        });
        return value::orElseThrow;
    }

    /** Reads a cell that may have no value, in a column that may be absent. */
    public <T> Optional<T> optional(Column column, Function<String, T> reader) {
        return attempt(
                column,
                text -> text.isEmpty() || Cells.isBlank(text) ? Optional.empty() : Optional.of(reader.apply(text)));
    }

    /** Refuses if any cell was faulty. */
    public void check() {
        Refusal.ifAny(faults);
    }

    private <T> Optional<T> attempt(Column column, Function<String, Optional<T>> reader) {
        try {
            return table.read(row, column, text -> reader.apply(Cells.unlessError(text)));
        } catch (Refusal refusal) {
            if (refusal.code() == ErrorCode.AMBIGUOUS_INPUT) {
                throw refusal;
            }
            faults.addAll(refusal.problems());
            return Optional.empty();
        }
    }
}
