package org.ryokin.domain.contract;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;

/**
 * What a change of negotiated rates does that its author may not expect. Equal stages merge, so a change from an early
 * day can run on through what was once a later agreement.
 */
@Internal
public final class RateWarnings {
    private final Contract before;
    private final Contract after;

    private RateWarnings(Contract before, Contract after) {
        this.before = before;
        this.after = after;
    }

    /** Nothing for a change that names no rates. */
    public static List<Problem> of(Change change, Contract before, Contract after) {
        RateWarnings warnings = new RateWarnings(before, after);
        if (change instanceof Change.OfRates rates) {
            return warnings.from(rates.on(), rates.withdrawn());
        }
        return change instanceof Change.OfStandby standby ? warnings.from(standby.on(), Set.of()) : List.of();
    }

    private List<Problem> from(LocalDate on, Set<String> withdrawn) {
        List<Problem> warnings = new ArrayList<>();
        for (String id : new TreeSet<>(withdrawn)) {
            if (rate(before, id, on) == null) {
                warnings.add(Problem.of(
                                ErrorCode.RATE_NOT_NEGOTIATED,
                                "{1} の時点で {0} は個別単価ではないため、取りやめるものがありません。単価の ID と日付を確認してください。",
                                "The rate {0} is not negotiated on {1}, so there is nothing to withdraw. Check the id and the day.",
                                id,
                                on)
                        .with("rate", id));
            }
        }
        LocalDate next = nextPeriod(on);
        LocalDate end = before.endOf(before.stages().size() - 1);
        NavigableSet<LocalDate> days = new TreeSet<>();
        Stream.concat(
                        Stream.of(next),
                        Stream.concat(before.stages().stream(), after.stages().stream())
                                .map(Stage::from))
                .filter(day -> !day.isBefore(next) && day.isBefore(end))
                .forEach(days::add);
        before.stageOn(on).terms().rates().forEach((id, old) -> {
            if (!days.isEmpty() && isLost(id, old, next)) {
                warnings.add(replaced(
                        id,
                        old,
                        next,
                        days.stream().filter(day -> !isLost(id, old, day)).findFirst()));
            }
        });
        return warnings;
    }

    private Problem replaced(String id, Money old, LocalDate from, Optional<LocalDate> until) {
        Text reach = until.map(day -> Text.of("{0} まで", "through {0}", day.minusDays(1)))
                .orElse(new Text("契約の終了まで", "until the contract ends"));
        Text then = until.map(day -> Text.of("その後、{0} からの単価も確認してください。", " Then check the rate from {0}.", day))
                .orElse(Text.of(""));
        return Problem.of(
                        ErrorCode.RATE_REPLACED,
                        "この変更は翌月分以降にも及び、個別単価 {0}（{1} 円）は {2} から {3}適用されなくなります。意図と違う場合は、{2} から {0}={1} を設定し直してください。{4}",
                        "This change reaches past its first bill month: the negotiated rate {0} of {1} yen no longer holds from {2} {3}. To restore it, set {0}={1} from {2}.{4}",
                        id,
                        old.yen(),
                        from,
                        reach,
                        then)
                .with("rate", id)
                .with("day", from);
    }

    private boolean isLost(String id, Money old, LocalDate day) {
        return old.equals(rate(before, id, day)) && !old.equals(rate(after, id, day));
    }

    /** The first day of the next bill month. Where its reading date is not known yet, a month is assumed. */
    private LocalDate nextPeriod(LocalDate day) {
        return IntStream.rangeClosed(-1, 2)
                .mapToObj(YearMonth.from(day)::plusMonths)
                .flatMap(month -> before.readingDateFor(month).stream())
                .filter(day::isBefore)
                .findFirst()
                .orElse(day.plusMonths(1));
    }

    private static @Nullable Money rate(Contract contract, String id, LocalDate day) {
        return contract.stageOn(day).terms().rates().get(id);
    }
}
