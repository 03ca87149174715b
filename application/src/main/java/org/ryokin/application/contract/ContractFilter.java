package org.ryokin.application.contract;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.storage.Labels;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.ContractStatus;
import org.ryokin.domain.contract.NameKey;
import org.ryokin.domain.supply.SupplyPoint;

/**
 * Which contracts to find. What is null does not narrow it.
 *
 * @param plan today's; before supply starts the first, and after it ends the last
 * @param status today's
 * @param changedAfter keeps those whose last revision was committed after this
 */
@Internal
public record ContractFilter(
        @Nullable Words words,
        @Nullable SupplyPoint supplyPoint,
        @Nullable String plan,
        @Nullable ContractStatus status,
        @Nullable Instant changedAfter) {

    /** What someone typed to find a contract: a part of its name, or the whole of its id or supply point. */
    public record Words(String typed) {
        private static final int LONGEST = 200;

        public Words {
            if (NameKey.of(Labels.checked(typed, LONGEST)).isEmpty()) {
                throw Node.fault("空白以外の文字が必要です。", "This needs some character that is not a space.")
                        .refusal();
            }
        }

        public String nameKey() {
            return NameKey.of(typed);
        }

        /** The ids that it may mean: as it was typed, in half width, and in capitals. */
        public List<String> ids() {
            String plain = Typed.plain(typed);
            return Stream.of(typed.strip(), plain, plain.toUpperCase(Locale.ROOT))
                    .distinct()
                    .toList();
        }

        public String supplyPoint() {
            return SupplyPoint.digitsOf(typed);
        }
    }

    public static ContractFilter read(Node query) {
        Field<Words> words = query.optional("q", value -> new Words(value.text()));
        Field<SupplyPoint> point = query.optional("supplyPoint", value -> SupplyPoint.parse(value.text()));
        Field<String> plan = query.optional("plan", value -> Labels.id(Typed.plain(value.text())));
        Field<ContractStatus> status = query.optional("status", Node.oneOf(ContractStatus.class));
        Field<Instant> changed = query.optional("changedSince", value -> moment(value.text()));
        return new ContractFilter(words.orNull(), point.orNull(), plan.orNull(), status.orNull(), changed.orNull());
    }

    /** Cut to the precision of storage, which would otherwise round it up, perhaps past a change. */
    private static Instant moment(String text) {
        try {
            OffsetDateTime time = OffsetDateTime.parse(Typed.plain(text));
            // Refuses a year that must be a slip.
            Dates.day(text, time.getYear(), time.getMonthValue(), time.getDayOfMonth());
            return time.toInstant().truncatedTo(ChronoUnit.MICROS);
        } catch (DateTimeParseException e) {
            throw Node.fault(
                            "{0} は日時ではありません。2024-12-10T03:00:00Z のように、時差を付けて書いてください。URL では + を %2B と書きます。",
                            "{0} is not a time. Write it with its offset, like 2024-12-10T03:00:00Z. In a URL, write + as %2B.",
                            Typed.quote(text))
                    .refusal();
        }
    }
}
