package org.ryokin.application.billing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.application.codec.ValueCodec;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.Source;

/**
 * A calculation's structure and words: the keys and values of a JSON object, in one flat row. Equal forms have the same
 * text, and comparing them is far quicker than writing it. Finish a form before using it as a key.
 */
final class Form {
    private enum Bracket {
        OPEN,
        CLOSE
    }

    private Object[] row = new Object[512];
    private int size;
    private int hash;

    /** Begins a list. */
    Form open() {
        return put(Bracket.OPEN, 1);
    }

    Form close() {
        return put(Bracket.CLOSE, 2);
    }

    Form add(int number) {
        return put(number, number);
    }

    Form add(String word) {
        return put(word, word.hashCode());
    }

    Form add(Text text) {
        return put(text, text.ja().hashCode());
    }

    /** Any other stored value, an edition or a source. It counts in comparing, but is left out of the hash for speed. */
    Form add(Object value) {
        return put(value, 0);
    }

    String text() {
        StoredObject form = new StoredObject();
        Iterator<Object> rest = Arrays.asList(row).subList(0, size).iterator();
        while (rest.hasNext()) {
            form.with((String) rest.next(), stored(rest.next(), rest));
        }
        return form.text();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Form form && Arrays.equals(row, 0, size, form.row, 0, form.size);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    private Form put(Object value, int itsHash) {
        if (size == row.length) {
            row = Arrays.copyOf(row, 2 * size);
        }
        row[size++] = value;
        hash = 31 * hash + itsHash;
        return this;
    }

    private static Object stored(Object value, Iterator<Object> rest) {
        if (value == Bracket.OPEN) {
            List<Object> items = new ArrayList<>();
            for (Object item = rest.next(); item != Bracket.CLOSE; item = rest.next()) {
                items.add(stored(item, rest));
            }
            return items;
        } else if (value instanceof Text text) {
            return ValueCodec.write(text);
        } else if (value instanceof Source source) {
            return ValueCodec.write(source);
        } else if (value instanceof Edition edition) {
            return List.of(edition.kind(), edition.id(), edition.effective());
        }
        return value;
    }
}
