package org.ryokin.application.rating;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.metering.DailyReadings;
import org.ryokin.application.metering.Readings;
import org.ryokin.application.metering.ReadingsDocument;
import org.ryokin.application.pricing.PriceDocument;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.ReadingLimit;
import org.ryokin.domain.metering.Usage;
import org.ryokin.domain.pricing.GivenPrices;
import org.ryokin.domain.rating.BillingCase;

/** Reads a quote request, as the command line and the API both take it. */
public final class QuoteRequestDocument {
    private static final List<String> USAGE_KEYS = List.of("readings", "readingsFile", "kwh", "kwhByBand");

    /** Finds the readings in a file that a request names. Only the command line has one that opens anything. */
    public interface FileOpener {
        Readings open(String path, @Nullable String supplyPoint);
    }

    private QuoteRequestDocument() {}

    public static QuoteRequest read(Node request, FileOpener files) {
        return read(request, files, ReadingLimit.HIGH_VOLTAGE);
    }

    private static QuoteRequest read(Node request, FileOpener files, ReadingLimit most) {
        return request.read(ErrorCode.INVALID_REQUEST, node -> {
            node.optional("id", Node::text);
            Supplier<BillingCase> billed = BillingCaseDocument.ask(node);
            Field<GivenPrices> prices = node.optional("prices", PriceDocument::readGiven);
            // Files of test cases carry their expected result beside the request.
            node.ignore(List.of("expect"));
            Function<Days, Usage> usage =
                    usage(node, files, most, () -> read(request, files, ReadingLimit.LOW_VOLTAGE));
            return new QuoteRequest(billed.get(), usage, prices.orElse(GivenPrices.NONE));
        });
    }

    /** {@code asLowVoltage} reads the request again, to name the place of each value that is too large for its plan. */
    private static Function<Days, Usage> usage(Node node, FileOpener files, ReadingLimit most, Runnable asLowVoltage) {
        Field<DailyReadings> inline = node.optional(
                "readings",
                list -> node.hasEmpty("readings") ? new DailyReadings() : ReadingsDocument.read(list, day -> most));
        Field<String> file = node.optional("readingsFile", Node::text);
        Field<String> supplyPoint = node.optional("supplyPoint", Node::text);
        Field<Usage> total = node.optional("kwh", value -> new Usage.Total(value.decimal()));
        Field<Usage> byBand =
                node.optional("kwhByBand", Node.mapOf(Node::decimal).andThen(Usage.ByRegister::new));
        List<String> given = USAGE_KEYS.stream()
                .filter(key -> node.has(key) && !node.hasEmpty(key))
                .toList();
        if (given.size() != 1) {
            throw Node.fault(
                            "使用量は {0} のどれか1つで指定してください（指定は {1} 個）。",
                            "Give the usage as exactly one of {0}; {1} were given.", USAGE_KEYS, given.size())
                    .refusal();
        }
        if (given.contains("readings")) {
            DailyReadings readings = inline.get();
            return new QuotedReadings((days, limit) -> {
                HalfHours values = readings.over(days);
                if (limit == ReadingLimit.LOW_VOLTAGE && values.isPastLowVoltage()) {
                    asLowVoltage.run();
                }
                return values;
            });
        }
        if (node.has("readingsFile")) {
            return QuotedReadings.of(files.open(file.get(), supplyPoint.orNull()));
        }
        Usage stated = node.has("kwh") ? total.get() : byBand.get();
        return days -> stated;
    }
}
