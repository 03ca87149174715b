package org.ryokin.rest.console;

import java.util.List;
import java.util.Map;
import org.ryokin.domain.common.Internal;

/** What a page is made of. Parts hold plain text, and only the templates turn it into markup, escaping all of it. */
public sealed interface Part {
    /** A whole page. {@code refreshes} is for one that shows work in progress. */
    record Screen(String title, List<Part> parts, boolean refreshes) {}

    /** Text, which is a link unless {@code href} is empty. {@code note} goes under it. */
    record Cell(String text, String href, String style, String note) {
        Cell styled(String other) {
            return new Cell(text, href, other, note);
        }

        Cell noted(String other) {
            return new Cell(text, href, style, other);
        }
    }

    /** A section's heading. */
    record Heading(String text) implements Part {}

    /** A paragraph: {@code lead}, {@code good}, {@code warning}, {@code error} or {@code empty}. */
    record Notice(String style, String text) implements Part {}

    /** Headline figures. A cell's text is the figure, and its note is the label. */
    record Tiles(List<Cell> cells) implements Part {}

    /** Links in a row, or as a {@code timeline}. */
    record Links(String style, List<Cell> cells) implements Part {}

    /**
     * A table. {@code empty} is shown if it has no rows. The first row that starts with a {@code cited} cell is
     * highlighted.
     */
    record Grid(List<String> head, List<List<Cell>> rows, String empty) implements Part {}

    /** A line of a bill, which expands to show its working and the clause that it follows. */
    record Opening(String label, String value, List<String> steps, Cell clause) implements Part {}

    /** A chart with 48 half hours to a row. A cell's style is its colour, and its text is its tooltip. */
    record Strips(String label, List<Strip> rows, List<Cell> legend) implements Part {}

    /** One row of {@link Strips}. */
    record Strip(String label, List<Cell> halfHours) {}

    /** A progress bar, also used for one bar of a histogram. */
    record Meter(String label, long done, long all) implements Part {}

    /** A form's field. With {@code choices} it is a drop-down list. */
    record Input(String name, String label, String type, String value, boolean required, List<Cell> choices) {}

    /** A form. One that posts carries the session's token. */
    record Form(String action, boolean posts, List<Input> inputs, String button) implements Part {
        public boolean uploads() {
            return inputs.stream().anyMatch(input -> input.type.equals("file"));
        }
    }

    /** Labelled values. A cell's text is the value, and its note is the label. */
    @Internal
    record Details(List<Cell> cells) implements Part {}

    /**
     * A form that goes in steps.
     *
     * @param buttons the main one first. A cell's text is the step that it asks for, and its note is the label
     * @param leave the link that gives the form up
     */
    @Internal
    record Sheet(String action, Map<String, String> hidden, List<Section> sections, List<Cell> buttons, Cell leave)
            implements Part {
        public boolean uploads() {
            return sections.stream()
                    .flatMap(section -> section.entries.stream())
                    .anyMatch(entry -> entry.input.type.equals("file"));
        }
    }

    /** A group of a {@link Sheet}'s fields. */
    @Internal
    record Section(String title, List<Entry> entries) {}

    /** A field of a {@link Sheet}. Unless {@code refresh} is empty, it labels a button that shows the form again. */
    @Internal
    record Entry(Input input, boolean startsRow, String hint, String refresh, List<String> faults) {}
}
