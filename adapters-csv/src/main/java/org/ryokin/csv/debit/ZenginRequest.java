package org.ryokin.csv.debit;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.StringJoiner;
import org.ryokin.application.debit.DebitRequest;
import org.ryokin.application.debit.ResultGroup;
import org.ryokin.csv.table.InputFile;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.receivables.BankAccount;

/** Writes a request as 120-byte records in Shift_JIS, each ended by CRLF. */
public final class ZenginRequest implements DebitRequest.Format {
    static final Charset SHIFT_JIS = Charset.forName("windows-31j");

    @Override
    public byte[] write(DebitRequest request, List<DebitRequest.Item> items) {
        BankAccount own = request.collector().account();
        LocalDate day = request.debitDate();
        StringJoiner file = new StringJoiner("\r\n", "", "\r\n");
        file.add("1910" + request.collector().code() + text(own.holder(), 40) + number(day.getMonthValue(), 2)
                + number(day.getDayOfMonth(), 2) + branch(own) + own.type().digit() + own.number() + text("", 17));
        for (DebitRequest.Item item : items) {
            BankAccount account = item.mandate().account();
            file.add("2" + branch(account) + text("", 4) + account.type().digit() + account.number()
                    + text(account.holder(), 30) + number(item.amount(), 10) + item.newCode()
                    + item.mandate().customerNumber() + "0" + text("", 8));
        }
        file.add("8" + number(items.size(), 6) + number(request.amount(), 12) + number(0, 36) + text("", 65));
        return file.add(text("9", 120)).toString().getBytes(SHIFT_JIS);
    }

    @Override
    @Internal
    public List<ResultGroup> read(byte[] result) {
        return ZenginResult.groups(new InputFile("result", () -> new ByteArrayInputStream(result)));
    }

    private static String branch(BankAccount account) {
        return account.bank() + text(account.bankName(), 15) + account.branch() + text(account.branchName(), 15);
    }

    private static String text(String value, int length) {
        // Names stored by release 0.1.0 may have ｦ, which is not among the banks' characters.
        return value.replace('ｦ', 'ｵ') + " ".repeat(length - value.length());
    }

    private static String number(long value, int length) {
        return BankAccount.digits(Long.toString(value), length);
    }
}
