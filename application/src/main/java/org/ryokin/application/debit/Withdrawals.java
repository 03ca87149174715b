package org.ryokin.application.debit;

import java.util.List;
import org.ryokin.application.audit.Author;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.debit.Omission;

/** Stops a request, or one of its debits, inside a transaction. Their debts can then go in another request. */
final class Withdrawals {
    private final DebitPorts ports;

    Withdrawals(DebitPorts ports) {
        this.ports = ports;
    }

    DebitRequest cancel(long id, Author author) {
        ports.lockRequests();
        DebitRequest request = ports.openRequest(id);
        ports.inBatches(id, batch -> {
            List<String> contracts = DebitPorts.contractsOf(batch);
            ports.book().withdraw(id, contracts);
            ports.followInterest(contracts, author);
        });
        return ports.save(DebitEvents.CANCELLED, request.as(DebitRequest.Status.CANCELLED), author);
    }

    /** A debit leaves a request whose file has not been fetched. Otherwise it stays in the file, and is marked. */
    DebitRequest withdraw(long id, String contract, Author author) {
        ports.lockRequests();
        DebitRequest request = ports.openRequest(id);
        Debit debit = ports.book().debit(id, contract).orElse(null);
        if (debit == null && !isLeftOut(id, contract)) {
            throw Refusal.of(
                    ErrorCode.NOT_FOUND,
                    "依頼 {0} に契約 {1} の振替はありません。",
                    "Request {0} has no debit for contract {1}.",
                    id,
                    Typed.quote(contract));
        }
        if (debit == null || debit.withdrawn()) {
            return request;
        }
        ports.audit().record(DebitEvents.withdrawn(debit, author));
        if (request.fetched()) {
            ports.book().withdraw(id, List.of(contract));
        } else {
            ports.book().remove(id, List.of(contract));
            ports.book().omit(id, List.of(new Omission(contract, Omission.Reason.WITHDRAWN, debit.yen())));
        }
        ports.followInterest(List.of(contract), author);
        return request.fetched() ? request : recount(request, author);
    }

    private boolean isLeftOut(long id, String contract) {
        return ports.book().omissions(id, contract, "", 1).stream()
                .anyMatch(one -> one.contractId().equals(contract));
    }

    private DebitRequest recount(DebitRequest request, Author author) {
        RequestTotals totals = new RequestTotals();
        ports.inBatches(request.id(), batch -> batch.forEach(totals::add));
        DebitRequest rest = totals.on(request, ports.book());
        if (rest.items() == 0) {
            return ports.save(DebitEvents.CANCELLED, rest, author);
        }
        ports.book().update(rest);
        return rest;
    }
}
