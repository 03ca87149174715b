package org.ryokin.catalog;

import java.util.List;
import java.util.Set;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.AddOn;
import org.ryokin.domain.tariff.FixedDiscount;
import org.ryokin.domain.tariff.FixedFee;
import org.ryokin.domain.tariff.LeavingFee;
import org.ryokin.domain.tariff.MinimumMonthly;
import org.ryokin.domain.tariff.PerKwhCharge;
import org.ryokin.domain.tariff.PercentCharge;
import org.ryokin.domain.tariff.Points;
import org.ryokin.domain.tariff.Source;

/** Reads the charges that price no register: discounts, fees, add-ons and the minimum monthly charge. */
final class FeeAndDiscountReader {
    private static final int MAX_POINTS = 1_000_000;

    private final FileScope scope;
    private final Node node;
    private final Field<Text> name;
    private final Field<Source> source;

    FeeAndDiscountReader(FileScope scope, Node node, Field<Text> name, Field<Source> source) {
        this.scope = scope;
        this.node = node;
        this.name = name;
        this.source = source;
    }

    PerKwhCharge perKwh() {
        Field<Money> rate = node.required("rate", TariffValues::money);
        return new PerKwhCharge(name.get(), rate.get(), source.get());
    }

    MinimumMonthly minimumMonthly() {
        Field<Money> yen = node.required("yen", TariffValues::money);
        return new MinimumMonthly(name.get(), yen.get(), source.get());
    }

    AddOn addOn() {
        Field<String> series = node.required("series", TariffValues::id);
        Field<AddOn.Per> per = node.required("per", Node.oneOf(AddOn.Per.class));
        return new AddOn(name.get(), series.get(), per.get(), source.get());
    }

    FixedFee fixedFee() {
        Field<Money> yen = node.required("yen", TariffValues::money);
        Field<String> option = option();
        return new FixedFee(name.get(), yen.get(), option.orNull(), source.get());
    }

    FixedDiscount fixedDiscount() {
        Field<Money> yen = node.required("yen", TariffValues::money);
        boolean monthly = node.peek("per").map("month"::equals).orElse(true);
        Field<Source> proration = monthly ? node.optional("proration", scope::rule) : source;
        Field<Source> half = node.optional("half-on-no-use", scope::rule);
        Field<Source> limited = node.optional("limited-to-bill", scope::rule);
        Field<String> option = option();
        if (monthly && !node.has("proration")) {
            throw Node.fault(
                            "proration がありません。毎回の請求で全額を引くなら per: bill を、月額を日割りするなら proration とその source を書いてください。",
                            "proration is missing. Write per: bill to take the whole discount off each bill, or proration with its source to prorate a monthly one by days.")
                    .refusal();
        }
        return new FixedDiscount(
                name.get(), yen.get(), proration.get(), half.orNull(), limited.orNull(), option.orNull(), source.get());
    }

    PercentCharge percent(boolean discount) {
        Field<Exact> ratio = node.required("percent", TariffValues::ratio);
        Field<List<PercentCharge.Part>> parts = node.required("of", Node.someOf(Node.oneOf(PercentCharge.Part.class)));
        Field<Money> cap = node.optional("cap", TariffValues::money);
        Field<Rounding> rounding = node.optional("rounding", TariffValues::rounding);
        Field<String> option = option();
        return new PercentCharge(
                name.get(),
                discount,
                ratio.get(),
                Set.copyOf(parts.get()),
                cap.orNull(),
                rounding.orNull(),
                option.orNull(),
                source.get());
    }

    LeavingFee leavingFee() {
        Field<Money> yen = node.required("yen", TariffValues::money);
        Field<Integer> months = node.required("within-months", Node.between(1, ScopeReader.MAX_MONTHS));
        Field<Boolean> exempt = node.optional("tax-exempt", Node::flag);
        Field<String> waiver = node.optional("waived-by", TariffValues::id);
        if (!node.has("tax-exempt")) {
            throw Node.fault(
                            "tax-exempt がありません。消費税のかからない違約金なら true、かかるなら false と書いてください。",
                            "tax-exempt is missing. Write true for a penalty that holds no consumption tax, or false for a fee that is taxed.")
                    .refusal();
        }
        return new LeavingFee(name.get(), yen.get(), months.get(), exempt.get(), waiver.orNull(), source.get());
    }

    Points points() {
        Field<String> option = option();
        if (node.has("points") == node.has("percent")) {
            node.ignore(node.keys());
            throw Node.fault("points か percent のどちらか一方を書いてください。", "Give either points or percent.")
                    .refusal();
        }
        Points.Earning earning = node.has("points")
                ? new Points.Fixed(
                        node.required("points", Node.between(1, MAX_POINTS)).get())
                : share();
        return new Points(name.get(), earning, option.orNull(), source.get());
    }

    private Points.Share share() {
        Field<Exact> ratio = node.required("percent", TariffValues::ratio);
        Field<List<PercentCharge.Part>> parts = node.required("of", Node.someOf(Node.oneOf(PercentCharge.Part.class)));
        Field<Rounding> rounding = node.required("rounding", TariffValues::wholeRounding);
        return new Points.Share(ratio.get(), Set.copyOf(parts.get()), rounding.get());
    }

    private Field<String> option() {
        return node.optional("option", TariffValues::id);
    }
}
