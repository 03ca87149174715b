package org.ryokin.csv.pricing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ryokin.application.document.Node;
import org.ryokin.csv.table.Cells;
import org.ryokin.csv.table.Column;
import org.ryokin.csv.table.Header;
import org.ryokin.csv.table.RowReader;
import org.ryokin.csv.table.Table;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.pricing.SpotPrices;
import org.ryokin.domain.supply.Area;

/** JEPX's day-ahead results (スポット市場取引結果) as the exchange publishes them: a row for each half hour. */
final class SpotTable {
    private static final Column DAY = Column.of("delivery_date", "受渡日", "年月日");
    private static final Column SLOT = Column.of("time_code", "時刻コード");
    private static final Map<Area, Column> PRICES = Arrays.stream(Area.values())
            .collect(Collectors.toMap(
                    area -> area,
                    area -> Column.of(
                            "area_price_" + area.code(), "エリアプライス" + area.text().ja()),
                    (a, b) -> a,
                    () -> new EnumMap<>(Area.class)));

    static final List<Column> COLUMNS =
            Stream.concat(Stream.of(DAY, SLOT), PRICES.values().stream()).toList();

    private SpotTable() {}

    static boolean isHeader(Header header) {
        return header.has(DAY) && header.has(SLOT) && PRICES.values().stream().anyMatch(header::has);
    }

    /** An empty cell is a half hour without a price, as when the exchange suspends an area. */
    static void read(Table table, SpotPrices spot, Consumer<Problem> faults) {
        List<Area> areas = PRICES.keySet().stream()
                .filter(area -> table.header().has(requireNonNull(PRICES.get(area))))
                .toList();
        boolean[] yielded = {false};
        table.forEach(
                table.header().indexOf(DAY),
                cells -> {
                    RowReader row = new RowReader(table, cells);
                    Supplier<LocalDate> day = row.required(DAY, table.dates()::day);
                    Supplier<Integer> slot = row.required(
                            SLOT,
                            cell -> Node.between(1, HalfHours.PER_DAY).apply(Node.ofScalar(Cells.identifier(cell), 0)));
                    Map<Area, Integer> prices = new EnumMap<>(Area.class);
                    for (Area area : areas) {
                        row.optional(requireNonNull(PRICES.get(area)), cell -> SpotPrices.sen(Cells.amount(cell)))
                                .ifPresent(sen -> prices.put(area, sen));
                    }
                    row.check();
                    yielded[0] |= !prices.isEmpty();
                    prices.forEach((area, sen) -> spot.add(area, day.get(), slot.get() - 1, sen));
                },
                faults.andThen(fault -> yielded[0] = true));
        if (!yielded[0] && table.noRows().isEmpty()) {
            faults.accept(table.noValues());
        }
    }
}
