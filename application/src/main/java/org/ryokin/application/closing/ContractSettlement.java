package org.ryokin.application.closing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.ryokin.application.account.Settlement;
import org.ryokin.application.billing.MonthState;
import org.ryokin.application.billing.MonthStore;
import org.ryokin.application.contract.ContractStore;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.receivables.Receivables;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.receivables.Ledger;

/** Judges whether contracts are done with, from their bills and ledgers. */
@Internal
public record ContractSettlement(ContractStore contracts, MonthStore months, Receivables receivables)
        implements Settlement {

    /** A reading date falls within this many months of its bill month. */
    private static final int READING_DRIFT_MONTHS = 2;

    @Override
    public List<Text> obstacles(Collection<String> ids, LocalDate today) {
        Map<String, List<MonthState>> states =
                months.states(ids, YearMonth.of(1, 1)).stream().collect(groupingBy(MonthState::contractId));
        Map<String, Ledger> loaded = receivables.ledgers(List.copyOf(ids));
        List<Text> found = new ArrayList<>();
        for (StoredContract stored : contracts.find(ids)) {
            Contract contract = stored.contract();
            String id = Typed.quote(contract.id());
            LocalDate end = contract.supply().end();
            if (end == null || (end.isAfter(today) && !contract.isWithdrawn())) {
                found.add(Text.of("契約 {0} は終了していません。", "Contract {0} has not ended.", id));
            } else {
                unbilled(contract, end, states.getOrDefault(contract.id(), List.of()))
                        .ifPresent(found::add);
            }
            long balance = requireNonNull(loaded.get(contract.id())).balance();
            if (balance > 0) {
                found.add(Text.of("契約 {0} に未収金が {1} 円あります。", "Contract {0} still owes {1} yen.", id, balance));
            } else if (balance < 0) {
                found.add(Text.of(
                        "契約 {0} に預り金が {1} 円あります。先に返金してください。",
                        "Contract {0} has {1} yen of credit. Refund it first.", id, -balance));
            }
        }
        return found;
    }

    private static Optional<Text> unbilled(Contract contract, LocalDate end, List<MonthState> states) {
        Set<YearMonth> waiting = new TreeSet<>();
        Set<YearMonth> billed = new HashSet<>();
        for (MonthState state : states) {
            if (state.stale() || state.pending() != null) {
                waiting.add(state.month());
            } else if (state.live() != null && state.live().supplied() != null) {
                billed.add(state.month());
            }
        }
        try {
            // Another system may have billed the months before the first bill here, but the last month needs one.
            YearMonth earliest = YearMonth.from(contract.start()).minusMonths(READING_DRIFT_MONTHS);
            YearMonth first = billed.isEmpty() ? earliest : Collections.min(billed);
            for (YearMonth month = YearMonth.from(end).plusMonths(READING_DRIFT_MONTHS);
                    !month.isBefore(first);
                    month = month.minusMonths(1)) {
                if (!billed.contains(month) && contract.suppliedIn(month).isPresent()) {
                    waiting.add(month);
                    if (billed.isEmpty()) {
                        break;
                    }
                }
            }
        } catch (Refusal noReadingDate) {
            return Optional.of(
                    Text.of("契約 {0}: {1}", "Contract {0}: {1}", Typed.quote(contract.id()), noReadingDate.text()));
        }
        return waiting.isEmpty()
                ? Optional.empty()
                : Optional.of(Text.of(
                        "契約 {0} の {1}分は、請求または見直しが済んでいません。請求処理を実行してください。他のシステムで請求済みなら firstBillMonth を設定してください。",
                        "Contract {0} is still to be billed or checked again for {1}. Run billing, or set firstBillMonth if another system billed it.",
                        Typed.quote(contract.id()),
                        waiting));
    }
}
