package org.ryokin.domain.rating;

import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.tariff.MarketAdjustment;
import org.ryokin.domain.tariff.Register;

/** Resolves a market adjustment (市場価格調整): one line for each coefficient that the plan's registers have this month. */
final class MarketAdjustmentLines {
    private MarketAdjustmentLines() {}

    static void resolve(MarketAdjustment adjustment, SubPeriod part, RatingContext context) {
        context.uses(adjustment.source());
        Days window = adjustment.window().days(context.period.billMonth(), context.supplied);
        int[] halfHours = IntStream.range(0, window.count() * HalfHours.PER_DAY)
                .filter(i -> adjustment.takes(i % HalfHours.PER_DAY))
                .toArray();
        int[] sen = context.prices.spot(part.version().area(), window, halfHours);
        Exact sum = Exact.of(Arrays.stream(sen).asLongStream().sum(), 100);

        Month month = context.period.billMonth().getMonth();
        List<Register> registers = part.version().registers().all();
        Map<Exact, List<Integer>> byCoefficient = new LinkedHashMap<>();
        for (int i = 0; i < registers.size(); i++) {
            byCoefficient
                    .computeIfAbsent(
                            adjustment.coefficient(month, registers.get(i).id()), key -> new ArrayList<>())
                    .add(i);
        }
        byCoefficient.forEach((coefficient, some) -> {
            Text name = some.size() == registers.size()
                    ? adjustment.name()
                    : Text.of(
                            "{0} {1}",
                            "{0}, {1}",
                            adjustment.name(),
                            some.stream().map(i -> registers.get(i).name()).toList());
            Function<Working, Line> line = part.line(
                    Line.Kind.MARKET_ADJUSTMENT,
                    Text.of("{0}（{1}〜{2} の平均）", "{0} (mean of {1} to {2})", name, window.from(), window.last()),
                    adjustment.source());
            Working price = adjustment.unitPrice(sum, halfHours.length, coefficient);
            int[] cells = some.stream()
                    .flatMapToInt(i -> Arrays.stream(part.cells(i)))
                    .toArray();
            context.onUsage(draft -> draft.lines.add(line.apply(draft.kwh(cells).times(price, Unit.YEN))));
        });
    }
}
