package org.ryokin.rest.receivables;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;

/** Plays the bank, for 全銀 request files. */
final class Bank {
    private static final Charset SHIFT_JIS = Charset.forName("windows-31j");

    private Bank() {}

    /** The yen of each debit in a request. */
    static List<Long> amounts(byte[] request) {
        return records(request).stream()
                .filter(line -> line.startsWith("2"))
                .map(Bank::yen)
                .toList();
    }

    /** A result with one code for each debit. {@code -} takes a debit out of the file, and {@code +} collects it unlisted. */
    static byte[] answer(byte[] request, String codes) {
        List<String> records = records(request);
        StringBuilder file = new StringBuilder(records.get(0));
        long[] counts = new long[2];
        long[] sums = new long[2];
        for (int i = 0; i < codes.length(); i++) {
            char code = codes.charAt(i);
            String data = records.get(i + 1);
            if (Character.isDigit(code)) {
                file.append(data, 0, 111).append(code).append(data.substring(112));
            }
            if (code != '-') {
                int failed = code == '0' || code == '+' ? 0 : 1;
                counts[failed]++;
                sums[failed] += yen(data);
            }
        }
        return file.append(String.format(
                        Locale.ROOT,
                        "8%06d%012d%06d%012d%06d%012d%65s%-120s",
                        counts[0] + counts[1],
                        sums[0] + sums[1],
                        counts[0],
                        sums[0],
                        counts[1],
                        sums[1],
                        "",
                        "9"))
                .toString()
                .getBytes(SHIFT_JIS);
    }

    /** Several results as one file. */
    static byte[] together(byte[] one, byte[] other) {
        return (new String(one, SHIFT_JIS) + new String(other, SHIFT_JIS)).getBytes(SHIFT_JIS);
    }

    private static List<String> records(byte[] file) {
        return new String(file, SHIFT_JIS).lines().toList();
    }

    private static long yen(String data) {
        return Long.parseLong(data.substring(80, 90));
    }
}
