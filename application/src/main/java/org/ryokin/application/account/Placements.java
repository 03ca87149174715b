package org.ryokin.application.account;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.application.contract.ContractAccounts;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.account.NameLikeness;
import org.ryokin.domain.account.Placement;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Contract;

/** Puts contracts in accounts as they are stored, and corrects an own account's name with its contract's. */
@Internal
public final class Placements implements ContractAccounts {
    private final AccountWriter writer;
    private final MoveWatcher watcher;

    public Placements(AccountWriter writer, MoveWatcher watcher) {
        this.writer = writer;
        this.watcher = watcher;
    }

    @Override
    public List<String> affectedByMove(String contract, String accountId) {
        String former = placement(contract).accountId();
        return former.equals(accountId)
                ? List.of()
                : writer.store.contractsOf(List.of(former, accountId)).values().stream()
                        .flatMap(List::stream)
                        .toList();
    }

    @Override
    public Placement placement(String contract) {
        return writer.store.placements(List.of(contract)).getOrDefault(contract, Placement.own(contract));
    }

    @Override
    public Contract admitted(Contract contract, @Nullable Placement was, Placement placement) {
        String id = placement.accountId();
        if (was != null && was.accountId().equals(id)) {
            return contract;
        }
        writer.lock(List.of(id));
        Account account = writer.find(List.of(id)).get(id);
        if (!placement.isOwn()) {
            if (account == null) {
                throw Problem.of(
                                ErrorCode.UNKNOWN_ACCOUNT,
                                "アカウント {0} はありません。先にアカウントを登録してください。",
                                "There is no account {0}. Open it first.",
                                Typed.quote(id))
                        .with("field", "accountId")
                        .refusal();
            }
            return contract;
        }
        if (account == null || account.revision() == 0) {
            return contract;
        }
        Refusal.ifAny(clash(contract, account).stream().toList());
        return contract.named(account.names().latest());
    }

    @Override
    public void saved(
            @Nullable Contract before, StoredContract after, Placement was, Placement placement, Author author) {
        Contract contract = after.contract();
        if (before != null
                && was.isOwn()
                && placement.isOwn()
                && !before.customerName().equals(contract.customerName())) {
            writer.lock(List.of(contract.id()));
            Account old = writer.store
                    .find(List.of(contract.id()))
                    .getOrDefault(contract.id(), Account.named(contract.id(), before.customerName()));
            Account next =
                    old.with(old.names().corrected(contract.customerName())).next();
            record(AccountEvents.CORRECTED, next, AccountEvents.changed(old, next), author);
        }
        if (!placement.equals(was)) {
            Account joined = writer.find(List.of(placement.accountId())).get(placement.accountId());
            if (!placement.isOwn() && joined != null && joined.revision() == 0) {
                record(AccountEvents.OPENED, joined.next(), new StoredObject(), author);
            }
            PlacementRevision placed = new PlacementRevision(placement, after.revision(), false);
            writer.audit.record(AccountEvents.placed(placed, writer.store.book().place(List.of(placed)), author));
            if (before != null && !placement.accountId().equals(was.accountId())) {
                watcher.moved(Map.of(contract.id(), was.accountId()), author);
            }
        }
    }

    @Override
    public Load load(String source, ImportReport report, Author author) {
        return new PlacementImport(writer, watcher, source, report, author);
    }

    /** Why a contract cannot be the stored account that has its id, if it seems to be another customer's. */
    static Optional<Problem> clash(Contract contract, Account account) {
        return account.names().all().stream().anyMatch(name -> NameLikeness.alike(name, contract.customerName()))
                ? Optional.empty()
                : Optional.of(Problem.of(
                        ErrorCode.NAME_DIFFERS,
                        "契約 {0} は同じ番号のアカウントになりますが、その名義は {1} です。別のお客さまなら、この契約のアカウントを指定してください。同じお客さまなら名義をそろえてください。",
                        "Contract {0} would be the account with the same id, whose name is {1}. If that is another customer, give this contract's account. If not, make the names agree.",
                        Typed.quote(contract.id()),
                        Typed.quote(account.names().latest())));
    }

    private void record(String action, Account next, StoredObject detail, Author author) {
        writer.audit.record(AccountEvents.of(action, next, detail, writer.add(List.of(next), author), author));
    }
}
