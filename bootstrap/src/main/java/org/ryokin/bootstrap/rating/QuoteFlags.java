package org.ryokin.bootstrap.rating;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.contract.TermsDocument;
import org.ryokin.application.document.Node;
import org.ryokin.application.pricing.PriceDocument;
import org.ryokin.application.rating.BillingCaseDocument;
import org.ryokin.application.rating.QuoteRequest;
import org.ryokin.application.rating.QuotedReadings;
import org.ryokin.bootstrap.files.ReadFlags;
import org.ryokin.csv.metering.ReadingsFile;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.LevyRelief;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.contract.SpecialTerms;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.contract.Timeline;
import org.ryokin.domain.metering.Usage;
import org.ryokin.domain.pricing.GivenPrices;
import org.ryokin.domain.pricing.Series;
import org.ryokin.domain.rating.BillingCase;
import org.ryokin.domain.rating.CaseExtras;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Equipment;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that describe one quote. */
final class QuoteFlags {

    @Option(names = "--plan", paramLabel = "ID", description = "The plan: see 'catalog list'.")
    @Nullable
    String plan;

    @Option(
            names = "--capacity",
            paramLabel = "SIZE",
            description =
                    "40A, 8kVA, 5kW, or a main breaker such as breaker:60A:1p3w. At high voltage, an agreed 800kW, or none where demand sets it.")
    @Nullable
    String capacity;

    @Option(
            names = "--equipment",
            paramLabel = "KIND:KVA",
            description = "An appliance and its input, such as heat-pump-heater:4.5. Repeatable.")
    List<String> equipment = new ArrayList<>();

    @Option(names = "--option", paramLabel = "ID", description = "A contract option, such as direct-debit. Repeatable.")
    List<String> options = new ArrayList<>();

    @Option(
            names = "--power-factor",
            paramLabel = "PERCENT",
            description = "The period's power factor: at high voltage, or for a plan with a step for it.")
    @Nullable
    String powerFactor;

    @Option(
            names = "--rate",
            paramLabel = "ID=YEN",
            description = "A negotiated rate in place of the plan's: see 'catalog show' for the ids. Repeatable.")
    List<String> rates = new ArrayList<>();

    @Option(
            names = "--standby",
            paramLabel = "ID=KW",
            description = "Standby supply at high voltage, such as standby-line=200. Repeatable.")
    List<String> standby = new ArrayList<>();

    @Option(
            names = "--earlier-demand",
            paramLabel = "YYYY-MM=KW",
            description = "The demand of an earlier bill month that the readings do not cover. Repeatable.")
    List<String> earlierDemand = new ArrayList<>();

    @Option(names = "--from", paramLabel = "DATE", description = "The opening reading date.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "DATE", description = "The closing reading date, which is not itself billed.")
    @Nullable
    String to;

    @Option(
            names = "--readings",
            paramLabel = "FILE",
            description = "Half-hourly readings, in any layout that 'import' takes.")
    @Nullable
    Path readings;

    @Mixin
    ReadFlags reading = new ReadFlags();

    @Option(
            names = "--kwh",
            paramLabel = "KWH",
            description = "The period's total, in place of readings, on a plan without time bands.")
    @Nullable
    String kwh;

    @Option(
            names = "--band",
            paramLabel = "ID=KWH",
            description = "One band's total, in place of readings. Give each band.")
    List<String> bands = new ArrayList<>();

    @Option(
            names = "--price",
            paramLabel = "NAME=YEN",
            description =
                    "A price in place of the shipped one: crude, lng, coal, averageFuelPrice, fuel, island, fuelCovered, islandCovered, netFuel, netFuelCovered, subsidy or levy. Repeatable.")
    List<String> prices = new ArrayList<>();

    @Option(names = "--add-on", paramLabel = "ID=YEN", description = "The month's price of an add-on. Repeatable.")
    List<String> addOns = new ArrayList<>();

    @Option(names = "--supply-start", paramLabel = "DATE", description = "The first day supplied, for a move in.")
    @Nullable
    String supplyStart;

    @Option(names = "--supply-end", paramLabel = "DATE", description = "The first day not supplied, for a move out.")
    @Nullable
    String supplyEnd;

    @Option(names = "--include-end-day", description = "Bill the end day's usage too.")
    boolean includeEndDay;

    @Option(
            names = "--bill-month",
            paramLabel = "YYYY-MM",
            description = "Default: the month of --to. With reading on the 1st, give the month of use.")
    @Nullable
    String billMonth;

    @Option(
            names = "--levy-relief",
            paramLabel = "RATIO",
            description = "The share of the levy that is let off, such as 0.8.")
    @Nullable
    String levyRelief;

    QuoteRequest request(CommandLine command, Language language) {
        if (plan == null || from == null || to == null) {
            throw new ParameterException(
                    command,
                    new Text(
                                    "--plan、--from、--to か、--requests FILE を指定してください。",
                                    "Give --plan, --from and --to, or --requests FILE.")
                            .in(language));
        }
        if (Stream.of(readings != null, kwh != null, !bands.isEmpty())
                        .filter(given -> given)
                        .count()
                != 1) {
            throw new ParameterException(
                    command,
                    new Text(
                                    "使用量は --readings、--kwh、--band のどれか1つで指定してください。",
                                    "Give the usage as exactly one of --readings, --kwh and --band.")
                            .in(language));
        }
        Days days = new Days(read("--from", from, Dates::day), read("--to", to, Dates::day));
        ReadingPeriod period = new ReadingPeriod(
                days, billMonth == null ? YearMonth.from(days.to()) : read("--bill-month", billMonth, Dates::month));
        Supply supply = new Supply(
                supplyStart == null ? null : read("--supply-start", supplyStart, Dates::day),
                supplyEnd == null ? null : read("--supply-end", supplyEnd, Dates::day),
                includeEndDay);
        Terms terms = new Terms(
                Typed.plain(plan),
                capacity == null ? null : read("--capacity", capacity, Capacity::parse),
                read("--equipment", String.join(";", equipment), Equipment::parseAll),
                Set.copyOf(options),
                powerFactor == null
                        ? null
                        : read(
                                "--power-factor",
                                powerFactor,
                                text -> Node.between(1, 100).apply(Node.ofScalar(text, 0))),
                new SpecialTerms(
                        pairs("--rate", rates, TermsDocument::rates),
                        pairs("--standby", standby, TermsDocument::standby)));
        CaseExtras extras = CaseExtras.NONE
                .withPowerFactor(terms.powerFactor())
                .withEarlierDemand(pairs(
                        "--earlier-demand", earlierDemand, node -> BillingCaseDocument.earlierDemand(node, period)));
        LevyRelief relief = levyRelief == null
                ? LevyRelief.NONE
                : read("--levy-relief", levyRelief, text -> new LevyRelief(Exact.parse(text)));
        return new QuoteRequest(
                new BillingCase(period, supply, Timeline.of(terms), relief).with(extras),
                usage(),
                new GivenPrices(
                        pairs("--price", prices, PriceDocument::readGiven).values(),
                        pairs("--add-on", addOns, Node.mapOf(value -> Series.Kind.ADD_ON.checked(value.decimal())))));
    }

    private Function<Days, Usage> usage() {
        if (readings != null) {
            return QuotedReadings.of(new ReadingsFile(readings, reading.mapping()));
        }
        Usage stated = kwh != null
                ? read("--kwh", kwh, text -> new Usage.Total(Exact.parse(text)))
                : pairs("--band", bands, Node.mapOf(Node::decimal).andThen(Usage.ByRegister::new));
        return days -> stated;
    }

    private static <T> T pairs(String option, List<String> pairs, Function<Node, T> reader) {
        Map<String, Node> nodes = new LinkedHashMap<>();
        for (String pair : pairs) {
            String[] sides = Typed.plain(pair).split("=", 2);
            if (sides.length < 2 || nodes.put(sides[0], Node.ofScalar(sides[1], 0)) != null) {
                throw Node.fault(
                                "{0}: 名前=値 の形で、同じ名前は1回だけ指定してください。",
                                "{0}: write NAME=VALUE, and give each name once.", Typed.quote(pair))
                        .with("field", option)
                        .refusal();
            }
        }
        return Node.ofMap(Map.of(option, Node.ofMap(nodes, 0)), 0)
                .read(
                        ErrorCode.INVALID_VALUE,
                        node -> node.required(option, reader).get());
    }

    private static <T> T read(String option, String text, Function<String, T> reader) {
        try {
            return reader.apply(text);
        } catch (Refusal refusal) {
            throw refusal.map(problem -> problem.with("field", option));
        }
    }
}
