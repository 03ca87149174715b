package org.ryokin.application.invoice;

import static org.ryokin.application.codec.StoredFields.find;
import static org.ryokin.application.codec.StoredFields.get;
import static org.ryokin.application.codec.StoredFields.list;
import static org.ryokin.application.codec.StoredFields.text;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.domain.invoice.Carried;
import org.ryokin.domain.receivables.AllocationOrder;
import org.ryokin.domain.receivables.Due;

/** What a contract's next invoice runs on from, as it is stored. Format 1, which names no format. */
final class CarriedCodec {
    private static final int FORMAT = 1;

    private CarriedCodec() {}

    static String write(Carried carried) {
        List<Due> unpaid = carried.unpaidBills();
        return StoredObject.of("owed", carried.owed())
                .with("entry", carried.throughEntry())
                .with("paidAhead", carried.paidAhead() == 0 ? null : carried.paidAhead())
                .with("interest", carried.interest().isEmpty() ? null : new TreeMap<>(carried.interest()))
                .with("fees", carried.fees().isEmpty() ? null : carried.fees())
                .with(
                        "unpaid",
                        unpaid == null
                                ? null
                                : unpaid.stream()
                                        .map(due -> StoredObject.of("bill", due.bill())
                                                .with("month", due.month())
                                                .with("day", due.day())
                                                .with("yen", due.amount()))
                                        .toList())
                // The ledger's store reads this key, to know which bills wait for a debit.
                .with("promised", carried.promised().isEmpty() ? null : carried.promised())
                .with("sundries", carried.promisedSundries().isEmpty() ? null : carried.promisedSundries())
                .with("joined", carried.joinedOn())
                .text();
    }

    static Carried read(String text, Json json) {
        return StoredFields.read(json, text, node -> {
            StoredFields.requireFormat(node, FORMAT);
            Map<YearMonth, Long> interest = new TreeMap<>();
            node.optional("interest", Node.mapOf(StoredFields::whole))
                    .orElse(Map.of())
                    .forEach((month, yen) -> interest.put(YearMonth.parse(month), yen));
            return new Carried(
                    get(node, "owed", StoredFields::whole),
                    get(node, "entry", StoredFields::whole),
                    node.optional("paidAhead", StoredFields::whole).orElse(0L),
                    interest,
                    list(node, "fees", StoredFields::whole),
                    find(node, "unpaid", Node.listOf(due -> {
                        YearMonth month = get(due, "month", Node::month);
                        return new Due(
                                AllocationOrder.Kind.CHARGES,
                                month,
                                month,
                                get(due, "bill", StoredFields::whole),
                                null,
                                get(due, "day", Node::day),
                                get(due, "yen", StoredFields::whole));
                    })),
                    list(node, "promised", StoredFields::whole),
                    list(node, "sundries", Node::day),
                    find(node, "joined", Node::day));
        });
    }
}
