package org.ryokin.application.storage;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/**
 * Part of a list.
 *
 * @param next the key after which the next page starts; null on the last page
 */
public record Page<T>(List<T> items, @Nullable String next) {

    /** Fetches one more than the limit, to learn whether there is a next page. */
    public static <T> Page<T> of(int limit, IntFunction<List<T>> fetch, Function<T, Object> key) {
        List<T> items = fetch.apply(limit + 1);
        return items.size() <= limit
                ? new Page<>(items, null)
                : new Page<>(
                        items.subList(0, limit), key.apply(items.get(limit - 1)).toString());
    }

    /** Visits every item, a page at a time. The first page is asked for with an empty key. */
    public static <T> void forEach(Function<String, Page<T>> pages, Consumer<T> visitor) {
        for (String after = ""; after != null; ) {
            Page<T> page = pages.apply(after);
            page.items.forEach(visitor);
            after = page.next;
        }
    }

    /** A key that is a number; 0 for the first page. */
    public static long number(String after) {
        if (!after.matches("\\d{0,18}")) {
            throw badKey();
        }
        return after.isEmpty() ? 0 : Long.parseLong(after);
    }

    public static Refusal badKey() {
        return Refusal.of(
                ErrorCode.INVALID_REQUEST,
                "cursor がこの一覧のものではありません。nextCursor の値をそのまま渡してください。",
                "The cursor is not one of this list's. Pass nextCursor back unchanged.");
    }
}
