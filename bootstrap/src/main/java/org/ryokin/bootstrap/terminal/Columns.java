package org.ryokin.bootstrap.terminal;

import java.util.ArrayList;
import java.util.List;

/** Lays text out in columns that align in a terminal, where a Japanese character takes two cells. */
public final class Columns {
    private static final String GAP = "  ";

    private final List<List<String>> rows = new ArrayList<>();
    private final List<Integer> widths = new ArrayList<>();

    /** Adds a row. Its last cell does not count towards column widths, so a row of one cell prints as a plain line. */
    public Columns row(String... cells) {
        rows.add(List.of(cells));
        for (int i = 0; i < cells.length - 1; i++) {
            if (widths.size() == i) {
                widths.add(0);
            }
            widths.set(i, Math.max(widths.get(i), width(cells[i])));
        }
        return this;
    }

    public List<String> lines() {
        return rows.stream().map(this::line).toList();
    }

    /** How many cells of a terminal some text takes. */
    static int width(String text) {
        return text.codePoints().map(Columns::width).sum();
    }

    private String line(List<String> cells) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < cells.size(); i++) {
            line.append(cells.get(i));
            if (i < cells.size() - 1) {
                line.append(" ".repeat(widths.get(i) - width(cells.get(i)))).append(GAP);
            }
        }
        return line.toString().stripTrailing();
    }

    /** The wide and full-width blocks of Unicode's East Asian Width that Japanese text draws on. */
    private static int width(int c) {
        if (Character.getType(c) == Character.NON_SPACING_MARK) {
            return 0;
        }
        boolean wide = (c >= 0x2e80 && c <= 0xa4cf)
                || (c >= 0xac00 && c <= 0xd7a3)
                || (c >= 0xf900 && c <= 0xfaff)
                || (c >= 0xfe30 && c <= 0xfe6f)
                || (c >= 0xff01 && c <= 0xff60)
                || (c >= 0xffe0 && c <= 0xffe6)
                || (c >= 0x20000 && c <= 0x3fffd);
        return wide ? 2 : 1;
    }
}
