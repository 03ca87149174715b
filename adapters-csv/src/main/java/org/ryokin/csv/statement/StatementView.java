package org.ryokin.csv.statement;

import static java.util.Objects.requireNonNull;

import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.amount.WorkingDocument;
import org.ryokin.application.amount.WorkingSteps;
import org.ryokin.application.statement.InvoiceIssuer;
import org.ryokin.application.statement.Statement;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Line;
import org.ryokin.domain.rating.Warning;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;

/** A statement's words and figures in one language, for its template, which escapes them. */
public final class StatementView {

    private static final Set<Line.Kind> UNIT_PRICED =
            EnumSet.of(Line.Kind.FUEL_ADJUSTMENT, Line.Kind.ISLAND_ADJUSTMENT, Line.Kind.SUBSIDY, Line.Kind.LEVY);

    private final Statement statement;
    private final Bill bill;
    private final Language language;

    /** A row of a table. Its detail may be empty. */
    public record Item(String label, String detail, String value) {}

    StatementView(Statement statement, Language language) {
        this.statement = statement;
        this.bill = statement.bill();
        this.language = language;
    }

    public String say(String ja, String en, Object... values) {
        return Text.of(ja, en, values).in(language).replaceAll("[\\p{Cc}\\uFFFE\\uFFFF]", " ");
    }

    public String language() {
        return say("ja", "en");
    }

    public boolean isQualified() {
        return statement.issuer() != null && statement.issuer().registrationNumber() != null && !statement.sample();
    }

    public String title() {
        Text kind = isQualified()
                ? new Text("電気料金請求書（適格請求書）", "Electricity bill (qualified invoice)")
                : new Text("電気ご使用量・料金のお知らせ", "Your electricity usage and charges");
        return say(
                "{0}{1}",
                "{0}{1}",
                bill.isCancellation()
                        ? new Text("【取消】", "Cancellation: ")
                        : bill.revision() > 1 ? new Text("【訂正】", "Corrected: ") : "",
                kind);
    }

    public String month() {
        return say(
                "{0}年{1}月分",
                "Bill month {2}", bill.month().getYear(), bill.month().getMonthValue(), bill.month());
    }

    public String customer() {
        return say("{0} 様", "{0}", bill.customerName());
    }

    public List<String> issuer() {
        InvoiceIssuer issuer = statement.issuer();
        Stream<String> who = issuer == null
                ? Stream.of()
                : Stream.of(issuer.name(), issuer.address(), issuer.contact())
                        .filter(Objects::nonNull)
                        .map(line -> say("{0}", "{0}", line));
        Stream<String> number = isQualified()
                ? Stream.of(say(
                        "登録番号 {0}",
                        "Registration number {0}",
                        requireNonNull(requireNonNull(issuer).registrationNumber())))
                : Stream.of();
        return Stream.of(
                        who,
                        number,
                        Stream.of(say(
                                "請求番号 {0}　発行日 {1}", "Bill {0}, issued on {1}", bill.number(), day(bill.issuedOn()))))
                .flatMap(lines -> lines)
                .toList();
    }

    /** What its reader must know first. */
    public List<String> notices() {
        List<String> notices = new ArrayList<>();
        if (statement.sample()) {
            notices.add(say("見本です。架空のデータによるもので、請求ではありません。", "A sample on made-up data. It is not a bill."));
        }
        Optional.ofNullable(statement.detail().listed().supersededBy())
                .ifPresent(next -> notices.add(say(
                        "この請求は請求番号 {0} に置き換えられ、無効です。",
                        "This bill has been replaced by bill {0}, and no longer stands.", next)));
        Optional.ofNullable(statement.detail().superseded())
                .map(old -> old.listed().issued().bill())
                .ifPresent(old -> notices.add(say(
                        "請求番号 {0}（{1} 発行、{2}）に代わるものです。差額は {3} です。",
                        "This replaces bill {0}, issued on {1} for {2}. The difference is {3}.",
                        old.number(),
                        day(old.issuedOn()),
                        yen(old.amounts().total()),
                        (bill.difference() > 0 ? "+" : "") + yen(bill.difference()))));
        calculation()
                .flatMap(one -> one.basis().warnings().stream())
                .filter(warning -> warning.code() == Warning.Code.ESTIMATED_READINGS
                        || warning.code() == Warning.Code.PRELIMINARY_READINGS)
                .forEach(warning -> notices.add(warning.message().in(language)));
        return notices;
    }

    public String toPay() {
        return yen(statement.claim().toPay());
    }

    public String dueDate() {
        Posting.Billed dueBy = statement.claim().dueBy();
        return dueBy == null || statement.claim().toPay() == 0
                ? say("お支払いは不要です", "Nothing to pay")
                : day(requireNonNull(dueBy.bill().dueDate()));
    }

    public String kwh() {
        return kwh(bill.amounts().kwh());
    }

    public List<Item> contract() {
        List<Item> items = new ArrayList<>(List.of(
                new Item(say("お客さま番号", "Contract"), "", bill.contractId()),
                new Item(say("供給地点特定番号", "Supply point"), "", bill.supplyPoint().number())));
        calculation().map(Calculation::basis).forEach(basis -> {
            items.add(new Item(
                    say("ご使用期間", "Period"),
                    "",
                    say(
                            "{0}〜{1}（{2}日間）",
                            "{0} to {1} ({2} days)",
                            day(basis.supplied().from()),
                            day(basis.supplied().last()),
                            basis.supplied().count())));
            items.add(new Item(
                    say("検針日", "Reading date"), "", day(basis.period().days().to())));
            basis.parts()
                    .forEach(part -> items.add(new Item(
                            say("ご契約種別", "Plan"),
                            "",
                            say(
                                            "{0} {1} {2}",
                                            "{0} {1} {2}",
                                            part.planName(),
                                            Objects.toString(part.terms().capacity(), ""),
                                            days(part.days()))
                                    .strip())));
        });
        if (statement.byDirectDebit()) {
            items.add(new Item(say("お支払方法", "Payment"), "", say("口座振替", "Direct debit")));
        }
        return items;
    }

    public List<Item> usage() {
        Map<Text, Long> byBand = new LinkedHashMap<>();
        calculation()
                .flatMap(one -> one.usage().stream())
                .forEach(metered -> byBand.merge(metered.name(), metered.kwh(), Long::sum));
        return byBand.entrySet().stream()
                .map(band -> new Item(band.getKey().in(language), "", kwh(band.getValue())))
                .toList();
    }

    public List<Item> charges() {
        return calculation()
                .flatMap(one -> one.lines().stream())
                .map(line -> {
                    List<String> steps = WorkingSteps.of(line.working(), language);
                    Exact sen = Exact.of(line.amount().yen().decimal(2, RoundingMode.DOWN));
                    return new Item(
                            (line.label().in(language) + " " + days(line.days())).strip(),
                            line.working() instanceof Working.Figure ? "" : steps.get(steps.size() - 1),
                            Figures.number(sen, 2));
                })
                .toList();
    }

    public List<Item> unitPrices() {
        return calculation()
                .flatMap(one -> one.lines().stream())
                .filter(line -> UNIT_PRICED.contains(line.kind()))
                .flatMap(line -> {
                    Map<String, @Nullable Object> outline =
                            WorkingDocument.of(line.working(), List.of()).fields();
                    Exact rate = Exact.parse(String.valueOf(outline.get("rate")));
                    return outline.get("unit") == Unit.KWH
                            ? Stream.of(new Item(
                                    line.label().in(language),
                                    "",
                                    Figures.text(
                                                    line.kind() == Line.Kind.SUBSIDY ? rate.negated() : rate,
                                                    Unit.YEN_PER_KWH)
                                            .in(language)))
                            : Stream.of();
                })
                .distinct()
                .toList();
    }

    /** From the bill's total to what is to be paid. */
    public List<Item> totals() {
        Ledger.Claim claim = statement.claim();
        String percent = Optional.ofNullable(claim.dueBy())
                .map(Posting.Billed::rules)
                .map(rules -> rules.tax().percent() + "%")
                .orElse("");
        boolean byRate = isQualified() && !percent.isEmpty();
        List<Item> items = new ArrayList<>();
        items.add(new Item(
                byRate
                        ? say("電気料金（{0}対象・税込）", "Electricity, taxed at {0}, with tax", percent)
                        : say("電気料金", "Electricity charges"),
                "",
                yen(claim.total())));
        items.add(new Item(
                byRate
                        ? say("　うち消費税額（{0}）", "　of which consumption tax at {0}", percent)
                        : say("　うち消費税等相当額", "　of which tax contained"),
                "",
                yen(bill.amounts().tax())));
        if (claim.lateInterest() != 0) {
            items.add(new Item(
                    say("延滞利息（過去の請求分・消費税の対象外）", "Late interest on earlier bills, not taxed"),
                    "",
                    yen(claim.lateInterest())));
        }
        if (claim.paid() != 0) {
            items.add(new Item(say("お支払い済みの額・預り金の充当", "Already paid, or met from credit"), "", yen(-claim.paid())));
        }
        return items;
    }

    public List<String> footnotes() {
        Ledger.Claim claim = statement.claim();
        List<String> notes = new ArrayList<>();
        if (claim.credit() > 0) {
            notes.add(say(
                    "お預かりしている {0} は、次回以降のご請求に充てます。",
                    "Your credit of {0} goes towards later bills.", yen(claim.credit())));
        }
        if (claim.otherUnpaid() > 0) {
            notes.add(say(
                    "発行時点で、ほかの月に未払いの {0} があります。この請求額には含みません。",
                    "When this was issued, {0} was unpaid on other bills. It is not included here.",
                    yen(claim.otherUnpaid())));
        }
        if (bill.revision() > 1 && bill.difference() > 0 && claim.total() - claim.paid() > bill.difference()) {
            notes.add(say(
                    "お支払期日は訂正で増えた額のものです。それ以外の額の期日は変わりません。",
                    "The due date is that of the increase. The rest keeps its earlier due date."));
        }
        Optional.ofNullable(claim.dueBy())
                .map(Posting.Billed::rules)
                .map(rules -> rules.terms().interest().value())
                .ifPresent(rule -> notes.add(say(
                        "お支払期日の翌日から{0}日目を過ぎてお支払いの場合は、年{1}の延滞利息を後日の料金とあわせて申し受けます。",
                        "Payment more than {0} days after the due date bears interest at {1} a year, claimed with a later bill.",
                        rule.graceDays(),
                        Figures.text(rule.ratio(), Unit.RATIO))));
        notes.add(say(
                "内訳は銭未満を省いて表示しています。合計は、省く前の額から端数処理したものです。",
                "Lines are shown cut to 0.01 yen. The total is rounded from their exact amounts."));
        return notes;
    }

    public List<UsageChart.Bar> chart() {
        return UsageChart.bars(statement);
    }

    private Stream<Calculation> calculation() {
        return Stream.ofNullable(statement.detail().calculation());
    }

    /** Nothing for all the days billed. */
    private String days(Days days) {
        return days.equals(bill.supplied())
                ? ""
                : say(
                        "（{0}/{1}〜{2}/{3}）",
                        "({4} to {5})",
                        days.from().getMonthValue(),
                        days.from().getDayOfMonth(),
                        days.last().getMonthValue(),
                        days.last().getDayOfMonth(),
                        days.from(),
                        days.last());
    }

    private String day(LocalDate day) {
        return say("{0}年{1}月{2}日", "{3}", day.getYear(), day.getMonthValue(), day.getDayOfMonth(), day);
    }

    private String yen(long amount) {
        return Figures.yen(Money.of(amount)).in(language);
    }

    private String kwh(long amount) {
        return Figures.text(Exact.of(amount), Unit.KWH).in(language);
    }
}
