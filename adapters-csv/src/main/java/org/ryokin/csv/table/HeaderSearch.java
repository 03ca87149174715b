package org.ryokin.csv.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** Tells a layout's header from other rows. A header may take two rows, with groups of columns named in the first. */
record HeaderSearch(Mapping mapping, Layout layout) {
    private static final Pattern VALUE = Pattern.compile("(?s).*\\d{4}.*|[-\\d.,]*\\d");

    /** The header that a row is, alone or with the row above it. */
    Optional<Header> endingAt(List<Row> above, Row row) {
        Optional<Header> alone = Optional.of(new Header(row, mapping)).filter(this::fits);
        Optional<Header> both = above.isEmpty() ? Optional.empty() : joined(above.get(above.size() - 1), row);
        return both.isPresent() && (alone.isEmpty() || known(both.get()) > known(alone.get())) ? both : alone;
    }

    /** The whole header, if the row under one goes on to name the columns of a group. */
    Optional<Header> continuedBy(Header header, Row row) {
        Row upper = header.row();
        boolean namesMore = IntStream.range(0, row.width())
                .anyMatch(i -> upper.cell(i).isBlank() && !row.cell(i).isBlank());
        boolean leavesSome = IntStream.range(0, row.width())
                .anyMatch(i -> !upper.cell(i).isBlank() && row.cell(i).isBlank());
        return namesMore && leavesSome ? joined(upper, row) : Optional.empty();
    }

    private boolean fits(Header header) {
        return header.row().width() > 0
                && header.lackingOfMapping().isEmpty()
                && layout.isHeader().test(header);
    }

    /** Each column takes its lower name if it has one, and its group's unit unless it states its own. */
    private Optional<Header> joined(Row upper, Row lower) {
        if (!hasOnlyNames(upper) || !hasOnlyNames(lower)) {
            return Optional.empty();
        }
        Header groups = new Header(upper, mapping);
        Header members = new Header(lower, mapping);
        List<String> names = new ArrayList<>();
        String unit = "";
        for (int i = 0; i < Math.max(upper.cells().size(), lower.cells().size()); i++) {
            unit = upper.cell(i).isBlank() ? unit : groups.unitAt(i);
            String name = lower.cell(i);
            if (name.isBlank()) {
                names.add(upper.cell(i));
            } else if (Header.isUnit(name)) {
                names.add(upper.cell(i) + "(" + Typed.plain(name).replaceAll("[()\\[\\]]", "") + ")");
            } else {
                names.add(unit.isEmpty() || !members.unitAt(i).isEmpty() ? name : name + "(" + unit + ")");
            }
        }
        Row row = new Row(
                lower.line(),
                new SheetCells(names, new BitSet(), new BitSet(), false, SheetCells.dayZero(lower)),
                lower.fromSheet());
        try {
            return Optional.of(new Header(row, mapping)).filter(this::fits);
        } catch (Refusal namedTwice) {
            return Optional.empty();
        }
    }

    private static boolean hasOnlyNames(Row row) {
        return row.cells().stream().filter(cell -> !cell.isBlank()).count() > 1
                && row.cells().stream()
                        .map(Typed::plain)
                        .noneMatch(cell ->
                                cell.length() > 100 || VALUE.matcher(cell).matches());
    }

    private long known(Header header) {
        return header.placesOf(layout.columns()).cardinality();
    }
}
