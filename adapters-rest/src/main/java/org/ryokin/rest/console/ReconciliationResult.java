package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.util.ArrayList;
import java.util.List;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.reconciliation.BillComparison;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Text;

/** How another system's bills or balances compare with ours. */
final class ReconciliationResult {
    private ReconciliationResult() {}

    static void show(PageBuilder page, StoredResult report) {
        boolean ofBills = report.keys().contains("reconciliation");
        StoredResult summary = report.at(ofBills ? "reconciliation" : "balances");
        long unmatched = summary.number("differs")
                + (ofBills ? summary.number("notComputed") : summary.number("onlyTheirs") + summary.number("onlyOurs"));
        long faults = report.number("faultCount");
        if (faults > 0) {
            page.notice("warning", message("reconciled.faults", faults));
        }
        if (unmatched > 0) {
            page.notice("warning", message("reconciled.unmatched", unmatched));
        } else if (faults == 0) {
            page.notice("good", message("reconciled.none"));
        }
        List<Part.Cell> tiles = new ArrayList<>();
        tiles.add(tile(page, "reconciled.agrees", summary.text("agrees")));
        tiles.add(tile(page, "reconciled.differs", summary.text("differs")));
        if (ofBills) {
            tiles.add(tile(page, "reconciled.not-computed", summary.text("notComputed")));
        } else {
            tiles.add(tile(page, "reconciled.only-theirs", summary.text("onlyTheirs")));
            tiles.add(tile(page, "reconciled.only-ours", summary.text("onlyOurs")));
        }
        tiles.add(tile(page, "reconciled.net", summary.text("netDifference")));
        page.add(new Part.Tiles(tiles));
        List<StoredResult> shown = summary.items("firstDifferences");
        if (shown.isEmpty()) {
            return;
        }
        if (ofBills) {
            bills(page, shown);
        } else {
            balances(page, shown);
        }
        if (shown.size() < unmatched) {
            page.notice("lead", message("reconciled.first-only", shown.size()));
        }
    }

    private static void bills(PageBuilder page, List<StoredResult> shown) {
        page.table(
                page.columns("column.contract", "column.month", "reconciled.difference", "column.why"),
                shown,
                one -> {
                    boolean computed = !one.text("verdict").equals(BillComparison.Verdict.NOT_COMPUTED.code());
                    return List.of(
                            contract(page, one, computed),
                            page.cell(one.text("billMonth")),
                            figure(page, computed ? one.text("difference") : ""),
                            page.cell(one.text("remark")));
                },
                Text.of(""));
    }

    private static void balances(PageBuilder page, List<StoredResult> shown) {
        page.table(
                page.columns(
                        "column.contract",
                        "reconciled.theirs",
                        "reconciled.ours",
                        "reconciled.difference",
                        "column.why"),
                shown,
                one -> List.of(
                        contract(page, one, !one.text("ours").isEmpty()),
                        figure(page, one.text("theirs")),
                        figure(page, one.text("ours")),
                        figure(page, one.text("difference")),
                        page.cell(one.text("remark"))),
                Text.of(""));
    }

    private static Part.Cell contract(PageBuilder page, StoredResult one, boolean known) {
        return known ? page.contract(one.text("contractId")) : page.cell(one.text("contractId"));
    }

    private static Part.Cell tile(PageBuilder page, String key, String decimal) {
        return page.tile(key, figure(page, decimal).text());
    }

    /** Another system's sum may have a fraction of a yen. A dash is no sum at all, which is not 0. */
    private static Part.Cell figure(PageBuilder page, String decimal) {
        return page.cell(decimal.isEmpty() ? "—" : Figures.number(Exact.parse(decimal), 0))
                .styled("number");
    }
}
