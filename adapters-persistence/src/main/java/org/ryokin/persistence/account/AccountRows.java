package org.ryokin.persistence.account;

import static org.ryokin.persistence.schema.Tables.ACCOUNT_REVISION;

import org.jooq.Record;
import org.ryokin.application.account.AccountCodec;
import org.ryokin.application.audit.Author;

/** The rows of {@code account_revision} and {@code placement}. */
final class AccountRows {
    private AccountRows() {}

    static AccountCodec.AccountRow account(Record row) {
        return new AccountCodec.AccountRow(
                row.get(ACCOUNT_REVISION.ACCOUNT_ID),
                row.get(ACCOUNT_REVISION.REVISION),
                row.get(ACCOUNT_REVISION.DOCUMENT),
                row.get(ACCOUNT_REVISION.CONTACT_DIGEST),
                row.get(ACCOUNT_REVISION.ERASES),
                row.get(ACCOUNT_REVISION.AT),
                new Author(row.get(ACCOUNT_REVISION.ACTOR), row.get(ACCOUNT_REVISION.REASON)));
    }
}
