package org.ryokin.rest.console;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ryokin.application.access.Role;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.receivables.LedgerDocument;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.receivables.Ledger;

/** Finding a contract, and its life. */
final class ContractPages {
    private ContractPages() {}

    static Part.Screen search(Visit v) {
        v.add(new Part.Form(
                Visit.url("contracts"),
                false,
                List.of(v.input("q", "契約番号・名義・供給地点・プラン", "Id, name, supply point or plan", "search", false)),
                v.say("検索", "Search")));
        Page<StoredContract> page = v.platform.contracts().search(v.get("q"), v.get("after"), Visit.ROWS);
        v.table(
                v.head("契約|Contract", "名義|Name", "供給地点|Supply point", "プラン|Plan", "供給期間|Supply"),
                page.items().stream().map(StoredContract::contract).toList(),
                contract -> {
                    Terms terms =
                            contract.stages().get(contract.stages().size() - 1).terms();
                    return List.of(
                            v.contract(contract.id()),
                            v.cell(contract.customerName()),
                            v.cell(contract.supplyPoint()),
                            plan(v, terms, ""),
                            v.cell(contract.start() + " – "
                                    + Objects.toString(contract.supply().end(), "")));
                },
                v.get("q").isEmpty()
                        ? new Text(
                                "契約はまだありません。ryokin import contracts か API で登録してください。",
                                "There are no contracts yet. Add them with 'ryokin import contracts', or through the API.")
                        : new Text(
                                "該当する契約はありません。名義や番号の一部でも検索できます。",
                                "No contract matches. Part of a name or number will do."));
        v.more(page, next -> Visit.url("contracts", "q", v.get("q"), "after", next));
        return v.screen(v.say("契約", "Contracts"));
    }

    static Part.Screen contract(Visit v) {
        Contract contract = v.platform.contracts().get(v.get("id")).contract();
        v.add(new Part.Tiles(List.of(
                v.tile("供給地点特定番号", "Supply point", contract.supplyPoint()),
                v.tile("供給開始", "Supply starts", contract.start()),
                v.tile("供給終了", "Supply ends", Objects.toString(contract.supply().end(), "—")))));
        v.heading("契約内容の推移", "Terms over time");
        v.add(new Part.Links(
                "timeline",
                contract.stages().stream()
                        .map(stage -> v.link(
                                        stage.from(),
                                        plan(v, stage.terms(), stage.from().toString())
                                                .href())
                                .noted(Stream.of(
                                                Stream.of(stage.terms().plan()),
                                                Stream.ofNullable(stage.terms().capacity()),
                                                stage.terms().equipment().stream()
                                                        .map(item -> item.kind()
                                                                .text()
                                                                .in(v.language)),
                                                stage.terms().options().stream())
                                        .flatMap(some -> some)
                                        .map(Object::toString)
                                        .collect(joining(", "))))
                        .toList()));
        Ledger ledger = v.platform.receivables().ledger(contract.id());
        v.heading("請求", "Bills");
        List<Ledger.Month> months = ledger.months().stream()
                .sorted(Comparator.comparing(
                                (Ledger.Month month) -> month.bill().month())
                        .reversed())
                .toList();
        v.table(
                v.head("料金月|Month", "請求|Bill", "kWh|kWh", "請求額（円）|Total (yen)", "支払期日|Due"),
                months,
                month -> List.of(
                        v.link(
                                month.bill().month(),
                                v.bill(month.bill().number()).href()),
                        v.cell(month.bill().number())
                                .noted(month.bill().revision() > 1 ? v.say("訂正済み", "corrected") : ""),
                        v.number(month.bill().amounts().kwh()),
                        v.number(month.bill().amounts().total()),
                        v.cell(month.first().bill().dueDate())),
                new Text("請求はまだありません。", "No bill has been issued yet."));
        if (v.is(Role.BACK_OFFICE) || v.is(Role.AUDITOR)) {
            v.add(new Part.Heading(
                    v.say("台帳（残高 {0}）", "Ledger (balance {0})", Figures.yen(Money.of(ledger.balance())))));
            v.table(
                    v.head("日付|Day", "種類|Kind", "料金月|Month", "金額（円）|Amount (yen)"),
                    ledger.postings(),
                    posting -> List.of(
                            v.cell(posting.day()),
                            v.cell(LedgerDocument.kind(posting)),
                            v.cell(posting.month()),
                            v.number(posting.amount())),
                    new Text("記録はまだありません。", "It has no entries yet."));
        }
        v.heading("変更履歴", "Revisions");
        v.table(
                v.head("版|Revision", "日時|When", "操作者|Who", "理由|Why"),
                v.platform.contracts().history(contract.id()),
                one -> List.of(
                        v.cell(one.stored().revision()),
                        v.cell(one.at()),
                        v.cell(one.author().actor()),
                        v.cell(one.author().reason())),
                Text.of(""));
        return v.screen(contract.id() + "  " + contract.customerName());
    }

    private static Part.Cell plan(Visit v, Terms terms, String day) {
        return v.link(
                terms.plan() + " " + Objects.toString(terms.capacity(), ""),
                Visit.url("plan", "id", terms.plan(), "on", day));
    }
}
