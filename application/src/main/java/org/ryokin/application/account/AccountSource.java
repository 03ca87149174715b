package org.ryokin.application.account;

import java.time.LocalDate;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.account.AccountDetails;
import org.ryokin.domain.account.Contact;
import org.ryokin.domain.common.Internal;

/** Accounts on their way in. */
@Internal
public interface AccountSource {

    /** A detail that a source may have no column for. */
    enum Detail {
        KANA,
        POSTCODE,
        ADDRESS,
        EMAIL,
        PHONE,
        INVOICE,
        WAY_TO_PAY,
        PAYER_CODE
    }

    /**
     * What one row says.
     *
     * @param given the details that the source has columns for. The others stay as they were
     * @param nameFrom where set, the name is a change of name from this day
     */
    record Row(
            int line,
            String id,
            AccountDetails details,
            Set<Detail> given,
            @Nullable LocalDate nameFrom) {

        /** The account as this row would have it. A name that it has since changed is not brought back. */
        Account applyTo(Account old) {
            Account named = nameFrom != null
                    ? old.renamedFrom(nameFrom, details.name(), null)
                    : old.names().all().stream().anyMatch(this::hasName)
                            ? old
                            : old.with(old.names().corrected(details.name()));
            Contact held = named.contact();
            Contact read = details.contact();
            boolean readsLatestName = hasName(named.names().latest());
            return new AccountDetails(
                            named.names().latest(),
                            new Contact(
                                    (given.contains(Detail.KANA) && readsLatestName ? read : held).kana(),
                                    (given.contains(Detail.POSTCODE) ? read : held).postcode(),
                                    (given.contains(Detail.ADDRESS) ? read : held).address(),
                                    (given.contains(Detail.EMAIL) ? read : held).email(),
                                    (given.contains(Detail.PHONE) ? read : held).phone()),
                            given.contains(Detail.INVOICE) ? details.invoiceMode() : old.invoiceMode(),
                            given.contains(Detail.WAY_TO_PAY) ? details.wayToPay() : old.wayToPay(),
                            given.contains(Detail.PAYER_CODE) ? details.payerCode() : old.payerCode())
                    .applyTo(named);
        }

        /** A held name may be padded with spaces, which a file's cells lose. */
        private boolean hasName(String name) {
            return name.strip().equals(details.name().strip());
        }
    }

    /** What reports and the audit log call it, such as a file's name. */
    String name();

    /** Hands over the sound rows, and reports the others. */
    void read(Consumer<Row> sink, ImportReport report);
}
