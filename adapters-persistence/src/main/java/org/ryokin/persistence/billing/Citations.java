package org.ryokin.persistence.billing;

import static java.util.Objects.requireNonNull;
import static org.ryokin.persistence.schema.Tables.CITATION;
import static org.ryokin.persistence.schema.Tables.GROUNDS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jooq.DSLContext;
import org.ryokin.application.billing.IssuedBill;
import org.ryokin.persistence.storage.Copy;
import org.ryokin.persistence.storage.Sql;

/**
 * Records which hashes new bills cite, as {@code add_citations} does for older bills. Other runs wait meanwhile, so each
 * grounds' text is searched once: under its own hash, it never changes.
 */
final class Citations {
    private static final int BILLS_TO_A_ROW = 1_000;
    private static final int GROUNDS_KEPT = 10_000;

    /** A quotation mark inside a JSON string is escaped, so only keys are found. */
    private static final Pattern CITED = Pattern.compile("\"hash\":\"(\\p{XDigit}{64})");

    private static final Copy<Map.Entry<Key, List<Long>>> ROWS = Copy.<Map.Entry<Key, List<Long>>>into(CITATION)
            .set(CITATION.HASH, row -> Sql.bytes(row.getKey().hash))
            .set(CITATION.LAST_BILL, row -> row.getValue().get(row.getValue().size() - 1))
            .set(CITATION.BILLS, row -> row.getValue().toArray(Long[]::new));

    private final DSLContext sql;
    private final Map<String, List<String>> kept = new ConcurrentHashMap<>();

    private record Key(String hash, long thousand) {}

    Citations(DSLContext sql) {
        this.sql = sql;
    }

    /** The bills' grounds are stored already. */
    void add(List<IssuedBill> bills) {
        List<IssuedBill> priced = bills.stream()
                .filter(issued -> issued.inputs() != null)
                .sorted(Comparator.comparingLong(issued -> issued.bill().number()))
                .toList();
        Map<String, List<String>> cited =
                citedBy(priced.stream().map(Citations::grounds).collect(Collectors.toSet()));
        Map<Key, List<Long>> rows = new HashMap<>();
        for (IssuedBill issued : priced) {
            Long number = issued.bill().number();
            for (String hash : cited.getOrDefault(grounds(issued), List.of())) {
                rows.computeIfAbsent(new Key(hash, number / BILLS_TO_A_ROW), key -> new ArrayList<>())
                        .add(number);
            }
        }
        ROWS.write(sql, rows.entrySet());
    }

    private Map<String, List<String>> citedBy(Set<String> grounds) {
        Map<String, List<String>> cited = new HashMap<>();
        Set<String> unread = new HashSet<>();
        for (String hash : grounds) {
            List<String> known = kept.get(hash);
            if (known == null) {
                unread.add(hash);
            } else {
                cited.put(hash, known);
            }
        }
        if (!unread.isEmpty()) {
            sql.select(GROUNDS.HASH, GROUNDS.DOCUMENT)
                    .from(GROUNDS)
                    .where(Sql.anyHash(GROUNDS.HASH, unread))
                    .fetch()
                    .forEach(row -> cited.put(Sql.hex(row.value1()), citedIn(row.value2())));
            if (kept.size() > GROUNDS_KEPT) {
                kept.clear();
            }
            kept.putAll(cited);
        }
        return cited;
    }

    private static List<String> citedIn(String document) {
        return CITED.matcher(document)
                .results()
                .map(found -> found.group(1))
                .distinct()
                .toList();
    }

    private static String grounds(IssuedBill issued) {
        return requireNonNull(issued.inputs()).grounds();
    }
}
