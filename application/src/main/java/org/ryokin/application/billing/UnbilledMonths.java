package org.ryokin.application.billing;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.Contracts;
import org.ryokin.domain.billing.DuePolicy;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Contract;

/**
 * Lists the months that a new or corrected contract has supply in, but whose run has already gone by. They are not
 * issued unasked, since another system may have billed them; they wait on the pending list.
 */
public final class UnbilledMonths implements Contracts.Watcher {
    private static final Text MISSED = new Text(
            "この月の請求処理の後に、供給が登録されました。この月の請求処理をもう一度実行してください。",
            "Supply in this month was recorded after its run. Run the month again.");

    private final RunStore runs;
    private final MonthStore months;

    private final Consumer<AuditDraft> log;

    public UnbilledMonths(RunStore runs, MonthStore months) {
        this(runs, months, entry -> {});
    }

    @Internal
    public UnbilledMonths(RunStore runs, MonthStore months, Consumer<AuditDraft> log) {
        this.log = log;
        this.runs = runs;
        this.months = months;
    }

    @Override
    public void saved(@Nullable Contract before, Contract after, Instant at) {
        list(before, after, at);
    }

    @Override
    @Internal
    public void saved(@Nullable Contract before, Contract after, Instant at, Author author) {
        list(before, after, at)
                .forEach(state -> BillEvents.ofPending(MonthState.blank(after.id(), state.month()), state, author)
                        .ifPresent(log));
    }

    private List<MonthState> list(@Nullable Contract before, Contract after, Instant at) {
        LocalDate today = LocalDate.ofInstant(at, Dates.JST);
        Set<YearMonth> missed = new TreeSet<>();
        for (RunScope scope : runs.scopesRun()) {
            scope.months().stream()
                    .filter(month -> scope.includes(after, month)
                            && DuePolicy.hasEnded(after, month, today)
                            && (before == null || !DuePolicy.hasEnded(before, month, today)))
                    .forEach(missed::add);
        }
        if (missed.isEmpty()) {
            return List.of();
        }
        months.states(List.of(after.id()), Collections.min(missed)).forEach(state -> missed.remove(state.month()));
        MonthState.Pending pending = new MonthState.Pending(ErrorCode.NOT_BILLED, MISSED, null, at);
        List<MonthState> listed = missed.stream()
                .map(month -> new MonthState(after.id(), month, null, null, false, pending))
                .toList();
        months.save(listed);
        return listed;
    }

    @Override
    @Internal
    public List<YearMonth> billedBefore(String contract, YearMonth month) {
        return months.states(List.of(contract), YearMonth.of(1, 1)).stream()
                .filter(state ->
                        state.billed() == DuePolicy.Billed.LIVE && state.month().isBefore(month))
                .map(MonthState::month)
                .sorted()
                .toList();
    }
}
