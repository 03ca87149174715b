package org.ryokin.csv.calendar;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

/** What a calendar's title and the import's option say of its area or year. A contradiction refuses the whole table. */
record Stated<T>(String column, List<T> inTitle, Optional<T> option, Function<T, String> name) {
    private static final Text TITLE = new Text("表題", "the title");
    private static final Text OPTION = new Text("取り込みの指定", "the import's option");
    private static final Text COLUMN = new Text("列", "the column");

    Stated {
        if (option.isPresent() && !inTitle.isEmpty() && !inTitle.contains(option.get())) {
            throw contradiction(column, TITLE, inTitle.stream().map(name).toList(), OPTION, name.apply(option.get()));
        }
    }

    /** A row's value, unless it is contradicted. */
    T agreed(T value) {
        if (option.isPresent() && !option.get().equals(value)) {
            throw contradiction(column, OPTION, List.of(name.apply(option.get())), COLUMN, name.apply(value));
        }
        if (!inTitle.isEmpty() && !inTitle.contains(value)) {
            throw contradiction(column, TITLE, inTitle.stream().map(name).toList(), COLUMN, name.apply(value));
        }
        return value;
    }

    private static Refusal contradiction(String column, Text one, List<String> says, Text other, String instead) {
        return Refusal.of(
                ErrorCode.AMBIGUOUS_INPUT,
                "{0} が、{1}では {2}、{3}では {4} です。誤っている方を直すか、外してください。",
                "For {0}, {1} says {2}, but {3} says {4}. Mend or remove the one that is wrong.",
                column,
                one,
                says,
                other,
                instead);
    }
}
