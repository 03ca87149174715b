package org.ryokin.application.billing;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.codec.FieldHash;
import org.ryokin.application.document.Json;
import org.ryokin.application.pricing.PriceCodec;
import org.ryokin.application.pricing.Prices;
import org.ryokin.application.storage.Sha256;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.billing.DueDatePolicy;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.pricing.MonthPrices;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.rating.Basis;
import org.ryokin.domain.rating.BillingCase;
import org.ryokin.domain.rating.RatingRules;
import org.ryokin.domain.rating.ResolvedPeriod;
import org.ryokin.domain.rating.Tenure;
import org.ryokin.domain.receivables.Posting;
import org.ryokin.domain.tariff.BusinessDays;
import org.ryokin.domain.tariff.Catalog;
import org.ryokin.domain.tariff.GeneralTerms;

/** Resolves billing cases against one moment's catalog and prices, once for all the contracts that share each. */
final class PeriodResolver {
    private static final int CASES_KEPT = 5_000;

    private final Tariffs.Snapshot tariffs;
    private final Prices.InForce prices;
    private final RatingRules rules;
    private final boolean estimatesAllowed;
    private final Json json;
    private final Map<YearMonth, String> fingerprints = new ConcurrentHashMap<>();
    private final Map<BillingCase, Resolved> resolved = new ConcurrentHashMap<>();

    private @Nullable Contract uncut;

    /** A period ready to rate, and the record of what it rests on. */
    record Resolved(
            ResolvedPeriod period, Grounds grounds, List<Tariffs.Content> tariffs, Map<String, String> spotPrices) {}

    PeriodResolver(
            Tariffs.Snapshot tariffs, Prices.InForce prices, RatingRules rules, boolean estimatesAllowed, Json json) {
        this.rules = rules;
        this.tariffs = tariffs;
        this.prices = prices;
        this.estimatesAllowed = estimatesAllowed;
        this.json = json;
    }

    Resolved resolve(BillingCase billed) {
        if (resolved.size() > CASES_KEPT) {
            resolved.clear();
        }
        return resolved.computeIfAbsent(billed, this::resolveAnew);
    }

    /** Changes whenever anything that a month's bills could rest on does, apart from contracts and readings. */
    String fingerprint(YearMonth billMonth) {
        return fingerprints.computeIfAbsent(
                billMonth,
                month -> new FieldHash()
                        .add(tariffs.fingerprint())
                        .add(rules.revision())
                        .add(prices.spotVersion())
                        .add(PriceCodec.hash(prices.in(month)))
                        .hex());
    }

    /** Whether the same case would now rest on other tariff contents, prices or rules, or could not be billed. */
    boolean isOutdated(Grounds grounds) {
        try {
            BillingCase billed = GroundsCodec.read(grounds.document(), json).billed();
            return !resolveAnew(billed).grounds.hash().equals(grounds.hash());
        } catch (Refusal refusal) {
            return true;
        }
    }

    private Resolved resolveAnew(BillingCase billed) {
        ResolvedPeriod period = rules.resolve(billed, tariffs.catalog(), prices.index());
        Basis basis = period.basis();
        List<Text> estimated = basis.prices().stream()
                .filter(price -> price.status() == Price.Status.ESTIMATED)
                .map(price -> price.series().text())
                .toList();
        if (basis.restsOnEstimates() && !estimatesAllowed) {
            throw Refusal.of(
                    ErrorCode.ESTIMATED_PRICE,
                    "{0}分の{1}は推定値しかなく、請求には使えません。公表された貿易統計価格か、プランが使うすべての算式（離島分を含む）の調整単価を登録してください。必要な単価は prices check で一覧できます。",
                    "For {0} there are only estimates of: {1}. No real bill rests on one: record the published trade prices, or a unit price for each of the plan's formulas, the island one included. 'prices check' lists what is needed.",
                    billed.period().billMonth(),
                    estimated);
        }
        List<Tariffs.Content> contents =
                basis.versions().stream().map(tariffs::content).toList();
        Map<String, String> texts = new HashMap<>();
        List<RatingInputs.CitedSpotPrices> spot = new ArrayList<>();
        for (MonthPrices.SpotUse use : period.spotPrices()) {
            String text = PriceCodec.writeSpot(prices.index(), use.area(), use.days());
            String hash = Sha256.of(text);
            texts.put(hash, text);
            spot.add(new RatingInputs.CitedSpotPrices(use.area(), use.days(), hash));
        }
        GeneralTerms general = period.generalTerms();
        Grounds grounds = GroundsCodec.write(new RatingInputs(
                billed,
                new Posting.Rules(
                        general.edition(), general.payment(), general.tax().value(), period.untaxed()),
                contents.stream()
                        .map(content -> new RatingInputs.CitedTariff(content.edition(), content.hash()))
                        .toList(),
                basis.prices(),
                spot,
                rules.revision()));
        return new Resolved(period, grounds, contents, texts);
    }

    BillingCase caseOf(ReadingPeriod period, Contract contract) {
        BillingCase billed = BillingCase.of(period, contract, tariffs.catalog());
        Contract real = uncut;
        return real == null
                ? billed
                : billed.with(billed.extras().withTenure(Tenure.of(period, real, tariffs.catalog())));
    }

    /** For a preview that cuts a contract short only because its readings stop: a leaving fee goes by the real end. */
    void tenureFrom(Contract real) {
        uncut = real;
    }

    Catalog catalog() {
        return tariffs.catalog();
    }

    DueDatePolicy dueDates(ResolvedPeriod period, int leastDays) {
        GeneralTerms general = period.generalTerms();
        return new DueDatePolicy(general.payment().dueDays().value(), leastDays, businessDays(period)::onOrAfter);
    }

    BusinessDays businessDays(ResolvedPeriod period) {
        return BusinessDays.except(period.generalTerms().bankHolidays(), tariffs.catalog());
    }
}
