package org.ryokin.application.billing;

import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.document.Tree;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** Issues the bills that were held for a person to look at. */
public final class Releases {
    private final BillingPorts ports;

    public Releases(BillingPorts ports) {
        this.ports = ports;
    }

    /**
     * Issues a held bill. It is worked out again first, and is issued only at the total that a person has seen.
     *
     * @param seen that total; null means the one on the pending list
     */
    public IssuedBill release(String contractId, YearMonth month, @Nullable Long seen, Author author) {
        Tariffs.Snapshot tariffs = new Publisher(ports).reloadTariffs();

        BillingPass pass = new BillingPass(ports, tariffs);
        return ports.transactions().call(() -> {
            List<StoredContract> locked =
                    ports.contracts().lock(ports.invoicer().invoicedWith(contractId));
            StoredContract contract = ContractBilling.among(locked, contractId);
            ports.history().publish(tariffs, false, author);
            Supplier<Refusal> notHeld = () -> Refusal.of(
                    ErrorCode.NOT_HELD,
                    "契約 {0} の{1}分に保留中の請求はありません。",
                    "Contract {0} has no held bill for {1}.",
                    Typed.quote(contractId),
                    month);
            long held = ports.months().states(List.of(contractId), month).stream()
                    .filter(state -> state.month().equals(month))
                    .flatMap(state -> Optional.ofNullable(state.pending()).map(MonthState.Pending::heldTotal).stream())
                    .findFirst()
                    .orElseThrow(notHeld);
            Predicate<MonthDecision> ours =
                    decision -> decision.before().month().equals(month);
            List<MonthDecision> decisions = pass.assess(List.of(contract), RunScope.of(month), ours);
            MonthDecision decision = decisions.stream().filter(ours).findFirst().orElseThrow(notHeld);
            Refusal.ifAny(Stream.ofNullable(decision.problem()).toList());
            if (!decision.issues()) {
                throw notHeld.get();
            }
            if (decision.total() != Objects.requireNonNullElse(seen, held)) {
                throw Problem.of(
                                ErrorCode.IMPLAUSIBLE_BILL,
                                "請求額は現在 {0} 円で、確認された額と違うため発行しませんでした。この額でよければ total に指定してください。",
                                "The bill now comes to {0} yen, not the total that was seen, so it was not issued. If that is right, give it as the total.",
                                decision.total())
                        .with("total", decision.total())
                        .refusal();
            }
            IssuedBill issued = pass.carryOut(decisions, null, author).stream()
                    .filter(bill -> bill.bill().month().equals(month))
                    .findFirst()
                    .orElseThrow();
            ports.audit()
                    .record(
                            author,
                            "bill.released",
                            "contract:" + contractId,
                            Tree.of("bill", issued.bill().number()).and("billMonth", month));
            ports.invoicer().complete(locked, author);
            return issued;
        });
    }
}
