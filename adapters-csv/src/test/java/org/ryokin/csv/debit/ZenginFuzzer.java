package org.ryokin.csv.debit;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ryokin.csv.table.Fuzzing;

/** Fuzzes a bank's result files. */
public final class ZenginFuzzer {

    private ZenginFuzzer() {}

    public static void fuzzerInitialize(String[] corpus) throws IOException {
        Fuzzing.write(corpus[0], seeds());
    }

    public static List<byte[]> seeds() {
        return Fuzzing.utf8(result("\r\n"), result(""), result("\n").repeat(2) + "\u001a");
    }

    public static void fuzzerTestOneInput(byte[] bytes) {
        Fuzzing.onlyRefuses(() -> ZenginResult.groups(Fuzzing.file("result.txt", bytes)));
        Fuzzing.onlyRefuses(() -> ZenginResult.read(Fuzzing.file("result.txt", bytes)));
    }

    /** One debit of 1,000 yen collected, and one of 2,000 that failed. */
    static String result(String lineEnd) {
        return Stream.of(
                        "19100000000001%40s0127".formatted(""),
                        debit(1, 1000, 0),
                        debit(2, 2000, 1),
                        "8" + total(2, 3000) + total(1, 1000) + total(1, 2000),
                        "9")
                .map(record -> "%-120s".formatted(record) + lineEnd)
                .collect(Collectors.joining());
    }

    private static String debit(int customer, int yen, int result) {
        return "20001%15s001%19s11234567%-30s%010d0%020d%d".formatted("", "", "MIHON", yen, customer, result);
    }

    private static String total(int count, int yen) {
        return "%06d%012d".formatted(count, yen);
    }
}
