package org.ryokin.csv.debit;

import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ryokin.application.debit.DebitRequest;
import org.ryokin.application.debit.ResultGroup;
import org.ryokin.application.document.FileFaults;
import org.ryokin.csv.table.InputFile;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

/** Reads a bank's result file, with or without line ends. No message repeats an account's number. */
public final class ZenginResult {
    private static final int RECORD_BYTES = 120;
    private static final int MAX_FILE_BYTES = 1_000_002 * (RECORD_BYTES + 2) + 1;

    private final List<String> records = new ArrayList<>();

    private record Total(long count, long yen) {
        static final Total NONE = new Total(0, 0);

        Total plus(Total other) {
            return new Total(count + other.count, yen + other.yen);
        }
    }

    private ZenginResult(byte[] bytes) {
        if (bytes.length > MAX_FILE_BYTES) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "振替結果のファイルは {0} バイトまでです。",
                    "A result file has at most {0} bytes.",
                    MAX_FILE_BYTES);
        }
        // ISO 8859-1 gives one character for each byte, so the fixed-width fields keep their offsets.
        for (String line : new String(bytes, StandardCharsets.ISO_8859_1)
                .replace("\u001a", "")
                .lines()
                .toList()) {
            if (line.length() % RECORD_BYTES != 0) {
                throw fault(
                        records.size() + line.length() / RECORD_BYTES,
                        new Text(
                                "120 バイトではありません。銀行のファイルを、開き直したり保存し直したりせずに渡してください",
                                "it is not 120 bytes long. Give the bank's own Shift_JIS file, whole and not saved again"));
            }
            for (int at = 0; at < line.length(); at += RECORD_BYTES) {
                records.add(line.substring(at, at + RECORD_BYTES));
            }
        }
    }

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
        file.read(in -> groups.addAll(new ZenginResult(in.readNBytes(MAX_FILE_BYTES + 1)).groups()));
        return groups;
    }

    private List<ResultGroup> groups() {
        List<ResultGroup> groups = new ArrayList<>();
        int at = 0;
        do {
            int header = at;
            require(at++, "191");
            while (startsWith(at, "2")) {
                at++;
            }
            require(at, "8");
            groups.add(group(header, at++));
            // An end record closes the file, and may also stand between groups.
            if (!startsWith(at, "1")) {
                require(at++, "9");
            }
        } while (at < records.size());
        return groups;
    }

    private boolean startsWith(int record, String start) {
        return record < records.size() && records.get(record).startsWith(start);
    }

    private void require(int record, String start) {
        if (!startsWith(record, start)) {
            throw fault(
                    record,
                    Text.of(
                            "{0} で始まるはずです。口座振替のファイルは、ヘッダー、データ、トレーラーの組と、最後のエンドからなります",
                            "it should start with {0}. A direct-debit file has groups of a header, its data and a trailer, and then an end",
                            start));
        }
    }

    private ResultGroup group(int header, int trailer) {
        Map<String, DebitRequest.Result> results = new HashMap<>();
        Total collected = Total.NONE;
        Total failed = Total.NONE;
        for (int i = header + 1; i < trailer; i++) {
            int at = i;
            long amount = Long.parseLong(digits(i, 80, 10));
            DebitRequest.Result result = DebitRequest.Result.of(records.get(i).charAt(111))
                    .orElseThrow(() -> fault(at, new Text("振替結果コードが不明です", "its result code is not known")));
            if (results.put(
                            DebitRequest.Item.key(
                                    digits(i, 91, 20), digits(i, 1, 4) + digits(i, 20, 3) + digits(i, 43, 7), amount),
                            result)
                    != null) {
                throw fault(i, new Text("前のレコードの繰り返しです", "it repeats an earlier one"));
            }
            if (result == DebitRequest.Result.COLLECTED) {
                collected = collected.plus(new Total(1, amount));
            } else {
                failed = failed.plus(new Total(1, amount));
            }
        }
        Total all = checkedTotal(trailer, collected, failed);
        try {
            MonthDay day =
                    MonthDay.of(Integer.parseInt(digits(header, 54, 2)), Integer.parseInt(digits(header, 56, 2)));
            return new ResultGroup(
                    new DebitRequest.Answer(digits(header, 4, 10), day, results), all.count - results.size(), all.yen);
        } catch (DateTimeException e) {
            throw fault(header, new Text("振替日が日付ではありません", "its debit date is no date"));
        }
    }

    /**
     * Checks the trailer against the records, and gives the total of the debits that it answers. The check also exposes
     * a request file given by mistake, whose result codes of 0 would all read as paid.
     */
    private Total checkedTotal(int trailer, Total collected, Total failed) {
        if (records.get(trailer).substring(19, 55).matches("[0 ]+") && failed.count == 0) {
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
            throw fault(
                    trailer,
                    new Text(
                            "トレーラーの件数・金額がデータの合計と合いません。銀行から取得し直してください",
                            "the trailer's counts and amounts are not the sums of the data. Fetch the file from the bank again"));
        }
        return all;
    }

    private Total total(int trailer, int from) {
        return new Total(Long.parseLong(digits(trailer, from, 6)), Long.parseLong(digits(trailer, from + 6, 12)));
    }

    private String digits(int record, int from, int length) {
        String field = records.get(record).substring(from, from + length);
        if (!field.matches("[0-9]+")) {
            throw fault(
                    record,
                    Text.of("{0}〜{1} バイト目が数字ではありません", "bytes {0} to {1} are not digits", from + 1, from + length));
        }
        return field;
    }

    private static Refusal fault(int record, Text why) {
        return Problem.of(ErrorCode.INVALID_FILE, "レコード {0}: {1}。", "Record {0}: {1}.", record + 1, why)
                .with("line", record + 1)
                .refusal();
    }
}
