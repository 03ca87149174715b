package org.ryokin.bootstrap.rating;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.amount.WorkingSteps;
import org.ryokin.application.pricing.PriceDocument;
import org.ryokin.application.tariff.Sources;
import org.ryokin.bootstrap.terminal.Columns;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.rating.Basis;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.Line;
import org.ryokin.domain.rating.Metered;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.Source;

/** A bill for a terminal: amounts aligned on the decimal point, and under each its working and its clause. */
public final class BillText {
    private static final String DETAIL = "      ";
    private static final int WHOLE_DIGITS = 10;

    private final Calculation bill;
    private final Basis basis;
    private final Language language;
    private final Columns columns = new Columns();
    private final List<Citation> citations = new ArrayList<>();

    /** A document, as held in one tariff version. */
    private record Citation(Edition version, Source.Document document) {}

    public BillText(Calculation bill, Language language) {
        this.bill = bill;
        this.basis = bill.basis();
        this.language = language;
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>(head());
        usage();
        charges();
        lines.addAll(columns.lines());
        lines.addAll(prices());
        section(
                lines,
                say("出典", "Sources"),
                citations.stream()
                        .map(cited -> "[" + (citations.indexOf(cited) + 1) + "] " + cited.version + "  "
                                + cited.document.title().in(language)));
        section(
                lines,
                say("仮定した規則など", "Rules that are assumed or in doubt"),
                basis.caveats().stream().map(source -> Sources.caveat(source).in(language)));
        section(
                lines,
                say("注意", "Warnings"),
                basis.warnings().stream()
                        .map(warning -> "! " + warning.message().in(language)));
        return lines;
    }

    private List<String> head() {
        Days period = basis.period().days();
        Columns head = new Columns()
                .row("  " + say("料金月", "Bill month"), basis.period().billMonth().toString())
                .row("  " + say("期間", "Period"), withCount(period));
        if (!basis.supplied().equals(period)) {
            head.row("  " + say("供給期間", "Supplied"), withCount(basis.supplied()));
        }
        if (bill.usage().stream()
                .anyMatch(
                        metered -> metered.days().to().isAfter(basis.supplied().to()))) {
            head.row(
                    "  " + say("消滅日", "End day"),
                    basis.supplied().to() + say("：使用量に含め、日数には含めません", ": its usage is billed, and it adds no day"));
        }
        if (!basis.share().isWhole() || basis.parts().size() > 1) {
            head.row("  " + say("日割計算の基準日数", "Divisor"), basis.share().divisor() + say("日", " days"));
        }
        for (Basis.Part part : basis.parts()) {
            List<Object> terms = new ArrayList<>(List.of(Text.of(
                    "{0}（{1} 実施）",
                    "{0} (version {1})", part.planName(), part.version().effective())));
            Optional.ofNullable(part.terms().capacity()).map(Capacity::text).ifPresent(terms::add);
            part.terms().equipment().forEach(item -> terms.add(item.text()));
            head.row(
                    "  " + say("契約", "Terms"),
                    Text.of("{0}{1}", "{0}{1}", terms, when(part.days())).in(language));
        }
        return head.row(
                        "  " + say("合計", "Total"),
                        Figures.yen(Money.of(bill.total())).in(language))
                .lines();
    }

    private void usage() {
        columns.row("").row(say("使用量（kWh）", "Usage (kWh)"));
        for (Metered metered : bill.usage()) {
            item(metered.name().in(language), metered.working().value(), 0, cite(metered.version(), metered.source()));
            details(metered.days(), metered.working());
        }
        item(say("使用量 合計", "Total usage"), Exact.of(bill.kwh()), 0, "");
    }

    private void charges() {
        columns.row("").row(say("料金（円、税込）", "Charges (yen, tax included)"));
        for (Line line : bill.lines()) {
            if (line.kind() == Line.Kind.POINTS) {
                continue;
            }
            // A class of equipment is too long for the column, so it goes under its discount.
            String[] label = line.label().in(language).split("(?=（)| (?=\\()", 2);
            item(label[0], line.amount().yen(), 2, cite(line.version(), line.source()));
            if (label.length > 1) {
                columns.row(DETAIL + label[1]);
            }
            details(line.days(), line.working());
        }
        columns.row("");
        item(say("合計", "Total"), Exact.of(bill.total()), 0, "");
        details(basis.supplied(), bill.totalWorking());
        item(say("うち消費税等相当額", "Consumption tax contained"), Exact.of(bill.tax()), 0, "");
        details(basis.supplied(), bill.taxWorking());
        if (bill.points().isPresent()) {
            columns.row("").row(say("獲得ポイント", "Points earned"));
            bill.lines().stream()
                    .filter(line -> line.kind() == Line.Kind.POINTS)
                    .forEach(line -> {
                        item(line.label().in(language), line.figure(), 0, cite(line.version(), line.source()));
                        details(line.days(), line.working());
                    });
        }
    }

    private List<String> prices() {
        Columns prices = new Columns()
                .row("")
                .row(Text.of("{0}分の単価", "Prices for {0}", basis.period().billMonth())
                        .in(language));
        for (Price price : basis.prices()) {
            prices.row(
                    "  " + price.series().text().in(language),
                    Figures.text(price.value(), price.series().unit()).in(language),
                    PriceDocument.status(price.status()).in(language),
                    price.source().in(language));
        }
        return prices.lines();
    }

    private void item(String label, Exact amount, int places, String citation) {
        String number = Figures.number(amount, places);
        int whole = number.contains(".") ? number.indexOf('.') : number.length();
        columns.row("  " + label, " ".repeat(Math.max(0, WHOLE_DIGITS - whole)) + number, citation);
    }

    private void details(Days days, Working working) {
        if (basis.parts().size() > 1 && !days.equals(basis.supplied())) {
            columns.row(DETAIL + withCount(days));
        }
        WorkingSteps.of(working, language).forEach(step -> columns.row(DETAIL + step));
    }

    private String cite(Edition version, Source source) {
        Citation cited = new Citation(version, source.document());
        if (!citations.contains(cited)) {
            citations.add(cited);
        }
        String status = source.status() == Source.Status.PUBLISHED
                ? ""
                : " (" + Sources.status(source.status()).in(language) + ")";
        return "[" + (citations.indexOf(cited) + 1) + "] " + source.clause().in(language) + status;
    }

    private Text when(Days days) {
        return basis.parts().size() == 1 ? Text.of("") : Text.of("：{0}", ": {0}", days.text());
    }

    private String withCount(Days days) {
        return Text.of("{0}（{1}日）", days.count() == 1 ? "{0} (1 day)" : "{0} ({1} days)", days.text(), days.count())
                .in(language);
    }

    private static void section(List<String> lines, String title, Stream<String> items) {
        List<String> body = items.distinct().map(item -> "  " + item).toList();
        if (!body.isEmpty()) {
            lines.add("");
            lines.add(title);
            lines.addAll(body);
        }
    }

    private String say(String ja, String en) {
        return new Text(ja, en).in(language);
    }
}
