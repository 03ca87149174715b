package org.ryokin.application.proof;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** The ids of the rows that the audit log has recorded, at a bit each. */
final class RecordedIds {
    private static final int AT_ONCE = 50_000;
    private static final int PAGE_BITS = 16;

    private final Map<Long, BitSet> pages = new HashMap<>();

    void add(long id) {
        pages.computeIfAbsent(id >> PAGE_BITS, page -> new BitSet()).set(bit(id));
    }

    /** Visits, in order, each stored id that has not been added. {@code stored} gives so many ids after one. */
    void forEachOther(BiFunction<Long, Integer, List<Long>> stored, Consumer<Long> visitor) {
        for (List<Long> ids = stored.apply(Long.MIN_VALUE, AT_ONCE);
                !ids.isEmpty();
                ids = stored.apply(ids.get(ids.size() - 1), AT_ONCE)) {
            for (long id : ids) {
                BitSet page = pages.get(id >> PAGE_BITS);
                if (page == null || !page.get(bit(id))) {
                    visitor.accept(id);
                }
            }
        }
    }

    private static int bit(long id) {
        return (int) (id & ((1 << PAGE_BITS) - 1));
    }
}
