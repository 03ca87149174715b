package org.ryokin.application.billing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Tree;
import org.ryokin.application.pricing.PriceDocument;
import org.ryokin.application.pricing.Prices;
import org.ryokin.application.rating.BillingCaseDocument;
import org.ryokin.application.rating.CalculationDocument;
import org.ryokin.application.storage.Sha256;
import org.ryokin.application.tariff.Sources;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.rating.Basis;
import org.ryokin.domain.rating.BillingCase;
import org.ryokin.domain.rating.ResolvedPeriod;
import org.ryokin.domain.tariff.GeneralTerms;

/** Resolves billing cases against one moment's catalog and prices, once for all the contracts that share each. */
final class Resolver {
    private static final int CASES_KEPT = 5_000;

    private final Tariffs.Snapshot tariffs;
    private final Prices.InForce prices;
    private final boolean estimatesAllowed;
    private final Json json;
    private final Map<YearMonth, String> fingerprints = new ConcurrentHashMap<>();
    private final Map<BillingCase, Resolved> resolved = new ConcurrentHashMap<>();

    /** A period ready to rate, and the record of what it rests on. */
    record Resolved(
            ResolvedPeriod period,
            Grounds grounds,
            List<Tariffs.Content> tariffs,
            Map<String, String> spotPrices,
            LocalDate dueDate) {}

    Resolver(Tariffs.Snapshot tariffs, Prices.InForce prices, boolean estimatesAllowed, Json json) {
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
                month -> Sha256.ofFields(
                        tariffs.fingerprint(),
                        String.valueOf(prices.spotVersion()),
                        json.write(prices.in(month).stream()
                                .map(price -> PriceDocument.of(price, Language.EN))
                                .toList())));
    }

    /** Whether the same case would now rest on other tariff contents or prices, or could not be billed. */
    boolean isOutdated(Grounds grounds) {
        try {
            BillingCase billed = json.read(grounds.document()).read(ErrorCode.INTERNAL, node -> {
                node.ignore(node.keys());
                return BillingCaseDocument.read(node);
            });
            return !resolveAnew(billed).grounds.hash().equals(grounds.hash());
        } catch (Refusal refusal) {
            return true;
        }
    }

    private Resolved resolveAnew(BillingCase billed) {
        ResolvedPeriod period = ResolvedPeriod.of(billed, tariffs.catalog(), prices.index());
        Basis basis = period.basis();
        List<Text> estimated = basis.prices().stream()
                .filter(price -> price.status() == Price.Status.ESTIMATED)
                .map(price -> price.series().text())
                .toList();
        if (!estimated.isEmpty() && !estimatesAllowed) {
            throw Refusal.of(
                    ErrorCode.ESTIMATED_PRICE,
                    "{0}分の{1}は推定値しかなく、請求には使えません。公表された貿易統計価格か調整単価を登録してください。",
                    "For {0} there are only estimates of: {1}. No real bill rests on one: record the published trade prices or unit prices.",
                    billed.period().billMonth(),
                    estimated);
        }
        List<Tariffs.Content> contents =
                basis.versions().stream().map(tariffs::content).toList();
        Map<String, String> texts = new HashMap<>();
        List<Tree> spot = period.spotPrices().stream()
                .map(use -> {
                    String text = json.write(use.days()
                            .from()
                            .datesUntil(use.days().to())
                            .collect(Collectors.toMap(
                                    day -> day,
                                    day -> prices.index().spot(use.area(), day),
                                    (a, b) -> a,
                                    TreeMap::new)));
                    texts.put(Sha256.of(text), text);
                    return CalculationDocument.days(use.days())
                            .and("area", use.area())
                            .and("hash", Sha256.of(text));
                })
                .toList();
        String document = json.write(BillingCaseDocument.of(billed)
                .and(PaymentRules.KEY, PaymentRules.of(period.generalTerms()))
                .and(
                        "tariffs",
                        contents.stream()
                                .map(content ->
                                        Sources.document(content.edition()).and("hash", content.hash()))
                                .toList())
                .and(
                        "prices",
                        basis.prices().stream()
                                .map(price -> PriceDocument.of(price, Language.EN))
                                .toList())
                .and("spotPrices", spot.isEmpty() ? null : spot));
        return new Resolved(
                period,
                new Grounds(Sha256.of(document), billed.period().billMonth(), document),
                contents,
                texts,
                dueAfter(billed.period().days().to(), period));
    }

    BillingCase caseOf(ReadingPeriod period, Contract contract) {
        return BillingCase.of(period, contract, tariffs.catalog());
    }

    LocalDate dueAfter(LocalDate day, ResolvedPeriod period) {
        GeneralTerms general = period.generalTerms();
        return general.payment().dueAfter(day, general.bankHolidays(), tariffs.catalog());
    }
}
