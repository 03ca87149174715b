package org.ryokin.application.account;

import java.time.LocalDate;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.application.storage.Labels;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.account.AccountDetails;
import org.ryokin.domain.account.SearchKeys;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** Opens and changes accounts, one at a time. {@code seen} accepts the revisions to which a change may be applied. */
@Internal
public final class AccountChanges {
    private final AccountWriter writer;

    AccountChanges(AccountWriter writer) {
        this.writer = writer;
    }

    public Account open(String id, AccountDetails details, Author author) {
        return writer.transactions.call(() -> {
            writer.lock(List.of(Labels.id(id)));
            Account held = writer.find(List.of(id)).get(id);
            if (held != null) {
                throw held.revision() > 0
                        ? Refusal.of(
                                ErrorCode.ACCOUNT_EXISTS,
                                "アカウント {0} はすでにあります。",
                                "Account {0} already exists.",
                                Typed.quote(id))
                        : Refusal.of(
                                ErrorCode.ACCOUNT_EXISTS,
                                "{0} は契約 {0} 自身のアカウントです。そのアカウントを変更するか、別の番号にしてください。",
                                "{0} is the own account of contract {0}. Change that account, or use another id.",
                                Typed.quote(id));
            }
            return save(
                    details.applyTo(Account.named(id, details.name())).next(),
                    AccountEvents.OPENED,
                    new StoredObject(),
                    author);
        });
    }

    /** Gives an account's details anew. Another name corrects the spelling of its latest. */
    public Account correct(String id, IntPredicate seen, AccountDetails details, Author author) {
        return revise(id, seen, details::applyTo, null, author);
    }

    /** Corrects the spelling of the name that holds on a day, or of the latest. */
    public Account correctName(String id, IntPredicate seen, @Nullable LocalDate day, String name, Author author) {
        return revise(
                id,
                seen,
                old -> old.with(old.names().correctedOn(day == null ? LocalDate.MAX : day, name)),
                null,
                author);
    }

    /** Records a change of name (名義変更) from a day. */
    public Account changeName(
            String id, IntPredicate seen, LocalDate from, String name, @Nullable String kana, Author author) {
        return revise(id, seen, old -> old.renamedFrom(from, name, kana), from, author);
    }

    private Account revise(
            String id, IntPredicate seen, UnaryOperator<Account> edit, @Nullable LocalDate renamedFrom, Author author) {
        return writer.transactions.call(() -> {
            writer.lock(List.of(id));
            Account old = Accounts.only(id, writer.find(List.of(id)));
            if (!seen.test(old.revision())) {
                throw Refusal.of(
                        ErrorCode.STALE_REVISION,
                        "アカウントは第 {0} 版に変わっています。読み直してからやり直してください。",
                        "The account has changed, and is now at revision {0}. Read it again, and retry.",
                        old.revision());
            }
            Account edited = edit.apply(old);
            return edited.equals(old)
                    ? old
                    : save(
                            edited.next(),
                            renamedFrom == null ? AccountEvents.CORRECTED : AccountEvents.NAME_CHANGED,
                            AccountEvents.changed(old, edited).with("day", renamedFrom),
                            author);
        });
    }

    private Account save(Account next, String action, StoredObject detail, Author author) {
        String code = next.payerCode();
        if (code != null) {
            for (String holder : writer.store
                    .book()
                    .payers(List.of(SearchKeys.payerCode(code)))
                    .values()) {
                if (!holder.equals(next.id())) {
                    throw AccountWriter.payerCodeTaken(code, holder).refusal();
                }
            }
        }
        return writer.save(next, action, detail, author);
    }
}
