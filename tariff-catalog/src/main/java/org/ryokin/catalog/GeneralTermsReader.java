package org.ryokin.catalog;

import java.util.function.Function;
import java.util.function.Supplier;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.GeneralTerms;
import org.ryokin.domain.tariff.Holidays;
import org.ryokin.domain.tariff.PaymentTerms;
import org.ryokin.domain.tariff.Source;
import org.ryokin.domain.tariff.Sourced;

/** Reads a version of general terms. */
final class GeneralTermsReader {
    private final FileScope scope;

    GeneralTermsReader(FileScope scope) {
        this.scope = scope;
    }

    GeneralTerms read(Node node, Supplier<Edition> edition) {
        Function<Node, Sourced<Rounding>> rounding = scope.sourced("rounding", TariffValues::wholeRounding);
        Field<Text> name = node.required("name", TariffValues::text);
        Field<Source> billMonth = node.required("bill-month", scope::rule);
        Field<Sourced<GeneralTerms.Divisor>> divisor =
                node.required("divisor", scope.sourced(GeneralTermsReader::divisor));
        Field<Sourced<GeneralTerms.Proration>> proration =
                node.required("proration", scope.sourced("rounding", GeneralTermsReader::proration));
        Field<Source> splitUsage = node.required("split-usage", scope::rule);
        Field<Source> endDay = node.required("end-day", scope::rule);
        Field<Source> adjustments = node.required("adjustments", scope::rule);
        Field<Sourced<GeneralTerms.NoUseTest>> noUse =
                node.required("no-use", scope.sourced("test", Node.oneOf(GeneralTerms.NoUseTest.class)));
        Field<Sourced<GeneralTerms.Breaker>> breaker =
                node.required("main-breaker", scope.sourced(GeneralTermsReader::breaker));
        Field<Sourced<Rounding>> total = node.required("total", rounding);
        Field<Sourced<Rounding>> levy = node.required("levy", rounding);
        Field<Sourced<Rounding>> relief = node.required("levy-relief", rounding);
        Field<Sourced<GeneralTerms.Tax>> tax = node.required("tax", scope.sourced(GeneralTermsReader::tax));
        Field<Sourced<Integer>> due = node.required("due-date", scope.sourced("days", Node.between(1, 366)));
        Field<Holidays> closed = node.required("bank-holidays", new RegisterReader(scope)::holidays);
        Field<Source> increase = node.required("increase", scope::rule);
        Field<Sourced<PaymentTerms.Interest>> interest =
                node.required("late-interest", scope.sourced(GeneralTermsReader::interest));
        Field<Source> partial = node.required("partial-payment", scope::rule);
        return new GeneralTerms(
                edition.get(),
                name.get(),
                billMonth.get(),
                divisor.get(),
                proration.get(),
                splitUsage.get(),
                endDay.get(),
                adjustments.get(),
                noUse.get(),
                breaker.get(),
                total.get(),
                levy.get(),
                relief.get(),
                tax.get(),
                new PaymentTerms(due.get(), increase.get(), interest.get(), partial.get()),
                closed.get());
    }

    private static GeneralTerms.Divisor divisor(Node node) {
        Field<Integer> tolerance = node.required("tolerance-days", Node.between(0, 366));
        Field<Integer> fixed = node.optional("fixed-days", Node.between(28, 31));
        return new GeneralTerms.Divisor(tolerance.get(), fixed.orNull());
    }

    private static GeneralTerms.Proration proration(Node node) {
        return new GeneralTerms.Proration(
                !node.isMap() && node.text().equals("none") ? null : TariffValues.rounding(node));
    }

    private static GeneralTerms.Breaker breaker(Node node) {
        Field<Exact> factor = node.required("three-phase-factor", TariffValues::positive);
        Field<Rounding> rounding = node.required("rounding", TariffValues::wholeRounding);
        return new GeneralTerms.Breaker(factor.get(), rounding.get());
    }

    private static GeneralTerms.Tax tax(Node node) {
        Field<Exact> percent = node.required("percent", TariffValues::percent);
        Field<Rounding> rounding = node.required("rounding", TariffValues::wholeRounding);
        return new GeneralTerms.Tax(percent.get(), rounding.get());
    }

    private static PaymentTerms.Interest interest(Node node) {
        Field<Exact> ratio = node.required("percent", TariffValues::ratio);
        Field<Integer> grace = node.required("grace-days", Node.between(0, 366));
        Field<Integer> year = node.required("year-days", Node.between(360, 366));
        Field<Rounding> rounding = node.required("rounding", TariffValues::wholeRounding);
        return new PaymentTerms.Interest(ratio.get(), grace.get(), year.get(), rounding.get());
    }
}
