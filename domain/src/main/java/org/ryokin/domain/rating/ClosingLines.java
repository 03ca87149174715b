package org.ryokin.domain.rating;

import java.time.LocalDate;
import java.util.function.Function;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Topic;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.Charge;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.LeavingFee;
import org.ryokin.domain.tariff.Points;
import org.ryokin.domain.tariff.ZeroFloor;

/** Resolves what a bill gets once, by the terms of its last day: the floor of zero, a leaving fee, and points. */
final class ClosingLines {

    private ClosingLines() {}

    /** The line gives back what took the charges below zero, so the other lines stay and all still add up. */
    static void resolve(ZeroFloor floor, SubPeriod whole, RatingContext context) {
        context.uses(floor.source());
        Function<Working, Line> line = line(Line.Kind.FLOOR, floor.name(), floor, whole);
        context.onUsage(draft -> {
            Exact charges = draft.sum(other -> true);
            if (charges.signum() < 0) {
                draft.lines.add(line.apply(Working.of(0, Unit.YEN)
                        .minus(Working.of(charges, Unit.YEN).named(Topic.CHARGES))));
            }
        });
    }

    static void resolve(LeavingFee fee, SubPeriod whole, RatingContext context) {
        Tenure tenure = Tenure.of(context.billed, context.supplied);
        LocalDate joined = tenure.joined();
        LocalDate end = tenure.end();
        if (joined == null
                || end == null
                || !joined.isBefore(context.supplied.to())
                || !fee.isOwed(joined, end)
                || (fee.waivedBy() != null && whole.last().terms().has(fee.waivedBy()))) {
            return;
        }
        context.uses(fee.source());
        Working yen = Working.of(fee.yen());
        Line line = line(
                        fee.taxExempt() ? Line.Kind.UNTAXED_LEAVING_FEE : Line.Kind.LEAVING_FEE,
                        Text.of(
                                "{0}（{1} から{2}か月未満{3}）",
                                "{0} (under {2} months from {1}{3})",
                                fee.name(),
                                joined,
                                fee.months(),
                                fee.taxExempt() ? new Text("、不課税", ", no tax") : ""),
                        fee,
                        whole)
                .apply(
                        yen.value().isWhole()
                                ? yen
                                : yen.rounded(context.general.total().value()));
        if (fee.taxExempt()) {
            context.untaxed = line.amount().yen().toLong();
        }
        context.onUsage(draft -> draft.lines.add(line));
    }

    static void resolve(Points points, SubPeriod whole, RatingContext context) {
        if (!whole.last().terms().has(points.option())) {
            return;
        }
        context.uses(points.source());
        Function<Working, Line> line = line(Line.Kind.POINTS, points.name(), points, whole);
        if (points.earning() instanceof Points.Share share) {
            Function<DraftBill, Exact> base = ScopedLines.subtotals(share.of());
            context.onUsage(draft ->
                    draft.lines.add(line.apply(Working.of(base.apply(draft).max(Exact.ZERO), Unit.YEN)
                            .named(Topic.PERCENT_BASE)
                            .times(Working.of(share.ratio(), Unit.RATIO), Unit.POINTS)
                            .rounded(share.rounding()))));
        } else {
            Line fixed = line.apply(Working.of(((Points.Fixed) points.earning()).points(), Unit.POINTS));
            context.onUsage(draft -> draft.lines.add(fixed));
        }
    }

    private static Function<Working, Line> line(Line.Kind kind, Text label, Charge charge, SubPeriod whole) {
        Days days = whole.days();
        Edition version = whole.last().version().edition();
        return working -> new Line(kind, label, days, working, version, charge.source());
    }
}
