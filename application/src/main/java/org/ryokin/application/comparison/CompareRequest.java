package org.ryokin.application.comparison;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.contract.ContractDocument;
import org.ryokin.application.contract.TermsDocument;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.metering.Readings;
import org.ryokin.application.metering.ReadingsDocument;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Facts;
import org.ryokin.domain.contract.ReadingPeriod;
import org.ryokin.domain.contract.ReadingSchedule;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.supply.Area;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Equipment;
import org.ryokin.domain.supply.Voltage;
import org.ryokin.domain.tariff.BasicCharge;
import org.ryokin.domain.tariff.PlanOption;
import org.ryokin.domain.tariff.PlanVersion;

/**
 * A customer whose plans are to be compared.
 *
 * @param options taken on each plan that offers them
 * @param current the plan that savings are measured from; null means the dearest
 * @param from the first bill month to compare; with {@code through}, null means all that the readings cover
 * @param versionsOn the day whose tariff versions price every month; null means each month's own
 * @param business the voltage and negotiated rates
 */
public record CompareRequest(
        Area area,
        @Nullable Capacity capacity,
        List<Equipment> equipment,
        Set<String> options,
        @Nullable Integer powerFactor,
        Facts facts,
        @Nullable String current,
        int readingDay,
        @Nullable YearMonth from,
        @Nullable YearMonth through,
        @Nullable LocalDate versionsOn,
        Readings readings,
        @Internal BusinessTerms business) {

    public CompareRequest(
            Area area,
            @Nullable Capacity capacity,
            List<Equipment> equipment,
            Set<String> options,
            @Nullable Integer powerFactor,
            Facts facts,
            @Nullable String current,
            int readingDay,
            @Nullable YearMonth from,
            @Nullable YearMonth through,
            @Nullable LocalDate versionsOn,
            Readings readings) {
        this(
                area,
                capacity,
                equipment,
                options,
                powerFactor,
                facts,
                current,
                readingDay,
                from,
                through,
                versionsOn,
                readings,
                BusinessTerms.NONE);
    }

    public CompareRequest {
        if (!business.rates().isEmpty() && current == null) {
            throw Node.fault(
                            "個別単価は現在のプランのものです。current も指定してください。",
                            "Negotiated rates are those of the current plan. Name it too, as current.")
                    .with("field", "rates")
                    .refusal();
        }
        if (business.readOnFirst() && readingDay != 1) {
            throw Node.fault("繰上検針の検針日は 1 です。", "With reading on the 1st, the reading day is 1.")
                    .with("field", "readingDay")
                    .refusal();
        }
    }

    /** Reads a request. Its readings are {@code given}, or if that is null, are in the request itself. */
    public static CompareRequest read(Node request, @Nullable Readings given) {
        return request.read(ErrorCode.INVALID_REQUEST, node -> {
            Field<Area> area = node.required("area", CompareRequest::area);
            Field<Capacity> capacity = node.optional("capacity", TermsDocument::capacity);
            Field<List<Equipment>> equipment = node.optional(
                    "equipment",
                    value -> given == null ? TermsDocument.equipment(value) : Equipment.parseAll(value.text()));
            Field<List<String>> options = node.optional("options", Node.listOf(Node::text));
            Field<Integer> powerFactor = node.optional("powerFactor", Node.between(1, 100));
            Field<Facts> facts = node.optional("facts", ContractDocument::facts);
            Field<String> current = node.optional("current", TermsDocument::plan);
            Field<Integer> readingDay = node.optional("readingDay", Node.between(1, 31));
            Field<YearMonth> from = node.optional("from", Node::month);
            Field<YearMonth> through = node.optional("through", Node::month);
            Field<LocalDate> on = node.optional("versionsOn", Node::day);
            Field<Voltage> voltage = node.optional("voltage", Node.oneOf(Voltage.class));
            Field<Map<String, Money>> rates = node.optional("rates", TermsDocument::rates);
            Field<Boolean> readOnFirst = node.optional("readOnFirst", Node::flag);
            Readings readings = given != null
                    ? given
                    : node.required("readings", ReadingsDocument::read).get();
            return new CompareRequest(
                    area.get(),
                    capacity.orNull(),
                    equipment.orElse(List.of()),
                    Set.copyOf(options.orElse(List.of())),
                    powerFactor.orNull(),
                    facts.orElse(Facts.NONE),
                    current.orNull(),
                    readingDay.orElse(1),
                    from.orNull(),
                    through.orNull(),
                    on.orNull(),
                    readings,
                    new BusinessTerms(voltage.orNull(), rates.orElse(Map.of()), readOnFirst.orElse(false)));
        });
    }

    private static Area area(Node node) {
        return Arrays.stream(Area.values())
                .filter(area -> area.text().ja().equals(Typed.plain(node.text())))
                .findFirst()
                .orElseGet(() -> Coded.parse(Area.class, node.text()));
    }

    /** A bill month's period. */
    ReadingPeriod period(YearMonth month) {
        return new ReadingPeriod(
                ReadingSchedule.onDay(readingDay)
                        .period(business.readOnFirst() ? month.plusMonths(1) : month)
                        .days(),
                month);
    }

    /** The customer's terms on a plan. A low-voltage plan that has no capacity, or measures its own, is not given one. */
    Terms termsOn(PlanVersion version) {
        Set<String> taken = version.options().stream()
                .map(PlanOption::id)
                .filter(options::contains)
                .collect(Collectors.toSet());
        boolean stepped = version.charges(BasicCharge.class).stream().anyMatch(basic -> basic.powerFactor() != null);
        return new Terms(
                        version.id(),
                        version.capacities().isEmpty() && version.highVoltage() == null ? null : capacity,
                        equipment,
                        taken,
                        stepped ? powerFactor : null)
                .withRates(version.id().equals(current) ? business.rates() : Map.of());
    }
}
