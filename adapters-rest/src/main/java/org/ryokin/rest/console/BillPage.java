package org.ryokin.rest.console;

import static java.util.Objects.requireNonNull;
import static org.ryokin.rest.console.ConsoleMessages.message;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.amount.WorkingSteps;
import org.ryokin.application.billing.BillDocument;
import org.ryokin.application.billing.Bills;
import org.ryokin.application.proof.Evidence;
import org.ryokin.application.proof.Verdict;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.MeterRecord;
import org.ryokin.domain.rating.Basis;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Line;
import org.ryokin.domain.rating.Metered;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.Source;
import org.ryokin.rest.http.Call;

/** A bill whose lines open into their working and clause, beside the readings that it used. */
final class BillPage {
    private static final int SHADES = 8;

    private BillPage() {}

    static Part.Screen show(Visit v) {
        Bills.Detail detail = v.platform.bills().get(Call.number(v.get("number")));
        Bill bill = detail.listed().issued().bill();
        Evidence evidence = v.platform.proofs().evidence(bill.number());
        Verdict verdict = v.platform.proofs().check(evidence);
        v.add(new Part.Tiles(List.of(
                v.tile("bill.total", bill.amounts().total()),
                v.tile("bill.usage", Figures.text(Exact.of(bill.amounts().kwh()), Unit.KWH)),
                v.tile("bill.month", bill.month()),
                v.tile("bill.due", Objects.toString(bill.dueDate(), "—")))));
        v.links(
                v.link(
                        v.say("contract.link", bill.contractId()),
                        v.contract(bill.contractId()).href()),
                v.link(v.say("bill.statement"), Visit.url("statement", "number", bill.number())),
                v.link(v.say("bill.evidence"), Visit.url("evidence", "number", bill.number())));
        v.notice(
                verdict.isSound() ? "good" : "error",
                verdict.isSound()
                        ? message("bill.verified")
                        : verdict.faults().get(0).message());
        Optional.ofNullable(detail.listed().supersededBy()).ifPresent(next -> {
            v.notice("warning", message("bill.superseded", next));
            v.links(v.link(v.say("bill.link", next), v.bill(next).href()));
        });
        Optional.ofNullable(bill.supersedes())
                .ifPresent(old -> v.links(v.link(
                        v.say("bill.supersedes", old, Figures.yen(Money.of(bill.difference()))),
                        v.bill(old).href())));
        Calculation calculation = detail.calculation();
        if (calculation != null) {
            calculation.basis().warnings().forEach(warning -> v.notice("warning", warning.message()));
            lines(v, calculation, detail);
            heat(v, calculation.basis().supplied(), evidence.blocks());
        }
        return v.screen(v.say("bill.title", bill.number(), bill.customerName()));
    }

    private static void lines(Visit v, Calculation bill, Bills.Detail detail) {
        for (Metered usage : bill.usage()) {
            v.add(new Part.Opening(
                    v.say("bill.line.usage", usage.name()),
                    Figures.text(Exact.of(usage.kwh()), Unit.KWH).in(v.language),
                    WorkingSteps.of(usage.working(), v.language),
                    clause(v, detail, usage.days(), usage.version(), usage.source())));
        }
        for (Line line : bill.lines()) {
            v.add(new Part.Opening(
                    line.label().in(v.language),
                    Figures.number(line.amount().yen(), 2),
                    WorkingSteps.of(line.working(), v.language),
                    clause(v, detail, line.days(), line.version(), line.source())));
        }
        v.add(new Part.Opening(
                v.say("bill.line.total"),
                v.number(bill.total()).text(),
                WorkingSteps.of(bill.totalWorking(), v.language),
                v.cell("")));
        v.add(new Part.Opening(
                v.say("bill.line.tax"),
                v.number(bill.tax()).text(),
                WorkingSteps.of(bill.taxWorking(), v.language),
                v.cell("")));
    }

    private static Part.Cell clause(Visit v, Bills.Detail detail, Days days, Edition version, Source source) {
        List<Basis.Part> parts = requireNonNull(detail.calculation()).basis().parts();
        Basis.Part part = parts.stream()
                .filter(one -> one.days().contains(days.from()))
                .findFirst()
                .orElse(parts.get(0));
        String hash =
                BillDocument.tariffHash(detail, version, v.platform.json()).orElse("");
        Part.Cell cited = v.source(source);
        return new Part.Cell(
                cited.text(),
                Visit.url(
                                "plan",
                                "id",
                                part.version().id(),
                                "on",
                                days.from(),
                                "of",
                                version.id(),
                                "clause",
                                source.clause().ja(),
                                "hash",
                                hash)
                        + "#cited",
                cited.style(),
                cited.note());
    }

    private static void heat(Visit v, Days days, List<Block> blocks) {
        HalfHours values = new MeterRecord(days, blocks).values();
        int most = Math.max(
                1,
                IntStream.range(0, days.count() * HalfHours.PER_DAY)
                        .map(values::wh)
                        .max()
                        .orElse(0));
        List<Part.Strip> strips = IntStream.range(0, days.count())
                .mapToObj(day -> new Part.Strip(
                        days.from().plusDays(day).toString().substring(5),
                        IntStream.range(0, HalfHours.PER_DAY)
                                .mapToObj(i -> {
                                    int wh = values.wh(day * HalfHours.PER_DAY + i);
                                    return v.cell(HalfHours.time(i) + " " + (wh < 0 ? "?" : Exact.of(wh, 1000))
                                                    + " kWh")
                                            .styled("h" + Math.min(SHADES - 1, Math.max(0, wh) * SHADES / most));
                                })
                                .toList()))
                .toList();
        v.add(new Part.Strips(
                v.say("bill.readings"),
                strips,
                List.of(
                        v.cell("0 kWh").styled("h0"),
                        v.cell(Exact.of(most, 1000) + " kWh").styled("h" + (SHADES - 1)))));
    }
}
