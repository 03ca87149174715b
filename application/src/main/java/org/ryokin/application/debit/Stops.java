package org.ryokin.application.debit;

import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.account.Accounts;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.account.WayToPay;
import org.ryokin.domain.debit.Omission.Reason;

/** Why nothing may be debited from some contracts, whatever they owe. */
final class Stops {
    private final Set<String> voidMandates;
    private final Set<String> correctionsWaiting = new HashSet<>();
    private final Set<String> payingOtherwise = new HashSet<>();

    Stops(DebitPorts ports, Collection<String> contracts) {
        voidMandates = ports.book().voidMandates(contracts);
        Accounts accounts = ports.accounts();
        if (accounts == null) {
            correctionsWaiting.addAll(ports.book().correctionsWaiting(contracts));
            return;
        }
        Map<String, Account> payers = accounts.ofContracts(contracts);
        payers.forEach((contract, account) -> {
            if (account.paysBy(true) != WayToPay.DEBIT) {
                payingOtherwise.add(contract);
            }
        });
        // A correction may give credit, which an account's other contracts can take.
        Collection<List<String>> byAccount = accounts.contractsOf(
                        payers.values().stream().map(Account::id).collect(toSet()))
                .values();
        Set<String> waiting = ports.book()
                .correctionsWaiting(byAccount.stream().flatMap(List::stream).toList());
        byAccount.stream().filter(ids -> !Collections.disjoint(waiting, ids)).forEach(correctionsWaiting::addAll);
    }

    @Nullable
    Reason on(String contract) {
        if (payingOtherwise.contains(contract)) {
            return Reason.PAYS_ANOTHER_WAY;
        }
        if (voidMandates.contains(contract)) {
            return Reason.MANDATE_VOID;
        }
        return correctionsWaiting.contains(contract) ? Reason.CORRECTION_WAITING : null;
    }

    /** For a debit that has been requested, given the mandate now in force. */
    @Nullable
    Reason on(Debit debit, DebitBook.@Nullable Held held) {
        if (debit.withdrawn()) {
            return Reason.WITHDRAWN;
        }
        if (held == null) {
            return Reason.MANDATE_ENDED;
        }
        return held.mandate().equals(debit.item().mandate()) ? on(debit.contractId()) : Reason.MANDATE_CHANGED;
    }
}
