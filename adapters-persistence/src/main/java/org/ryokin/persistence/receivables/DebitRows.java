package org.ryokin.persistence.receivables;

import static org.ryokin.persistence.schema.Tables.DEBIT_ITEM;
import static org.ryokin.persistence.schema.Tables.DEBIT_REQUEST;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.jooq.Record;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.debit.Debit;
import org.ryokin.application.debit.DebitRequest;
import org.ryokin.application.debit.Mandate;
import org.ryokin.application.debit.MandateCodec;
import org.ryokin.application.document.Json;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.debit.Ask;
import org.ryokin.domain.receivables.BankAccount;
import org.ryokin.persistence.storage.Copy;
import org.ryokin.persistence.storage.Sql;

/** Debit requests and their items as rows. */
record DebitRows(Json json) {
    /** Accounts go in by COPY, so that no failed statement can put one in a log. */
    static final Copy<Debit> COPY = Copy.<Debit>into(DEBIT_ITEM)
            .set(DEBIT_ITEM.REQUEST, Debit::request)
            .set(DEBIT_ITEM.CONTRACT_ID, Debit::contractId)
            .set(DEBIT_ITEM.BILL_MONTH, debit -> Sql.firstDay(debit.month()))
            .set(DEBIT_ITEM.BILL, debit -> debit.item().bill())
            .set(DEBIT_ITEM.AMOUNT, Debit::yen)
            .set(DEBIT_ITEM.CUSTOMER_NUMBER, debit -> debit.item().mandate().customerNumber())
            .set(
                    DEBIT_ITEM.ACCOUNT,
                    debit ->
                            MandateCodec.write(debit.item().mandate().account()).text())
            .set(DEBIT_ITEM.NEW_CODE, debit -> debit.item().newCode())
            .set(DEBIT_ITEM.BILLS, debit -> debit.ask().bills().toArray(Long[]::new))
            .set(
                    DEBIT_ITEM.SHARE_MONTHS,
                    debit -> debit.ask().shares().stream()
                            .map(share -> number(share.month()))
                            .toArray(Long[]::new))
            .set(
                    DEBIT_ITEM.SHARE_YEN,
                    debit -> debit.ask().shares().stream().map(Ask.Share::yen).toArray(Long[]::new))
            .set(DEBIT_ITEM.OTHERS_DUE_BY, debit -> debit.ask().othersDueBy())
            .set(DEBIT_ITEM.LAST_BILL, debit -> debit.ask().lastBill())
            .set(DEBIT_ITEM.MANDATE, Debit::mandateRow);

    DebitRequest request(Record row) {
        return new DebitRequest(
                row.get(DEBIT_REQUEST.ID),
                YearMonth.from(row.get(DEBIT_REQUEST.BILL_MONTH)),
                row.get(DEBIT_REQUEST.DEBIT_DATE),
                StoredFields.read(json, row.get(DEBIT_REQUEST.COLLECTOR), MandateCodec::readCollector),
                row.get(DEBIT_REQUEST.FINGERPRINT),
                Coded.parse(DebitRequest.Status.class, row.get(DEBIT_REQUEST.STATUS)),
                row.get(DEBIT_REQUEST.ITEMS),
                row.get(DEBIT_REQUEST.AMOUNT),
                row.get(DEBIT_REQUEST.ARREARS),
                row.get(DEBIT_REQUEST.FETCHED));
    }

    /** From an item's row, with its request's day and whether that has been fetched. */
    Debit debit(Record row) {
        Long[] months = row.get(DEBIT_ITEM.SHARE_MONTHS);
        Long[] yen = row.get(DEBIT_ITEM.SHARE_YEN);
        return new Debit(
                row.get(DEBIT_ITEM.REQUEST),
                YearMonth.from(row.get(DEBIT_ITEM.BILL_MONTH)),
                row.get(DEBIT_REQUEST.DEBIT_DATE),
                row.get(DEBIT_REQUEST.FETCHED),
                new DebitRequest.Item(
                        new Mandate(
                                row.get(DEBIT_ITEM.CONTRACT_ID),
                                row.get(DEBIT_ITEM.CUSTOMER_NUMBER),
                                account(row.get(DEBIT_ITEM.ACCOUNT))),
                        row.get(DEBIT_ITEM.BILL),
                        row.get(DEBIT_ITEM.AMOUNT),
                        row.get(DEBIT_ITEM.NEW_CODE),
                        Sql.orNull(row.get(DEBIT_ITEM.RESULT), code -> Coded.parse(DebitRequest.Result.class, code))),
                new Ask(
                        IntStream.range(0, months.length)
                                .mapToObj(i -> new Ask.Share(month(months[i]), yen[i]))
                                .toList(),
                        List.of(row.get(DEBIT_ITEM.BILLS)),
                        row.get(DEBIT_ITEM.OTHERS_DUE_BY),
                        row.get(DEBIT_ITEM.LAST_BILL)),
                row.get(DEBIT_ITEM.MANDATE),
                row.get(DEBIT_ITEM.WITHDRAWN));
    }

    BankAccount account(String text) {
        return StoredFields.read(json, text, MandateCodec::readAccount);
    }

    private static long number(@Nullable YearMonth month) {
        return month == null ? 0 : month.getYear() * 100L + month.getMonthValue();
    }

    private static @Nullable YearMonth month(long number) {
        return number == 0 ? null : YearMonth.of((int) (number / 100), (int) (number % 100));
    }
}
