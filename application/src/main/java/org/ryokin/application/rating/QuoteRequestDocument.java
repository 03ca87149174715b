package org.ryokin.application.rating;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.contract.TermsDocument;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.metering.DailyReadings;
import org.ryokin.application.metering.Readings;
import org.ryokin.application.metering.ReadingsDocument;
import org.ryokin.application.pricing.PriceDocument;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.LevyRelief;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.contract.Timeline;
import org.ryokin.domain.metering.Usage;
import org.ryokin.domain.pricing.GivenPrices;
import org.ryokin.domain.rating.BillingCase;

/** Reads a quote request, as the command line and the API both take it. */
public final class QuoteRequestDocument {
    private static final List<String> USAGE_KEYS = List.of("readings", "readingsFile", "kwh", "kwhByBand");
    private static final int MOST_TERMS = 400;

    /** Finds the readings in a file that a request names. Only the command line has one that opens anything. */
    public interface ReadingFiles {
        Readings open(String path, @Nullable String supplyPoint);
    }

    private QuoteRequestDocument() {}

    public static QuoteRequest read(Node request, ReadingFiles files) {
        return request.read(ErrorCode.INVALID_REQUEST, node -> {
            node.optional("id", Node::text);
            Field<ReadingPeriod> period = node.required("period", QuoteRequestDocument::period);
            Field<Supply> supply = node.optional("supply", QuoteRequestDocument::supply);
            Field<Timeline> terms = node.required("terms", QuoteRequestDocument::timeline);
            Field<LevyRelief> relief = node.optional("levyRelief", value -> new LevyRelief(value.decimal()));
            Field<GivenPrices> prices = node.optional("prices", PriceDocument::readGiven);
            // Files of test cases carry their expected result beside the request.
            node.ignore(List.of("expect"));
            Function<Days, Usage> usage = usage(node, files);
            BillingCase billed = new BillingCase(
                    period.get(), supply.orElse(Supply.THROUGHOUT), terms.get(), relief.orElse(LevyRelief.NONE));
            return new QuoteRequest(billed, usage, prices.orElse(GivenPrices.NONE));
        });
    }

    private static Function<Days, Usage> usage(Node node, ReadingFiles files) {
        Field<DailyReadings> inline = node.optional("readings", ReadingsDocument::read);
        Field<String> file = node.optional("readingsFile", Node::text);
        Field<String> supplyPoint = node.optional("supplyPoint", Node::text);
        Field<Usage> total = node.optional("kwh", value -> new Usage.Total(value.decimal()));
        Field<Usage> byBand =
                node.optional("kwhByBand", Node.mapOf(Node::decimal).andThen(Usage.ByRegister::new));
        List<String> given = USAGE_KEYS.stream().filter(node::has).toList();
        if (given.size() != 1) {
            throw Node.fault(
                            "使用量は {0} のどれか1つで指定してください（指定は {1} 個）。",
                            "Give the usage as exactly one of {0}; {1} were given.", USAGE_KEYS, given.size())
                    .refusal();
        }
        if (node.has("readings")) {
            return inline.get()::over;
        }
        if (node.has("readingsFile")) {
            return files.open(file.get(), supplyPoint.orNull())::over;
        }
        Usage stated = node.has("kwh") ? total.get() : byBand.get();
        return days -> stated;
    }

    private static ReadingPeriod period(Node node) {
        Field<LocalDate> from = node.required("from", Node::day);
        Field<LocalDate> to = node.required("to", Node::day);
        Field<YearMonth> month = node.optional("billMonth", Node::month);
        return new ReadingPeriod(new Days(from.get(), to.get()), month.orElse(YearMonth.from(to.get())));
    }

    private static Supply supply(Node node) {
        Field<LocalDate> start = node.optional("start", Node::day);
        Field<LocalDate> end = node.optional("end", Node::day);
        Field<Boolean> includeEndDay = node.optional("includeEndDay", Node::flag);
        return new Supply(start.orNull(), end.orNull(), includeEndDay.orElse(false));
    }

    private static Timeline timeline(Node node) {
        List<Timeline.Entry> entries = Node.listOf(QuoteRequestDocument::entry).apply(node);
        if (entries.size() > MOST_TERMS) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "terms は {0} 件までです。",
                    "At most {0} entries of terms can be given.",
                    MOST_TERMS);
        }
        return new Timeline(entries);
    }

    private static Timeline.Entry entry(Node node) {
        Field<LocalDate> from = node.optional("from", Node::day);
        Terms terms = TermsDocument.read(node);
        return new Timeline.Entry(from.orNull(), terms);
    }
}
