package org.ryokin.domain.rating;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.FuelFormula;
import org.ryokin.domain.tariff.Register;
import org.ryokin.domain.tariff.Registers;
import org.ryokin.domain.tariff.Source;

/** Resolves a fuel adjustment that is published by time band, as a line for each register that is in season. */
final class BandAdjustmentLines {
    private BandAdjustmentLines() {}

    /** Whether the month is priced by band. If it is not, nothing has been added. */
    static boolean resolve(FuelFormula formula, SubPeriod days, Text label, Source source, RatingContext context) {
        FuelFormula.PublishedOnly published = formula.publishedOnly();
        if (published == null
                || published.bands().isEmpty()
                || !context.coversIn(days).isEmpty()) {
            return false;
        }
        Registers registers = days.version().registers();
        List<Register> open = registers.all().stream()
                .filter(register -> register.daysInSeason(context.metered(days.days())) > 0)
                .toList();
        Optional<List<Working>> prices =
                context.prices.perBand(formula, open.stream().map(Register::id).toList());
        if (prices.isEmpty()) {
            return false;
        }
        context.uses(published.source());
        for (int i = 0; i < open.size(); i++) {
            Register register = open.get(i);
            Working price = prices.get().get(i);
            int[] cells = days.cells(registers.indexOf(register.id()));
            Function<Working, Line> line = days.line(
                    Line.Kind.FUEL_ADJUSTMENT, Text.of("{0}（{1}）", "{0} ({1})", label, register.name()), source);
            context.onUsage(draft -> draft.lines.add(line.apply(draft.kwh(cells).times(price, Unit.YEN))));
        }
        return true;
    }
}
