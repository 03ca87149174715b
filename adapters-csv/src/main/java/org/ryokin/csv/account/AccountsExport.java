package org.ryokin.csv.account;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ryokin.csv.output.TableWriter;
import org.ryokin.csv.table.Column;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.account.Contact;
import org.ryokin.domain.common.Internal;

/** Writes accounts in our own layout, each under its latest name. */
@Internal
public record AccountsExport(TableWriter table) implements Consumer<Account> {
    public static final List<String> HEADER =
            AccountColumns.OWN.stream().map(Column::name).toList();

    @Override
    public void accept(Account account) {
        Contact contact = account.contact();
        table.row(
                new TableWriter.Id(account.id()),
                account.names().latest(),
                contact.kana(),
                contact.postcode(),
                contact.address(),
                contact.email(),
                text(contact.phone()),
                account.invoiceMode(),
                text(account.payerCode()),
                account.wayToPay());
    }

    private static TableWriter.@Nullable Id text(@Nullable String digits) {
        return digits == null ? null : new TableWriter.Id(digits);
    }
}
