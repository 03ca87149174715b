package org.ryokin.application.debit;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.receivables.Payment;
import org.ryokin.application.receivables.Payments;
import org.ryokin.application.receivables.Receivables;
import org.ryokin.application.settings.Settings;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.storage.WriteLocks;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.receivables.BankAccount;
import org.ryokin.domain.receivables.DebitPolicy;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.tariff.BusinessDays;

/** Makes debit requests, and takes in the bank's results. */
public final class Debits {
    private static final int MAX_ITEMS = 999_999;
    private static final int AT_ONCE = 1_000;
    private static final String COLLECTOR = "collector";

    private final DebitStore store;
    private final Receivables receivables;
    private final Payments payments;
    private final Settings settings;
    private final Tariffs tariffs;
    private final Transactions transactions;
    private final Audit audit;

    public Debits(
            DebitStore store,
            Receivables receivables,
            Payments payments,
            Settings settings,
            Tariffs tariffs,
            Transactions transactions,
            Audit audit) {
        this.store = store;
        this.receivables = receivables;
        this.payments = payments;
        this.settings = settings;
        this.tariffs = tariffs;
        this.transactions = transactions;
        this.audit = audit;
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

    /** Asks for what is left of each of a month's bills that has a mandate, and is in no open request. */
    public DebitRequest request(YearMonth month, LocalDate day, Author author) {
        requireBankDay(day);
        Collector collector = collector();
        return transactions.call(() -> {
            audit.locks().lock(WriteLocks.Shared.DEBIT_REQUESTS);
            List<DebitRequest.Item> items = new ArrayList<>();
            for (String after = ""; after != null; ) {
                Page<Ledger.Month> page = receivables.list(month, after, AT_ONCE);
                items.addAll(debits(month, page.items()));
                after = page.next();
            }
            if (items.isEmpty() || items.size() > MAX_ITEMS) {
                throw Refusal.of(
                        items.isEmpty() ? ErrorCode.NOTHING_TO_DEBIT : ErrorCode.LIMIT_EXCEEDED,
                        "{0}分で、口座の登録があり、未収で、依頼中でない請求は {1} 件です。1つの依頼は 1〜{2} 件です。",
                        "{1} bills for {0} have a mandate, are unpaid, and are in no open request. A request holds from 1 to {2}.",
                        month,
                        items.size(),
                        MAX_ITEMS);
            }
            String fingerprint = DebitRequest.fingerprint(
                    collector.code(), MonthDay.from(day), items.stream().map(DebitRequest.Item::key));
            store.find(fingerprint).ifPresent(same -> {
                throw Refusal.of(
                        ErrorCode.INVALID_DEBIT,
                        "依頼 {0} と同じファイルになり、結果を見分けられません。別の振替日にしてください。",
                        "The file would be the same as request {0}'s, and their results could not be told apart. Choose another day.",
                        same.id());
            });
            long id = store.add(
                    new DebitRequest(
                            0,
                            month,
                            day,
                            collector,
                            fingerprint,
                            DebitRequest.Status.OPEN,
                            items.size(),
                            items.stream().mapToLong(DebitRequest.Item::amount).sum()),
                    items);
            return recorded("debit.requested", id, author);
        });
    }

    public DebitRequest get(long id) {
        return transactions
                .call(() -> store.find(id))
                .orElseThrow(() ->
                        Refusal.of(ErrorCode.NOT_FOUND, "振替依頼 {0} はありません。", "There is no debit request {0}.", id));
    }

    public Page<DebitRequest> list(String after, int limit) {
        return transactions.call(() -> Page.of(limit, most -> store.list(Page.number(after), most), DebitRequest::id));
    }

    public Page<DebitRequest.Item> items(long id, boolean failedOnly, String after, int limit) {
        return transactions.call(() -> Page.of(
                limit,
                most -> store.items(get(id).id(), failedOnly, after, most),
                item -> item.mandate().contractId()));
    }

    /** An open request's file. A closed one's is withheld, since sending it again would debit twice. */
    public byte[] file(long id, DebitRequest.Format format) {
        return transactions.call(() -> format.write(requireOpen(id), store.items(id, false, "", MAX_ITEMS)));
    }

    /** Withdraws a request that the bank will not carry out, so that its bills can go in another. */
    public DebitRequest cancel(long id, Author author) {
        return transactions.call(() -> {
            audit.locks().lock(WriteLocks.Shared.DEBIT_REQUESTS);
            requireOpen(id);
            store.close(
                    id,
                    DebitRequest.Status.CANCELLED,
                    Map.of(
                            DebitRequest.Result.STOPPED_BY_COLLECTOR,
                            store.items(id, false, "", MAX_ITEMS).stream()
                                    .map(item -> item.mandate().contractId())
                                    .toList()));
            return recorded("debit.cancelled", id, author);
        });
    }

    /** Records what was collected as payments, and leaves the rest open. Each failure is a warning in the report. */
    public ImportReport settle(DebitRequest.Answer answer, boolean dryRun, Author author) {
        return settleAll(List.of(ResultGroup.whole(answer)), dryRun, author);
    }

    /** As {@link #settle}, for all the groups of a file or for none. */
    @Internal
    public ImportReport settleAll(List<ResultGroup> groups, boolean dryRun, Author author) {
        return transactions.tentatively(
                () -> {
                    List<Payment> collected = new ArrayList<>();
                    List<Problem> failures = new ArrayList<>();
                    audit.locks().lock(WriteLocks.Shared.DEBIT_REQUESTS);
                    new ResultMatcher(store)
                            .match(groups)
                            .forEach((request, group) -> close(request, group, collected, failures, author));
                    ImportReport report = payments.record(
                            (sink, faults) -> collected.forEach(payment -> sink.accept(payment, faults::fault)),
                            new ImportMode(dryRun, false),
                            author);
                    report.add(ImportReport.Count.DEBITS_FAILED, failures.size());
                    failures.forEach(report::warn);
                    return report;
                },
                ImportReport::isApplied);
    }

    private void close(
            DebitRequest request, ResultGroup group, List<Payment> collected, List<Problem> failures, Author author) {
        Map<DebitRequest.Result, List<String>> results = new EnumMap<>(DebitRequest.Result.class);
        List<DebitRequest.Item> failed = new ArrayList<>();
        for (DebitRequest.Item item : store.items(request.id(), false, "", MAX_ITEMS)) {
            String contract = item.mandate().contractId();
            DebitRequest.Result result = group.resultOf(item);
            if (item.result() != null && item.result() != result) {
                throw Refusal.of(
                        ErrorCode.INVALID_DEBIT,
                        "依頼 {0} の契約 {1} には別の結果が登録済みです。入金の取消か登録で直してください。",
                        "Request {0} already has another result for contract {1}. Mend it by reversing or recording a payment.",
                        request.id(),
                        Typed.quote(contract));
            }
            results.computeIfAbsent(result, key -> new ArrayList<>()).add(contract);
            if (result == DebitRequest.Result.COLLECTED) {
                collected.add(new Payment(
                        contract,
                        request.month(),
                        request.debitDate(),
                        item.amount(),
                        "debit-request-" + request.id()));
            } else {
                if (request.status() == DebitRequest.Status.OPEN) {
                    failed.add(
                            new DebitRequest.Item(item.mandate(), item.bill(), item.amount(), item.newCode(), result));
                }
                failures.add(Problem.of(
                                ErrorCode.DEBIT_FAILED,
                                "契約 {0} の {1} 円は振替できませんでした: {2}。",
                                "{1} yen was not collected on contract {0}: {2}.",
                                Typed.quote(contract),
                                item.amount(),
                                result.text())
                        .with("result", result.code()));
            }
        }
        if (request.status() == DebitRequest.Status.OPEN) {
            store.close(request.id(), DebitRequest.Status.SETTLED, results);
            audit.recordAll(failed, item -> DebitEvents.failed(request, item, author));
            recorded("debit.settled", request.id(), author);
        }
    }

    private List<DebitRequest.Item> debits(YearMonth month, List<Ledger.Month> bills) {
        List<String> contracts =
                bills.stream().map(one -> one.bill().contractId()).toList();
        Map<String, Mandate> mandates = store.mandates(contracts);
        Set<String> busy = store.beingDebited(contracts, month);
        Map<String, BankAccount> last = store.lastCollected(contracts);
        List<DebitRequest.Item> items = new ArrayList<>();
        for (Ledger.Month one : bills) {
            String contract = one.bill().contractId();
            Mandate mandate = mandates.get(contract);
            DebitPolicy.of(one, mandate == null ? null : mandate.account(), last.get(contract), busy.contains(contract))
                    .ifPresent(debit -> items.add(new DebitRequest.Item(
                            requireNonNull(mandate), one.bill().number(), debit.yen(), debit.newCode(), null)));
        }
        return items;
    }

    private void requireBankDay(LocalDate day) {
        if (!BusinessDays.ofBanks(tariffs.current().catalog()).isBusinessDay(day)) {
            throw Refusal.of(
                    ErrorCode.INVALID_DEBIT,
                    "{0} は銀行の休日です。営業日を指定してください。",
                    "Banks are closed on {0}. Choose a business day.",
                    day);
        }
    }

    private DebitRequest requireOpen(long id) {
        DebitRequest request = get(id);
        if (request.status() != DebitRequest.Status.OPEN) {
            throw Refusal.of(
                    ErrorCode.INVALID_DEBIT,
                    "依頼 {0} は終了しています（{1}）。",
                    "Request {0} is already {1}.",
                    id,
                    request.status().code());
        }
        return request;
    }

    /** Records what has become of a request, and gives it as it now stands. */
    private DebitRequest recorded(String action, long id, Author author) {
        DebitRequest request = get(id);
        audit.record(DebitEvents.of(action, request, author));
        return request;
    }
}
