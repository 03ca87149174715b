package org.ryokin.application.debit;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.account.Accounts;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.receivables.Payments;
import org.ryokin.application.receivables.Receivables;
import org.ryokin.application.settings.Settings;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.debit.DebitDay;
import org.ryokin.domain.debit.Omission;
import org.ryokin.domain.tariff.BusinessDays;

/** Makes debit requests, and takes in the bank's results. */
public final class Debits {
    private static final String COLLECTOR = "collector";

    private final DebitPorts ports;
    private final Settings settings;
    private final Tariffs tariffs;
    private final Transactions transactions;

    public Debits(
            DebitStore store,
            Receivables receivables,
            Payments payments,
            Settings settings,
            Tariffs tariffs,
            Transactions transactions,
            Audit audit) {
        this(store, receivables, payments, settings, tariffs, transactions, audit, null);
    }

    @Internal
    public Debits(
            DebitStore store,
            Receivables receivables,
            Payments payments,
            Settings settings,
            Tariffs tariffs,
            Transactions transactions,
            Audit audit,
            @Nullable Accounts accounts) {
        this.ports = new DebitPorts(store, receivables, payments, transactions, audit, accounts);
        this.settings = settings;
        this.tariffs = tariffs;
        this.transactions = transactions;
    }

    public Collector collector() {
        return settings.get(COLLECTOR, MandateCodec::readCollector)
                .orElseThrow(() -> Refusal.of(
                        ErrorCode.INVALID_SETTING,
                        "委託者（自社の口座）が未設定です。ryokin debit collector で設定してください。",
                        "The collector's own account is not set. Set it with 'ryokin debit collector'."));
    }

    public void set(Collector collector, Author author) {
        settings.put(COLLECTOR, collector.stored(), collector.document(), author);
    }

    @Internal
    public DebitHistory history() {
        return new DebitHistory(ports);
    }

    /** Asks for what is owed for a month on each contract that has a mandate, unless another open request does. */
    public DebitRequest request(YearMonth month, LocalDate day, Author author) {
        return request(new DebitOrder(month, day, false), author);
    }

    @Internal
    public DebitRequest request(DebitOrder order, Author author) {
        Collector collector = collectorFor(order);
        return transactions.call(() -> new RequestMaker(ports, order).make(collector, author));
    }

    /** A dry run, which lists at most so many debits and so many omissions. */
    @Internal
    public DebitPreview preview(DebitOrder order, int most) {
        collectorFor(order);
        return transactions.call(() -> new RequestMaker(ports, order).preview(most));
    }

    public DebitRequest get(long id) {
        return transactions.call(() -> ports.request(id));
    }

    public Page<DebitRequest> list(String after, int limit) {
        return transactions.call(() ->
                Page.of(limit, most -> ports.store().list(Page.number(after), most), DebitRequest::id));
    }

    public Page<DebitRequest.Item> items(long id, boolean failedOnly, String after, int limit) {
        Page<Debit> page = debitsOf(id, failedOnly, after, limit);
        return new Page<>(page.items().stream().map(Debit::item).toList(), page.next());
    }

    /** As {@link #items}, each with the debts that it asks for. */
    @Internal
    public Page<Debit> debitsOf(long id, boolean failedOnly, String after, int limit) {
        return transactions.call(() ->
                Page.of(limit, most -> ports.book().debits(get(id).id(), failedOnly, after, most), Debit::contractId));
    }

    /** What a request left out, when it was made or before its file was fetched. */
    @Internal
    public Page<Omission> leftOut(long id, String after, int limit) {
        String[] key = (after.isEmpty() ? " " : after).split(" ", 2);
        if (key.length != 2) {
            throw Page.badKey();
        }
        return transactions.call(() -> Page.of(
                limit,
                most -> ports.book().omissions(get(id).id(), key[1], key[0], most),
                one -> one.reason().code() + " " + one.contractId()));
    }

    /** What an open request has that should no longer be debited. The first fetch of its file takes that out. */
    @Internal
    public Page<Omission> warnings(long id, String after, int limit) {
        return transactions.call(() -> new FileCheck(ports).warnings(get(id), after, limit));
    }

    /**
     * An open request's file. It is checked against the ledger the first time, and is the same ever after. A closed one's
     * is withheld, since sending it again would debit twice.
     */
    public byte[] file(long id, DebitRequest.Format format) {
        return file(id, format, new Author("ryokin", "debit file fetched"));
    }

    /** As above, naming who fetches it. */
    @Internal
    public byte[] file(long id, DebitRequest.Format format, Author author) {
        byte[] file = transactions.call(() -> {
            ports.lockRequests();
            DebitRequest held = ports.openRequest(id);
            DebitRequest request = held.fetched() ? held : new FileCheck(ports).fix(held, author);
            if (request.items() == 0) {
                return new byte[0];
            }
            List<DebitRequest.Item> items = new ArrayList<>(request.items());
            ports.inBatches(id, batch -> batch.forEach(debit -> items.add(debit.item())));
            return format.write(request, items);
        });
        // Refused only now, so that the cancellation stands.
        if (file.length == 0 && get(id).items() == 0) {
            throw Refusal.of(
                    ErrorCode.NOTHING_TO_DEBIT,
                    "依頼 {0} には振替できるものが残っていないため、取り消しました。理由は除外の一覧にあります。",
                    "Nothing in request {0} can still be debited, so it has been cancelled. Its list of what was left out says why.",
                    id);
        }
        return file;
    }

    /** Withdraws a request that the bank will not carry out, so that its bills can go in another. */
    public DebitRequest cancel(long id, Author author) {
        return transactions.call(() -> new Withdrawals(ports).cancel(id, author));
    }

    /** Withdraws one contract's debit. Once the file has been fetched, the bank must be told as well. */
    @Internal
    public DebitRequest withdraw(long id, String contract, Author author) {
        return transactions.call(() -> new Withdrawals(ports).withdraw(id, contract, author));
    }

    /** Records what was collected as payments, and leaves the rest open. Each failure is a warning in the report. */
    public ImportReport settle(DebitRequest.Answer answer, boolean dryRun, Author author) {
        return settleAll(List.of(ResultGroup.whole(answer)), dryRun, author);
    }

    /** As {@link #settle}, for all the groups of a file or for none. */
    @Internal
    public ImportReport settleAll(List<ResultGroup> groups, boolean dryRun, Author author) {
        return settleAmong(request -> true, groups, dryRun, author);
    }

    /** As {@link #settleAll}, for a file that answers one request and would fit another too. */
    @Internal
    public ImportReport settleAs(long id, List<ResultGroup> groups, boolean dryRun, Author author) {
        long known = get(id).id();
        return settleAmong(request -> request.id() == known, groups, dryRun, author);
    }

    private ImportReport settleAmong(
            Predicate<DebitRequest> candidate, List<ResultGroup> groups, boolean dryRun, Author author) {
        return transactions.tentatively(
                () -> {
                    ports.lockRequests();
                    return new Settlement(ports, new ResultMatcher(ports, candidate).match(groups), author)
                            .take(dryRun);
                },
                ImportReport::isApplied);
    }

    private Collector collectorFor(DebitOrder order) {
        DebitDay.check(
                order.day(),
                order.month(),
                ports.audit().today(),
                BusinessDays.ofBanks(tariffs.current().catalog()));
        return collector();
    }
}
