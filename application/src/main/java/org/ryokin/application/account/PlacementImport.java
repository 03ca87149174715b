package org.ryokin.application.account;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.ContractAccounts;
import org.ryokin.application.contract.ContractStore;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.account.Placement;
import org.ryokin.domain.account.PlacementOrder;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Contract;

/** Puts the contracts of one file in their accounts. Accounts that are not yet known are opened once all have been placed. */
final class PlacementImport implements ContractAccounts.Load {
    private static final int AT_ONCE = 2_000;

    private final AccountWriter writer;
    private final MoveWatcher watcher;
    private final String source;
    private final ImportReport report;
    private final Author author;
    private final ContractStore contracts;
    private final List<String> hashes = new ArrayList<>();
    private final Map<String, String> formerAccounts = new HashMap<>();
    private long placed;

    /** The stored accounts that the batch at hand would make its own. */
    private Map<String, Account> namesakes = Map.of();

    PlacementImport(AccountWriter writer, MoveWatcher watcher, String source, ImportReport report, Author author) {
        this.watcher = watcher;
        this.writer = writer;
        this.source = source;
        this.report = report;
        this.author = author;
        this.contracts = writer.restatements.store();
    }

    @Override
    public Map<String, Problem> refusals(List<Contract> fresh, Map<String, PlacementOrder> orders) {
        List<Contract> own =
                fresh.stream().filter(one -> first(one, orders).isOwn()).toList();
        namesakes = writer.store.find(own.stream().map(Contract::id).toList());
        Map<String, Problem> refused = new HashMap<>();
        for (Contract contract : own) {
            Optional.ofNullable(namesakes.get(contract.id()))
                    .flatMap(account -> Placements.clash(contract, account))
                    .ifPresent(problem -> refused.put(contract.id(), problem));
        }
        return refused;
    }

    @Override
    public void added(List<Contract> fresh, Map<String, PlacementOrder> orders) {
        place(fresh.stream()
                .map(contract -> first(contract, orders))
                .filter(placement -> !placement.equals(Placement.own(placement.contractId())))
                .map(placement -> new PlacementRevision(placement, 1, false))
                .toList());
        if (!namesakes.isEmpty()) {
            writer.renameContracts(namesakes.values(), author);
        }
    }

    @Override
    public Map<String, Problem> held(Map<String, PlacementOrder> orders) {
        writer.audit.locks().lockContracts(orders.keySet());
        Map<String, List<PlacementRevision>> histories = writer.store.book().placementHistory(orders.keySet()).stream()
                .collect(groupingBy(one -> one.placement().contractId()));
        Map<String, Placement> moves = new HashMap<>();
        orders.forEach((id, order) ->
                move(id, order, histories.getOrDefault(id, List.of())).ifPresent(next -> moves.put(id, next)));

        Map<String, Account> own = writer.store.find(moves.values().stream()
                .filter(Placement::isOwn)
                .map(Placement::contractId)
                .toList());
        Map<String, Problem> refused = new HashMap<>();
        Map<String, String> names = new HashMap<>();
        for (StoredContract stored : contracts.find(own.keySet())) {
            Account account = requireNonNull(own.get(stored.contract().id()));
            names.put(account.id(), account.names().latest());
            Placements.clash(stored.contract(), account).ifPresent(problem -> refused.put(account.id(), problem));
        }
        moves.keySet().removeAll(refused.keySet());
        moves.forEach((id, next) -> {
            List<PlacementRevision> history = histories.getOrDefault(id, List.of());
            String former = history.isEmpty()
                    ? id
                    : history.get(history.size() - 1).placement().accountId();
            if (!former.equals(next.accountId())) {
                formerAccounts.put(id, former);
            }
        });
        place(writer.restatements.restate(moves.keySet(), names, author).stream()
                .map(stored -> new PlacementRevision(
                        requireNonNull(moves.get(stored.contract().id())), stored.revision(), false))
                .toList());
        if (!moves.isEmpty()) {
            report.add(ImportReport.Count.CONTRACTS_PLACED, moves.size());
            report.add(ImportReport.Count.CONTRACTS_UNCHANGED, -moves.size());
        }
        return refused;
    }

    @Override
    public void finish() {
        if (placed == 0) {
            return;
        }
        List<String> opened = new ArrayList<>();
        long count = 0;
        for (List<String> ids = writer.store.book().unopened("", AT_ONCE);
                !ids.isEmpty();
                ids = writer.store.book().unopened(ids.get(ids.size() - 1), AT_ONCE)) {
            opened.add(writer.add(open(ids), author));
            count += ids.size();
        }
        if (count > 0) {
            writer.audit.record(AccountEvents.imported(source, count, 0, opened, author));
        }
        writer.audit.record(AccountEvents.manyPlaced(placed, hashes, author));
        if (!formerAccounts.isEmpty()) {
            watcher.moved(formerAccounts, author);
        }
    }

    /** An old file neither undoes a later move nor brings back an address that was erased. */
    private Optional<Placement> move(String id, PlacementOrder order, List<PlacementRevision> history) {
        List<Placement> earlier = new ArrayList<>(
                history.stream().map(PlacementRevision::placement).toList());
        if (history.isEmpty() || history.get(0).revision() > 1) {
            earlier.add(0, Placement.own(id));
        }
        Placement current = earlier.get(earlier.size() - 1);
        Placement next = order.applyTo(current);
        if (next.equals(current)) {
            return Optional.empty();
        }
        if (history.stream().anyMatch(PlacementRevision::erases)
                || earlier.stream().anyMatch(old -> order.applyTo(old).equals(old))) {
            report.warnOnce(
                    ErrorCode.LEFT_ALONE,
                    Problem.of(
                            ErrorCode.LEFT_ALONE,
                            "契約 {0} のアカウントか需要場所は、その後に変更または消去されています。ファイルの値には戻しません。",
                            "The account or site of contract {0} has since been changed or erased, and is not put back as the file has it.",
                            Typed.quote(id)));
            return Optional.empty();
        }
        return Optional.of(next);
    }

    /** A contract's own account keeps its name. Any other takes that of its first contract. */
    private List<Account> open(List<String> ids) {
        writer.lock(ids);
        Map<String, Account> own = writer.find(ids);
        Map<String, String> firsts = new HashMap<>();
        writer.store.contractsOf(ids).forEach((id, members) -> firsts.put(id, members.get(0)));
        Map<String, String> names = contracts.find(firsts.values()).stream()
                .map(StoredContract::contract)
                .collect(toMap(Contract::id, Contract::customerName));
        List<Account> accounts = new ArrayList<>();
        for (String id : ids) {
            Account account = own.get(id);
            if (account == null) {
                account = Account.named(id, requireNonNull(names.get(firsts.get(id))));
                report.add(ImportReport.Count.ACCOUNTS_NEW, 1);
                report.warnOnce(
                        ErrorCode.UNKNOWN_ACCOUNT,
                        Problem.of(
                                ErrorCode.UNKNOWN_ACCOUNT,
                                "アカウント {0} は未登録のため、最初の契約の名義で作成します。住所などは import accounts で登録してください。",
                                "Account {0} is not known, so it is opened in the name of its first contract. Give it its details with import accounts.",
                                Typed.quote(id)));
            } else {
                report.warnOnce(
                        ErrorCode.ACCOUNT_EXISTS,
                        Problem.of(
                                ErrorCode.ACCOUNT_EXISTS,
                                "アカウント {0} は契約 {0}（{1}）自身のアカウントです。ほかの契約をそこに入れます。同じお客さまか確認してください。",
                                "Account {0} is the own account of contract {0} ({1}), and other contracts are put in it. Check that they are one customer's.",
                                Typed.quote(id),
                                Typed.quote(account.names().latest())));
            }
            accounts.add(account.next());
        }
        return accounts;
    }

    private void place(List<PlacementRevision> placements) {
        if (!placements.isEmpty()) {
            writer.store
                    .book()
                    .lock(placements.stream()
                            .map(one -> one.placement().accountId())
                            .toList());
            hashes.add(writer.store.book().place(placements));
            placed += placements.size();
        }
    }

    private static Placement first(Contract contract, Map<String, PlacementOrder> orders) {
        return orders.getOrDefault(contract.id(), PlacementOrder.NONE).applyTo(Placement.own(contract.id()));
    }
}
