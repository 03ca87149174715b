package org.ryokin.application.debit;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.codec.FieldHash;
import org.ryokin.application.codec.Spelling;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.receivables.BankAccount;

/**
 * One file's worth of debits, for one bill month and day.
 *
 * @param arrears whether it asks for earlier months too, and for the debts of no month
 * @param fetched whether its file has been checked against the ledger and given out, after which that cannot change
 */
public record DebitRequest(
        long id,
        YearMonth month,
        LocalDate debitDate,
        Collector collector,
        String fingerprint,
        Status status,
        int items,
        long amount,
        @Internal boolean arrears,
        @Internal boolean fetched) {
    static final int MAX_ITEMS = 999_999;

    /** A request without arrears, whose file is already fixed. */
    public DebitRequest(
            long id,
            YearMonth month,
            LocalDate debitDate,
            Collector collector,
            String fingerprint,
            Status status,
            int items,
            long amount) {
        this(id, month, debitDate, collector, fingerprint, status, items, amount, false, true);
    }

    /** A request is open until its result comes, or it is cancelled. A result settles a cancelled one too. */
    public enum Status implements Coded {
        OPEN,
        SETTLED,
        CANCELLED
    }

    /** 振替結果. */
    public enum Result implements Coded {
        COLLECTED('0', "振替済", "collected"),
        INSUFFICIENT_FUNDS('1', "資金不足", "insufficient funds"),
        NO_ACCOUNT('2', "取引なし", "no such account"),
        STOPPED_BY_PAYER('3', "預金者の都合による停止", "stopped by the payer"),
        NO_MANDATE('4', "振替依頼書なし", "the bank has no mandate"),
        STOPPED_BY_COLLECTOR('8', "委託者の都合による停止", "stopped by the collector"),
        OTHER('9', "その他", "another reason");

        private final char digit;
        private final String ja;
        private final String en;

        Result(char digit, String ja, String en) {
            this.digit = digit;
            this.ja = ja;
            this.en = en;
        }

        public static Optional<Result> of(char digit) {
            return Arrays.stream(values())
                    .filter(result -> result.digit == digit)
                    .findFirst();
        }

        public Text text() {
            return new Text(ja, en);
        }
    }

    /**
     * One debit.
     *
     * @param bill the live bill of the request's month; 0 where there is none, and only arrears are asked for
     * @param newCode 新規コード: 1 for a first debit, 2 for a changed account, and otherwise 0
     * @param result null while it is under way
     */
    public record Item(
            Mandate mandate,
            long bill,
            long amount,
            int newCode,
            @Nullable Result result) {
        /** What a result file repeats of it. */
        public String key() {
            BankAccount account = mandate.account();
            return key(mandate.customerNumber(), account.bank() + account.branch() + account.number(), amount);
        }

        public static String key(String customerNumber, String account, long amount) {
            return customerNumber + " " + account + " " + amount;
        }

        public Tree document(Language language) {
            return mandate.document()
                    .and("bill", bill)
                    .and("amount", amount)
                    .and("result", result)
                    .and("reason", result == null ? null : result.text().in(language));
        }
    }

    /** A bank's answer: each item's result by its key. */
    public record Answer(String consignorCode, MonthDay debitDay, Map<String, Result> results) {}

    /** The port to the bank's file format. */
    public interface Format {
        byte[] write(DebitRequest request, List<Item> items);

        /** Reads a result file. */
        @Internal
        default List<ResultGroup> read(byte[] result) {
            throw new UnsupportedOperationException("This format is only written");
        }
    }

    static String fingerprint(String consignorCode, MonthDay day, Stream<String> keys) {
        return new FieldHash()
                .add(consignorCode)
                .add(Spelling.dayOfYear(day))
                .add(keys.sorted().collect(joining("\n")))
                .hex();
    }

    DebitRequest as(Status next) {
        return new DebitRequest(id, month, debitDate, collector, fingerprint, next, items, amount, arrears, fetched);
    }

    DebitRequest asFetched() {
        return new DebitRequest(id, month, debitDate, collector, fingerprint, status, items, amount, arrears, true);
    }

    DebitRequest holding(String print, int count, long yen) {
        return new DebitRequest(id, month, debitDate, collector, print, status, count, yen, arrears, fetched);
    }

    public Tree document() {
        return Tree.of("id", id)
                .and("billMonth", month)
                .and("debitDate", debitDate)
                .and("status", status)
                .and("items", items)
                .and("amount", amount)
                .and("arrears", arrears)
                .and("fetched", fetched);
    }
}
