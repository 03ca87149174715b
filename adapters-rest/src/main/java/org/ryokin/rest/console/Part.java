package org.ryokin.rest.console;

import java.util.List;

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

    /** Headline figures, each with its label as its note. */
    record Tiles(List<Cell> cells) implements Part {}

    /** Links in a row, or as a {@code timeline}. */
    record Links(String style, List<Cell> cells) implements Part {}

    /** A table, with what to say where it has no rows. A row that has a {@code cited} cell is marked. */
    record Grid(List<String> head, List<List<Cell>> rows, String empty) implements Part {}

    /** A line of a bill, which opens into its working and its clause. */
    record Opening(String label, String value, List<String> steps, Cell clause) implements Part {}

    /** Rows of 48 half hours, each with a colour's class and words for it. */
    record Strips(String label, List<Strip> rows, List<Cell> legend) implements Part {}

    /** One row of {@link Strips}. */
    record Strip(String label, List<Cell> halfHours) {}

    /** How far something has got. */
    record Meter(String label, long done, long all) implements Part {}

    /** A form's field. With {@code choices} it is a list. */
    record Input(String name, String label, String type, String value, boolean required, List<Cell> choices) {}

    /** A form. One that posts carries the session's token. */
    record Form(String action, boolean posts, List<Input> inputs, String button) implements Part {
        public boolean uploads() {
            return inputs.stream().anyMatch(input -> input.type.equals("file"));
        }
    }
}
