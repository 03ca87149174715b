package org.ryokin.application.debit;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Tree;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.debit.Ask;
import org.ryokin.domain.debit.DebitPolicy;
import org.ryokin.domain.receivables.Due;
import org.ryokin.domain.receivables.Ledger;

/** Reads contracts' debits, across requests. */
@Internal
public final class DebitHistory {
    private final DebitPorts ports;

    /**
     * A debit that failed, and how much of it is still unpaid.
     *
     * @param retry a debit under way that asks for some of that again
     */
    public record Failure(
            Debit debit, long unpaid, @Nullable Debit retry) {
        public Tree document(Language language) {
            return debit.document(language)
                    .and("unpaid", unpaid)
                    .and("retryRequest", retry == null ? null : retry.request())
                    .and("retryDate", retry == null ? null : retry.day());
        }
    }

    DebitHistory(DebitPorts ports) {
        this.ports = ports;
    }

    /**
     * The last due date of the debts of no month for which a debit has failed. It is null where none has, or where nothing is
     * owed on a sundry invoice. Call it in a transaction.
     */
    public static @Nullable LocalDate othersFailedBy(DebitBook book, String contract, Ledger ledger) {
        if (ledger.dues().stream().noneMatch(Due::isSundry)) {
            return null;
        }
        return book.history(contract, Long.MAX_VALUE, Integer.MAX_VALUE).stream()
                .filter(Debit::hasFailed)
                .flatMap(debit -> Stream.ofNullable(debit.ask().othersDueBy()))
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    /** By contract, the debits that have no result, earliest day first. Contracts with none are left out. */
    public Map<String, List<Debit>> underWay(Collection<String> contracts) {
        return ports.transactions().call(() -> ports.book().underWay(contracts));
    }

    /** A contract's debits, newest first. */
    public Page<Debit> of(String contract, String after, int limit) {
        long before = after.isEmpty() ? Long.MAX_VALUE : Page.number(after);
        return ports.transactions()
                .call(() -> Page.of(limit, most -> ports.book().history(contract, before, most), Debit::request));
    }

    /** Failed debits that are still unpaid, oldest first. Of several tries for the same debts, the last is given. */
    public Page<Failure> unpaidFailures(String after, int limit) {
        String[] key = (after.isEmpty() ? "0 " : after).split(" ", 2);
        if (key.length != 2) {
            throw Page.badKey();
        }
        return ports.transactions()
                .call(() -> Page.of(
                        limit,
                        most -> unpaidFailures(Page.number(key[0]), key[1], most),
                        failure -> failure.debit.request() + " " + failure.debit.contractId()));
    }

    private List<Failure> unpaidFailures(long afterRequest, String afterContract, int most) {
        List<Failure> found = new ArrayList<>();
        List<Debit> batch = ports.book().failures(afterRequest, afterContract, most);
        while (!batch.isEmpty()) {
            found.addAll(unpaid(batch));
            Debit last = batch.get(batch.size() - 1);
            batch = found.size() >= most
                    ? List.of()
                    : ports.book().failures(last.request(), last.contractId(), DebitPorts.AT_ONCE);
        }
        return found.subList(0, Math.min(most, found.size()));
    }

    private List<Failure> unpaid(List<Debit> failed) {
        List<String> contracts = DebitPorts.contractsOf(failed);
        Map<String, Ledger> ledgers = ports.receivables().ledgers(contracts);
        Map<String, List<Debit>> underWay = ports.book().underWay(contracts);
        List<Failure> unpaid = new ArrayList<>();
        for (Debit debit : failed) {
            Ask owed = DebitPolicy.stillOwed(debit.ask(), requireNonNull(ledgers.get(debit.contractId())));
            if (!owed.isEmpty()) {
                unpaid.add(new Failure(
                        debit,
                        owed.yen(),
                        underWay.getOrDefault(debit.contractId(), List.of()).stream()
                                .filter(other -> other.ask().overlaps(owed))
                                .findFirst()
                                .orElse(null)));
            }
        }
        return unpaid;
    }
}
