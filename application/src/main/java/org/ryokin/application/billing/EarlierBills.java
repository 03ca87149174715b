package org.ryokin.application.billing;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The issued bills that one batch of corrections looks back on. Each is fetched once. */
final class EarlierBills {
    private final BillStore store;
    private final Map<Long, IssuedBill> known = new HashMap<>();

    EarlierBills(BillStore store) {
        this.store = store;
    }

    List<IssuedBill> find(Collection<Long> numbers) {
        List<Long> lacking =
                numbers.stream().filter(number -> !known.containsKey(number)).toList();
        if (!lacking.isEmpty()) {
            store.findAll(lacking).forEach(issued -> known.put(issued.bill().number(), issued));
        }
        return numbers.stream()
                .flatMap(number -> Stream.ofNullable(known.get(number)))
                .toList();
    }
}
