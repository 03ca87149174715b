package org.ryokin.application.account;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.storage.WriteLocks;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.account.Placement;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

/** Erases the contact and bank details of an account that is closed and settled. Its names, bills and ledgers stay. */
@Internal
public final class AccountErasure {
    private final AccountWriter writer;
    private final Settlement settlement;

    /**
     * What an erasure takes, and why it cannot be done yet, if it cannot.
     *
     * @param formerAccounts those that its contracts were once in, and that keep contact details. They may be another
     *     customer's, so each is erased by itself
     */
    public record Preview(
            Account account,
            List<String> contracts,
            ErasureStore.Copies copies,
            List<Problem> obstacles,
            List<String> formerAccounts) {}

    AccountErasure(AccountWriter writer, Settlement settlement) {
        this.writer = writer;
        this.settlement = settlement;
    }

    public Preview preview(String id) {
        return writer.transactions.call(() -> {
            Account account = Accounts.only(id, writer.find(List.of(id)));
            List<String> contracts = contractsOf(id);
            ErasureStore store = writer.store.book().erasure();
            List<Text> obstacles = new ArrayList<>(settlement.obstacles(contracts, writer.audit.today()));
            store.openDebitRequests(contracts)
                    .forEach(request -> obstacles.add(Text.of(
                            "口座振替の依頼 {0} の結果が未登録です。",
                            "Debit request {0} is still waiting for the bank's result.", request)));
            store.uninvoicedBills(contracts)
                    .forEach(bill -> obstacles.add(
                            Text.of("請求 {0} の請求書が未発行です。", "Bill {0} is still waiting for its invoice.", bill)));
            store.openJobs()
                    .forEach(job -> obstacles.add(Text.of(
                            "ジョブ {0} のファイルに連絡先が含まれるおそれがあります。終了を待ってください。",
                            "The file of job {0} may hold these details. Wait for it to end.", job)));
            return new Preview(
                    account,
                    contracts,
                    store.copies(id, contracts),
                    obstacles.stream()
                            .map(text -> new Problem(ErrorCode.NOT_SETTLED, text, Map.of()))
                            .toList(),
                    formerAccounts(id, contracts));
        });
    }

    /** Gives what was erased. Erasing an account again does nothing. */
    public Preview erase(String id, Author author) {
        return writer.transactions.call(() -> {
            lock(id);
            Preview before = preview(id);
            Refusal.ifAny(before.obstacles);
            if (before.account.erased() && before.copies.isEmpty()) {
                return before;
            }
            closeSites(before.contracts, author);
            List<Long> mandates = writer.store.book().erasure().erase(id, before.contracts);
            Account erased = writer.save(
                    before.account.nextErased(), AccountEvents.ERASED, AccountEvents.erased(mandates), author);
            return new Preview(erased, before.contracts, before.copies, List.of(), before.formerAccounts);
        });
    }

    /** A contract may join while the others are being locked, but not once the account is. */
    private void lock(String id) {
        writer.audit.locks().lock(WriteLocks.Shared.DEBIT_REQUESTS);
        writer.audit
                .locks()
                .lockContracts(
                        Stream.concat(Stream.of(id), contractsOf(id).stream()).toList());
        writer.lock(List.of(id));
        writer.audit.locks().lockContracts(contractsOf(id));
    }

    /** Gives each contract a placement with no site, which says that the earlier ones were erased. */
    private void closeSites(List<String> contracts, Author author) {
        Map<String, Placement> placements = writer.store.placements(contracts);
        for (StoredContract stored : writer.restatements.restate(contracts, Map.of(), author)) {
            String id = stored.contract().id();
            PlacementRevision placed = new PlacementRevision(
                    new Placement(
                            id, placements.getOrDefault(id, Placement.own(id)).accountId(), null),
                    stored.revision(),
                    true);
            writer.audit.record(AccountEvents.placed(placed, writer.store.book().place(List.of(placed)), author));
        }
    }

    private List<String> formerAccounts(String id, List<String> contracts) {
        Set<String> ids = new HashSet<>(writer.store.ownNames(contracts).keySet());
        writer.store
                .book()
                .placementHistory(contracts)
                .forEach(one -> ids.add(one.placement().accountId()));
        ids.remove(id);
        return writer.store.find(ids).keySet().stream()
                .filter(former ->
                        writer.store.book().erasure().copies(former, List.of()).contacts() > 0)
                .sorted()
                .toList();
    }

    private List<String> contractsOf(String id) {
        return writer.store.contractsOf(List.of(id)).getOrDefault(id, List.of());
    }
}
