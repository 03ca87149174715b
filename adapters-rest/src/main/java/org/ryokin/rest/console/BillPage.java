package org.ryokin.rest.console;

import static java.util.Objects.requireNonNull;
import static org.ryokin.rest.console.ConsoleMessages.message;
import static org.ryokin.rest.console.Roles.STAFF;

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

/** The page of one bill. Each line expands to show its working and its clause, above a heat map of the readings. */
final class BillPage {
    private static final int SHADES = 8;

    private BillPage() {}

    static Part.Screen show(PageBuilder page) {
        Bills.Detail detail = page.platform.bills().get(Call.number(page.field("number")));
        Bill bill = detail.listed().issued().bill();
        Evidence evidence = page.platform.proofs().evidence(bill.number());
        Verdict verdict = page.platform.proofs().check(evidence);
        page.add(new Part.Tiles(List.of(
                page.tile("bill.total", bill.amounts().total()),
                page.tile("bill.usage", Figures.text(Exact.of(bill.amounts().kwh()), Unit.KWH)),
                page.tile("bill.month", bill.month()),
                page.tile("bill.due", Objects.toString(bill.dueDate(), "—")))));
        boolean staff = Roles.admit(STAFF, page.caller);
        page.actions(
                page.link(
                        page.say("contract.link", bill.contractId()),
                        page.contract(bill.contractId()).href()),
                page.link(
                        page.say("bill.statement"), staff ? PageBuilder.url("statement", "number", bill.number()) : ""),
                page.link(page.say("bill.evidence"), staff ? PageBuilder.url("evidence", "number", bill.number()) : ""),
                staff
                        ? page.platform
                                .invoices()
                                .forBill(bill.number())
                                .map(view ->
                                        InvoicePage.link(page, view.invoice().number()))
                                .orElse(page.cell(""))
                        : page.cell(""));
        page.notice(
                verdict.isSound() ? "good" : "error",
                verdict.isSound()
                        ? message("bill.verified")
                        : verdict.faults().get(0).message());
        Optional.ofNullable(detail.listed().supersededBy()).ifPresent(next -> {
            page.notice("warning", message("bill.superseded", next));
            page.links(page.link(page.say("bill.link", next), page.bill(next).href()));
        });
        Optional.ofNullable(bill.supersedes())
                .ifPresent(old -> page.links(page.link(
                        page.say("bill.supersedes", old, Figures.yen(Money.of(bill.difference()))),
                        page.bill(old).href())));
        Optional.ofNullable(detail.listed().issued().correctedByRelease())
                .ifPresent(release -> page.notice("warning", message("bill.corrected-by-release", release)));
        Calculation calculation = detail.calculation();
        if (calculation != null) {
            calculation.basis().warnings().forEach(warning -> page.notice("warning", warning.message()));
            lines(page, calculation, detail);
            heatMap(page, calculation.basis().supplied(), evidence.blocks());
        }
        return page.screen(page.say("bill.title", bill.number(), bill.customerName()));
    }

    private static void lines(PageBuilder page, Calculation bill, Bills.Detail detail) {
        for (Metered usage : bill.usage()) {
            page.add(new Part.Opening(
                    page.say("bill.line.usage", usage.name()),
                    Figures.text(Exact.of(usage.kwh()), Unit.KWH).in(page.language),
                    WorkingSteps.of(usage.working(), page.language),
                    clause(page, detail, usage.days(), usage.version(), usage.source())));
        }
        for (Line line : bill.lines()) {
            page.add(new Part.Opening(
                    line.label().in(page.language),
                    Figures.amount(line).in(page.language),
                    WorkingSteps.of(line.working(), page.language),
                    clause(page, detail, line.days(), line.version(), line.source())));
        }
        page.add(new Part.Opening(
                page.say("bill.line.total"),
                page.number(bill.total()).text(),
                WorkingSteps.of(bill.totalWorking(), page.language),
                page.cell("")));
        page.add(new Part.Opening(
                page.say("bill.line.tax"),
                page.number(bill.tax()).text(),
                WorkingSteps.of(bill.taxWorking(), page.language),
                page.cell("")));
    }

    private static Part.Cell clause(PageBuilder page, Bills.Detail detail, Days days, Edition version, Source source) {
        List<Basis.Part> parts = requireNonNull(detail.calculation()).basis().parts();
        Basis.Part part = parts.stream()
                .filter(one -> one.days().contains(days.from()))
                .findFirst()
                .orElse(parts.get(0));
        String hash =
                BillDocument.tariffHash(detail, version, page.platform.json()).orElse("");
        Part.Cell cited = page.source(source);
        return new Part.Cell(
                cited.text(),
                PageBuilder.url(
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

    private static void heatMap(PageBuilder page, Days days, List<Block> blocks) {
        HalfHours values = new MeterRecord(days, blocks).values();
        int maxWh = Math.max(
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
                                    return page.cell(HalfHours.time(i) + " " + (wh < 0 ? "?" : Exact.of(wh, 1000))
                                                    + " kWh")
                                            .styled("h" + Math.min(SHADES - 1, Math.max(0, wh) * SHADES / maxWh));
                                })
                                .toList()))
                .toList();
        page.add(new Part.Strips(
                page.say("bill.readings"),
                strips,
                List.of(
                        page.cell("0 kWh").styled("h0"),
                        page.cell(Exact.of(maxWh, 1000) + " kWh").styled("h" + (SHADES - 1)))));
    }
}
