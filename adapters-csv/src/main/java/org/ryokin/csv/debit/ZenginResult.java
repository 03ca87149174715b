package org.ryokin.csv.debit;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ryokin.application.debit.DebitRequest;
import org.ryokin.application.debit.ResultGroup;
import org.ryokin.application.document.FileFaults;
import org.ryokin.csv.debit.ZenginRecords.Item;
import org.ryokin.csv.table.InputFile;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

/** Reads a bank's result file, with or without line ends. No message repeats an account's number. */
public final class ZenginResult {
    private record Total(long count, long yen) {
        static final Total NONE = new Total(0, 0);

        Total plus(Total other) {
            return new Total(count + other.count, yen + other.yen);
        }
    }

    private ZenginResult() {}

    /** Reads a file of one group that lists every debit. */
    public static DebitRequest.Answer read(InputFile file) {
        List<ResultGroup> groups = groups(file);
        if (groups.size() > 1 || groups.get(0).unlisted() > 0) {
            throw FileFaults.in(
                    file.name(),
                    Refusal.of(
                            ErrorCode.INVALID_FILE,
                            "複数の組か不能分だけの結果です。ryokin import debit-results で取り込んでください。",
                            "This file has several groups, or only the failures. Import it with 'ryokin import debit-results'."));
        }
        return groups.get(0).listed();
    }

    /** Reads each header-to-trailer group. */
    @Internal
    public static List<ResultGroup> groups(InputFile file) {
        List<ResultGroup> groups = new ArrayList<>();
        file.read(in -> ZenginRecords.checkSize(in, ZenginRecords.MAX_FILE_BYTES));
        file.read(ZenginRecords::checkWidths);
        file.read(in -> {
            ZenginRecords records = new ZenginRecords(in);
            do {
                groups.add(group(records));
                // An end record closes the file, and may also stand between groups.
                if (!records.nextStartsWith("1")) {
                    records.take("9");
                }
            } while (records.hasNext());
        });
        return groups;
    }

    private static ResultGroup group(ZenginRecords records) throws IOException {
        Item header = records.take("191");
        Map<String, DebitRequest.Result> results = new HashMap<>();
        Total collected = Total.NONE;
        Total failed = Total.NONE;
        while (records.nextStartsWith("2")) {
            Item data = records.take("2");
            long amount = Long.parseLong(data.digits(80, 10));
            DebitRequest.Result result = DebitRequest.Result.of(data.text().charAt(111))
                    .orElseThrow(() -> data.fault(new Text("振替結果コードが不明です", "its result code is not known")));
            if (results.put(
                            DebitRequest.Item.key(
                                    data.digits(91, 20),
                                    data.digits(1, 4) + data.digits(20, 3) + data.digits(43, 7),
                                    amount),
                            result)
                    != null) {
                throw data.fault(new Text("前のレコードの繰り返しです", "it repeats an earlier one"));
            }
            if (result == DebitRequest.Result.COLLECTED) {
                collected = collected.plus(new Total(1, amount));
            } else {
                failed = failed.plus(new Total(1, amount));
            }
        }
        Total all = checkedTotal(records.take("8"), collected, failed);
        try {
            MonthDay day = MonthDay.of(Integer.parseInt(header.digits(54, 2)), Integer.parseInt(header.digits(56, 2)));
            return new ResultGroup(
                    new DebitRequest.Answer(header.digits(4, 10), day, results), all.count - results.size(), all.yen);
        } catch (DateTimeException e) {
            throw header.fault(new Text("振替日が日付ではありません", "its debit date is no date"));
        }
    }

    /**
     * Checks the trailer against the records, and gives the total of the debits that it answers. The check also exposes
     * a request file given by mistake, whose result codes of 0 would all read as paid.
     */
    private static Total checkedTotal(Item trailer, Total collected, Total failed) {
        if (trailer.text().substring(19, 55).matches("[0 ]+") && failed.count == 0) {
            throw Refusal.of(
                    ErrorCode.INVALID_DEBIT,
                    "これは振替の依頼ファイルで、銀行からの結果ではありません（トレーラーの振替済・不能の合計が 0）。",
                    "This is a request file, not the bank's result: its trailer has nothing collected and nothing failed.");
        }
        Total saidAll = total(trailer, 1);
        Total saidCollected = total(trailer, 19);
        Total all = saidCollected.plus(failed);
        boolean failuresOnly = collected.count == 0 && saidCollected.count > 0;
        // With only the failures listed, the first total may be the request's or that of the records.
        boolean agrees = failuresOnly
                ? saidAll.equals(all) || saidAll.equals(failed)
                : saidAll.equals(all) && saidCollected.equals(collected);
        if (!agrees || !total(trailer, 37).equals(failed)) {
            throw trailer.fault(
                    new Text(
                            "トレーラーの件数・金額がデータの合計と合いません。銀行から取得し直してください",
                            "the trailer's counts and amounts are not the sums of the data. Fetch the file from the bank again"));
        }
        return all;
    }

    private static Total total(Item trailer, int from) {
        return new Total(Long.parseLong(trailer.digits(from, 6)), Long.parseLong(trailer.digits(from + 6, 12)));
    }
}
