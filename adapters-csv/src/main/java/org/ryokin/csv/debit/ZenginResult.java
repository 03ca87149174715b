package org.ryokin.csv.debit;

import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ryokin.application.debit.DebitRequest;
import org.ryokin.csv.table.InputFile;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

/** Reads a bank's result file, with or without line ends. No message repeats an account's number. */
public final class ZenginResult {
    private static final int RECORD_BYTES = 120;
    private static final int MAX_FILE_BYTES = 1_000_002 * (RECORD_BYTES + 2) + 1;

    private final List<String> records = new ArrayList<>();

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

    public static DebitRequest.Answer read(InputFile file) {
        List<DebitRequest.Answer> answer = new ArrayList<>();
        file.read(in -> answer.add(new ZenginResult(in.readNBytes(MAX_FILE_BYTES + 1)).answer()));
        return answer.get(0);
    }

    private DebitRequest.Answer answer() {
        int trailer = records.size() - 2;
        for (int i = 0; i < Math.max(4, records.size()); i++) {
            String start = i == 0 ? "191" : i == 1 || i < trailer ? "2" : i == Math.max(2, trailer) ? "8" : "9";
            if (i >= records.size() || !records.get(i).startsWith(start)) {
                throw fault(
                        i,
                        Text.of(
                                "{0} で始まるはずです。口座振替のヘッダー、データ、トレーラー、エンドが1組必要です",
                                "it should start with {0}. A direct-debit file has one header, its data, a trailer and an end",
                                start));
            }
        }
        Map<String, DebitRequest.Result> results = new HashMap<>();
        long[] totals = new long[6];
        for (int i = 1; i < trailer; i++) {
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
            for (int pair : new int[] {0, result == DebitRequest.Result.COLLECTED ? 2 : 4}) {
                totals[pair]++;
                totals[pair + 1] += amount;
            }
        }
        checkTotals(trailer, totals);
        try {
            return new DebitRequest.Answer(
                    digits(0, 4, 10),
                    MonthDay.of(Integer.parseInt(digits(0, 54, 2)), Integer.parseInt(digits(0, 56, 2))),
                    results);
        } catch (DateTimeException e) {
            throw fault(0, new Text("振替日が日付ではありません", "its debit date is no date"));
        }
    }

    /**
     * Checks the trailer's totals. They also expose a request file given by mistake, whose result codes of 0 would all
     * read as paid.
     */
    private void checkTotals(int trailer, long[] totals) {
        if (records.get(trailer).substring(19, 55).matches("[0 ]+") && totals[4] == 0) {
            throw Refusal.of(
                    ErrorCode.INVALID_DEBIT,
                    "これは振替の依頼ファイルで、銀行からの結果ではありません（トレーラーの振替済・不能の合計が 0）。",
                    "This is a request file, not the bank's result: its trailer has nothing collected and nothing failed.");
        }
        for (int i = 0; i < totals.length; i++) {
            if (Long.parseLong(digits(trailer, 1 + i / 2 * 18 + i % 2 * 6, i % 2 == 0 ? 6 : 12)) != totals[i]) {
                throw fault(
                        trailer,
                        new Text(
                                "トレーラーの件数・金額がデータの合計と合いません。銀行から取得し直してください",
                                "the trailer's counts and amounts are not the sums of the data. Fetch the file from the bank again"));
            }
        }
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
