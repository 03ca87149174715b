package org.ryokin.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Rounding;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.tariff.DerivedTerms;
import org.ryokin.domain.tariff.DueRule;
import org.ryokin.domain.tariff.Edition;
import org.ryokin.domain.tariff.GeneralTerms;
import org.ryokin.domain.tariff.Holidays;
import org.ryokin.domain.tariff.Lineage;
import org.ryokin.domain.tariff.Onset;
import org.ryokin.domain.tariff.PaymentTerms;
import org.ryokin.domain.tariff.Source;
import org.ryokin.domain.tariff.Sourced;
import org.ryokin.domain.tariff.Versioned;

/** Reads a version of general terms: every setting, or those in which it differs from terms that it extends. */
final class GeneralTermsReader {
    private static final String EXTENDS = "extends";

    private final FileScope scope;

    GeneralTermsReader(FileScope scope) {
        this.scope = scope;
    }

    Versioned read(Node node, Supplier<Edition> edition) {
        Function<Node, Sourced<Rounding>> rounding = scope.sourced("rounding", TariffValues::wholeRounding);
        Field<Text> name = node.required("name", TariffValues::text);
        Field<Sourced<String>> extended =
                node.optional(EXTENDS, scope.sourced("id", scope.reference(Edition.Kind.GENERAL_TERMS)));
        Settings settings = new Settings(node);
        Field<Source> billMonth = settings.read("bill-month", scope::rule);
        Field<Sourced<GeneralTerms.Divisor>> divisor =
                settings.read("divisor", scope.sourced(GeneralTermsReader::divisor));
        Field<Sourced<GeneralTerms.Proration>> proration =
                settings.read("proration", scope.sourced("rounding", GeneralTermsReader::proration));
        Field<Source> splitUsage = settings.read("split-usage", scope::rule);
        Field<Source> endDay = settings.read("end-day", scope::rule);
        Field<Source> adjustments = settings.read("adjustments", scope::rule);
        Field<Sourced<GeneralTerms.NoUseTest>> noUse =
                settings.read("no-use", scope.sourced("test", Node.oneOf(GeneralTerms.NoUseTest.class)));
        Field<Sourced<GeneralTerms.Breaker>> breaker =
                settings.read("main-breaker", scope.sourced(GeneralTermsReader::breaker));
        Field<Sourced<Rounding>> total = settings.read("total", rounding);
        Field<Sourced<Rounding>> levy = settings.read("levy", rounding);
        Field<Sourced<Rounding>> relief = settings.read("levy-relief", rounding);
        Field<Sourced<GeneralTerms.Tax>> tax = settings.read("tax", scope.sourced(GeneralTermsReader::tax));
        Field<Sourced<Due>> due = settings.read("due-date", scope.sourced(GeneralTermsReader::due));
        Field<Holidays> closed = settings.read("bank-holidays", new RegisterReader(scope)::holidays);
        Field<Source> increase = settings.read("increase", scope::rule);
        Field<Sourced<PaymentTerms.Interest>> interest =
                settings.read("late-interest", scope.sourced(GeneralTermsReader::interest));
        Field<Source> partial = settings.read("partial-payment", scope::rule);
        Field<OnsetReader.Revision> revision = node.optional("revision", new OnsetReader(scope, edition)::read);
        settings.requireSound();
        Edition own = edition.get();
        Text ownName = name.get();
        Sourced<Onset> onset = OnsetReader.Revision.onsetOf(revision.orNull());
        Function<@Nullable GeneralTerms, GeneralTerms> over = base -> new GeneralTerms(
                own,
                ownName,
                or(billMonth, base, GeneralTerms::billMonth),
                or(divisor, base, GeneralTerms::divisor),
                or(proration, base, GeneralTerms::proration),
                or(splitUsage, base, GeneralTerms::splitUsage),
                or(endDay, base, GeneralTerms::endDay),
                or(adjustments, base, GeneralTerms::adjustments),
                or(noUse, base, GeneralTerms::noUse),
                or(breaker, base, GeneralTerms::breaker),
                or(total, base, GeneralTerms::total),
                or(levy, base, GeneralTerms::levy),
                or(relief, base, GeneralTerms::levyRelief),
                or(tax, base, GeneralTerms::tax),
                payment(
                        or(due, base, terms -> Due.of(terms.payment())),
                        or(increase, base, terms -> terms.payment().increase()),
                        or(interest, base, terms -> terms.payment().interest()),
                        or(partial, base, terms -> terms.payment().partial())),
                or(closed, base, GeneralTerms::bankHolidays),
                new Lineage(onset, List.of()));
        Sourced<String> base = extended.orNull();
        return base == null ? over.apply(null) : new DerivedTerms(own, ownName, base, onset, over::apply);
    }

    /** The file's own setting, or else that of the terms which it extends. */
    private static <T> T or(Field<T> own, @Nullable GeneralTerms base, Function<GeneralTerms, T> setting) {
        return base == null ? own.get() : own.orElse(setting.apply(base));
    }

    /** A file's settings, which are all required unless it extends other terms. */
    private static final class Settings {
        private final Node node;
        private final List<Field<?>> fields = new ArrayList<>();

        Settings(Node node) {
            this.node = node;
        }

        <T> Field<T> read(String key, Function<Node, T> reader) {
            Field<T> field = node.has(EXTENDS) ? node.optional(key, reader) : node.required(key, reader);
            fields.add(field);
            return field;
        }

        /** Gives up on a faulty file now, since the settings of one that extends others are not used until later. */
        void requireSound() {
            fields.forEach(Field::orNull);
        }
    }

    private record Due(int days, DueRule.@Nullable InMonth rule) {
        static Sourced<Due> of(PaymentTerms terms) {
            return new Sourced<>(
                    new Due(terms.dueDays().value(), terms.dueInMonth()),
                    terms.dueDays().source());
        }
    }

    private static Due due(Node node) {
        Field<Integer> days = node.required("days", Node.between(1, 366));
        Field<DueRule.InMonth> rule = node.optional("rule", value -> DueRule.InMonth.parse(value.text()));
        return new Due(days.get(), rule.orNull());
    }

    private static PaymentTerms payment(
            Sourced<Due> due, Source increase, Sourced<PaymentTerms.Interest> interest, Source partial) {
        return new PaymentTerms(
                new Sourced<>(due.value().days(), due.source()),
                increase,
                interest,
                partial,
                due.value().rule());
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
