package org.ryokin.application.contract;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.Transactions;

/** Pages through the contracts that a filter keeps, in order of id. */
record ContractSearch(ContractStore store, Transactions transactions) {
    private static final Pattern KEY_OF_CHANGES = Pattern.compile("(?s)(-?\\d{1,14}) (.+)");

    Page<FoundContract> page(ContractFilter filter, LocalDate today, String after, int limit) {
        if (filter.equals(new ContractFilter(null, filter.supplyPoint(), null, null, null))) {
            Page<StoredContract> page = transactions.call(() -> Page.of(
                    limit,
                    most -> store.list(after, filter.supplyPoint(), most),
                    stored -> stored.contract().id()));
            return new Page<>(
                    page.items().stream()
                            .map(stored -> new FoundContract(stored, null))
                            .toList(),
                    page.next());
        }
        List<Page<FoundContract>> page = new ArrayList<>();
        transactions.inSnapshot(() -> page.add(
                filter.changedAfter() == null
                        ? Page.of(limit, most -> store.matching(filter, today, null, after, most), ContractSearch::id)
                        : changes(filter, today, after, limit)));
        return page.get(0);
    }

    /**
     * Every page stops at the last change that the first page could see, which the key carries. A later change, shown on
     * a later page, would lead the reader to go on from a time past others that were made behind the cursor.
     */
    private Page<FoundContract> changes(ContractFilter filter, LocalDate today, String after, int limit) {
        Matcher key = KEY_OF_CHANGES.matcher(after);
        boolean first = after.isEmpty();
        if (!first && !key.matches()) {
            throw Page.badKey();
        }
        Instant through = first ? store.lastChange() : Instant.ofEpochMilli(Long.parseLong(key.group(1)));
        return Page.of(
                limit,
                most -> store.matching(filter, today, through, first ? "" : key.group(2), most),
                found -> through.toEpochMilli() + " " + id(found));
    }

    private static String id(FoundContract found) {
        return found.stored().contract().id();
    }
}
