package org.ryokin.persistence;

import java.io.IOException;
import java.io.InputStream;

/** The text of {@code COPY}, with only so many cells of each row. In it, a tab or a line end is never part of a value. */
final class FirstCells extends InputStream {
    private final InputStream rows;
    private final int cells;
    private int cell;
    private boolean dropped;

    FirstCells(InputStream rows, int cells) {
        this.rows = rows;
        this.cells = cells;
    }

    boolean droppedAny() {
        return dropped;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
        int end = from;
        while (end == from && length > 0) {
            int count = rows.read(bytes, from, length);
            if (count < 0) {
                return -1;
            }
            for (int at = from; at < from + count; at++) {
                if (bytes[at] == '\t') {
                    cell++;
                } else if (bytes[at] == '\n') {
                    cell = 0;
                }
                if (cell < cells) {
                    bytes[end++] = bytes[at];
                } else {
                    dropped = true;
                }
            }
        }
        return end - from;
    }
}
