package org.ryokin.application.debit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ryokin.application.audit.Author;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.debit.DebitPolicy;
import org.ryokin.domain.debit.Omission;
import org.ryokin.domain.receivables.Ledger;

/** Holds a request's debits to the ledger, inside a transaction. */
final class FileCheck {
    private final DebitPorts ports;

    /** {@code mandateRow} is that of the mandate now in force, which may have been set again with the same details. */
    private record Checked(Debit debit, DebitPolicy.Decision decision, long mandateRow) {
        List<Omission> omissions() {
            return decision.omissions(debit.contractId());
        }
    }

    FileCheck(DebitPorts ports) {
        this.ports = ports;
    }

    /** Drops or lowers what should no longer be debited, and fixes the file. If nothing is left, the request is cancelled. */
    DebitRequest fix(DebitRequest request, Author author) {
        RequestTotals totals = new RequestTotals();
        ports.inBatches(request.id(), batch -> {
            List<String> changed = new ArrayList<>();
            List<Debit> rewritten = new ArrayList<>();
            List<Omission> leftOut = new ArrayList<>();
            for (Checked one : check(batch)) {
                Debit kept = one.debit.asking(one.decision.ask(), one.mandateRow);
                if (kept.yen() > 0) {
                    totals.add(kept);
                }
                if (!one.decision.leftOut().isEmpty() || one.mandateRow != one.debit.mandateRow()) {
                    changed.add(kept.contractId());
                    one.omissions().stream().filter(less -> less.yen() > 0).forEach(leftOut::add);
                    if (kept.yen() > 0) {
                        rewritten.add(kept);
                    }
                }
            }
            ports.book().remove(request.id(), changed);
            ports.book().add(rewritten);
            ports.book().omit(request.id(), leftOut);
            ports.followInterest(changed, author);
        });
        DebitRequest checked = totals.on(request, ports.book());
        return checked.items() == 0
                ? ports.save(DebitEvents.CANCELLED, checked, author)
                : ports.save(DebitEvents.FETCHED, checked.asFetched(), author);
    }

    /** What has changed under an open request's debits. A closed one has no warnings. */
    Page<Omission> warnings(DebitRequest request, String after, int limit) {
        return Page.of(
                limit,
                most -> request.status() == DebitRequest.Status.OPEN ? warnings(request.id(), after, most) : List.of(),
                Omission::contractId);
    }

    private List<Omission> warnings(long request, String after, int most) {
        List<Omission> found = new ArrayList<>();
        List<Debit> batch = ports.book().debits(request, false, after, DebitPorts.AT_ONCE);
        while (!batch.isEmpty()) {
            check(batch).forEach(one -> found.addAll(one.omissions()));
            batch = found.size() >= most
                    ? List.of()
                    : ports.book()
                            .debits(request, false, batch.get(batch.size() - 1).contractId(), DebitPorts.AT_ONCE);
        }
        return found.subList(0, Math.min(most, found.size()));
    }

    private List<Checked> check(List<Debit> debits) {
        List<String> contracts = DebitPorts.contractsOf(debits);
        Map<String, Ledger> ledgers = ports.receivables().ledgers(contracts);
        Map<String, DebitBook.Held> held = ports.book().held(contracts);
        Stops stops = new Stops(ports, contracts);
        List<Checked> checked = new ArrayList<>();
        for (Debit debit : debits) {
            DebitBook.Held mandate = held.get(debit.contractId());
            Ledger ledger = requireNonNull(ledgers.get(debit.contractId()));
            checked.add(new Checked(
                    debit,
                    DebitPolicy.recheck(debit.ask(), ledger, stops.on(debit, mandate)),
                    mandate == null ? debit.mandateRow() : mandate.row()));
        }
        return checked;
    }
}
