package org.ryokin.application.imports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ryokin.application.document.RefusalDocument;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;

/** What an import found and did. It is filled in as the import goes. */
public final class ImportReport {
    /** Faults past this many are counted and not kept, so that a wholly wrong file cannot fill the memory. */
    private static final int MAX_FAULTS = 50_000;

    private static final int MAX_WARNINGS = 1_000;

    /** What is counted. */
    public enum Count implements Coded {
        CONTRACTS_NEW("新しい契約", "new contracts"),
        CONTRACTS_UNCHANGED("登録済みの契約", "contracts already held"),
        CONTRACTS_REFUSED("取り込めない契約", "contracts refused"),
        SUPPLY_POINTS("供給地点", "supply points"),
        VALUES_READ("読んだ30分値", "half-hour values read"),
        VALUES_STORED("新規または訂正の30分値", "values new or corrected"),
        VALUES_MISSING("欠測", "half hours missing"),
        WH_READ("読んだ電力量（Wh）", "Wh read"),
        PRICES_STORED("新規または訂正の単価", "prices new or corrected"),
        PRICES_UNCHANGED("登録済みの単価", "prices already held"),
        PAYMENTS_NEW("新しい入金", "new payments"),
        PAYMENTS_UNCHANGED("登録済みの入金", "payments already held"),
        YEN_RECEIVED("新しい入金の合計（円）", "yen newly received"),
        DEBITS_FAILED("振替不能", "debits that failed"),
        ACCOUNTS_NEW("新しいアカウント", "new accounts"),
        ACCOUNTS_UPDATED("更新したアカウント", "accounts updated"),
        ACCOUNTS_UNCHANGED("登録済みのアカウント", "accounts already held"),
        CONTRACTS_PLACED("アカウントか需要場所を更新した契約", "contracts given another account or site"),
        ADJUSTMENTS_NEW("新しい調整", "new adjustments"),
        ADJUSTMENTS_UNCHANGED("登録済みの調整", "adjustments already held"),
        CHANGES_MADE("登録した変更", "changes made"),
        CHANGES_UNCHANGED("登録済みの変更", "changes already held"),
        CHANGES_REFUSED("登録できない変更", "changes refused"),
        CONTRACTS_MOVED("移行した契約", "contracts moved"),
        CONTRACTS_NOT_MOVED("移行できない契約", "contracts that cannot move"),
        DATES_NEW("新しい検針日", "new reading dates"),
        DATES_CORRECTED("訂正した検針日", "reading dates corrected"),
        DATES_UNCHANGED("登録済みの検針日", "reading dates already held"),
        CONTRACTS_RESCHEDULED("検針日を更新した契約", "contracts given reading dates"),
        ZERO_BALANCES("0 円の開始残高（登録不要）", "opening balances of 0, passed over"),
        YEN_ADDED("残高の増加（円）", "yen added to balances"),
        YEN_TAKEN_OFF("残高の減少（円）", "yen taken off balances"),
        POWER_FACTORS_STORED("新規または訂正の力率", "power factors new or corrected"),
        POWER_FACTORS_UNCHANGED("登録済みの力率", "power factors already held");

        private final String ja;
        private final String en;

        Count(String ja, String en) {
            this.ja = ja;
            this.en = en;
        }

        public Text text() {
            return new Text(ja, en);
        }

        /** Its name in the report of an import that stored nothing. */
        @Internal
        public Text textIfNotStored() {
            return switch (this) {
                case CONTRACTS_NEW -> new Text("追加できる契約（未保存）", "contracts that would be added");
                case VALUES_STORED -> new Text("追加・訂正できる30分値（未保存）", "values that would be added or corrected");
                case PRICES_STORED -> new Text("追加・訂正できる単価（未保存）", "prices that would be added or corrected");
                case POWER_FACTORS_STORED ->
                    new Text("追加・訂正できる力率（未保存）", "power factors that would be added or corrected");
                case CHANGES_MADE -> new Text("登録できる変更（未保存）", "changes that would be made");
                case CONTRACTS_MOVED -> new Text("移行できる契約（未保存）", "contracts that would move");
                case DATES_NEW -> new Text("追加できる検針日（未保存）", "reading dates that would be added");
                case DATES_CORRECTED -> new Text("訂正できる検針日（未保存）", "reading dates that would be corrected");
                case CONTRACTS_RESCHEDULED ->
                    new Text("検針日を更新できる契約（未保存）", "contracts that would be given reading dates");
                case ADJUSTMENTS_NEW -> new Text("追加できる調整（未保存）", "adjustments that would be added");
                case YEN_ADDED -> new Text("残高の増加（円、未保存）", "yen that would be added to balances");
                case YEN_TAKEN_OFF -> new Text("残高の減少（円、未保存）", "yen that would be taken off balances");
                case PAYMENTS_NEW -> new Text("追加できる入金（未保存）", "payments that would be added");
                case YEN_RECEIVED -> new Text("追加できる入金の合計（円、未保存）", "yen that would be added");
                case ACCOUNTS_NEW -> new Text("追加できるアカウント（未保存）", "accounts that would be added");
                case ACCOUNTS_UPDATED -> new Text("更新できるアカウント（未保存）", "accounts that would be updated");
                case CONTRACTS_PLACED ->
                    new Text("アカウントか需要場所を更新できる契約（未保存）", "contracts that would be given another account or site");
                default -> text();
            };
        }
    }

    private record RepeatedWarning(Problem first, long times) {}

    private final ImportMode mode;
    private final Map<Count, Long> counts = new EnumMap<>(Count.class);
    private final List<Problem> faults = new ArrayList<>();
    private final Map<Object, RepeatedWarning> warnings = new LinkedHashMap<>();
    private final Map<String, BitSet> rejected = new HashMap<>();
    private long faultCount;
    private boolean unskippable;
    private long warningsLeftOut;

    public ImportReport(ImportMode mode, Count... counted) {
        this.mode = mode;
        Arrays.stream(counted).forEach(count -> counts.put(count, 0L));
    }

    public void add(Count count, long more) {
        counts.merge(count, more, Long::sum);
    }

    /** Records a fault, and rejects the line that it names. */
    public void fault(Problem problem) {
        // Two values for one half hour, or one account, cannot be skipped: dropping either would be a guess that the
        // other is right.
        unskippable |= problem.code() == ErrorCode.CONFLICTING_READINGS || problem.code() == ErrorCode.CONFLICTING_ROWS;
        if (faultCount++ < MAX_FAULTS) {
            faults.add(problem);
        }
        reject(problem.attributes().getOrDefault("file", ""), lineOf(problem));
    }

    /** Notes a line that is not stored, whether for its own fault or a related line's. */
    public void reject(String file, int line) {
        rejected.computeIfAbsent(file, name -> new BitSet()).set(line);
    }

    public void warn(Problem problem) {
        warnOnce(problem, problem);
    }

    /** Records a warning. Later ones with the same key only add to its count. */
    public void warnOnce(Object key, Problem problem) {
        if (warnings.size() < MAX_WARNINGS || warnings.containsKey(key)) {
            warnings.merge(
                    key, new RepeatedWarning(problem, 1), (old, one) -> new RepeatedWarning(old.first, old.times + 1));
        } else {
            warningsLeftOut++;
        }
    }

    public ImportMode mode() {
        return mode;
    }

    /** Whether the valid records are stored. Not in a dry run, nor after a fault that may not be skipped. */
    public boolean isApplied() {
        return !mode.dryRun() && (faultCount == 0 || (mode.skipInvalid() && !unskippable));
    }

    public long count(Count count) {
        return counts.getOrDefault(count, 0L);
    }

    public Map<Count, Long> counts() {
        return Collections.unmodifiableMap(counts);
    }

    public long faultCount() {
        return faultCount;
    }

    /** The faults kept, by file and line. */
    public List<Problem> faults() {
        return faults.stream()
                .sorted(Comparator.<Problem, String>comparing(
                                fault -> fault.attributes().getOrDefault("file", ""))
                        .thenComparingInt(ImportReport::lineOf))
                .toList();
    }

    public boolean isRejected(String file, int line) {
        BitSet lines = rejected.get(file);
        return lines != null && lines.get(line);
    }

    public List<Problem> warnings() {
        List<Problem> all = new ArrayList<>();
        for (RepeatedWarning warning : warnings.values()) {
            Problem first = warning.first;
            all.add(
                    warning.times == 1
                            ? first
                            : new Problem(
                                            first.code(),
                                            Text.of(
                                                    "{0}（同様のものがほかに {1} 件）",
                                                    "{0} ({1} more like it)", first.message(), warning.times - 1),
                                            first.attributes())
                                    .with("times", warning.times));
        }
        if (warningsLeftOut > 0) {
            all.add(Problem.of(
                    ErrorCode.LIMIT_EXCEEDED, "ほかに {0} 件の注意があります。", "There are {0} more warnings.", warningsLeftOut));
        }
        return all;
    }

    public Tree countsDocument() {
        Tree tree = new Tree();
        counts.forEach((count, value) -> tree.and(count.field(), value));
        return tree;
    }

    /** The counts, the warnings, and the first thousand faults. */
    public Tree document(Language language) {
        return Tree.of("applied", isApplied())
                .and("dryRun", mode.dryRun())
                .and("counts", countsDocument())
                .and("faultCount", faultCount)
                .and(
                        "faults",
                        RefusalDocument.of(faults().stream().limit(MAX_WARNINGS).toList(), language))
                .and("warnings", RefusalDocument.of(warnings(), language));
    }

    private static int lineOf(Problem problem) {
        return Integer.parseInt(problem.attributes().getOrDefault("line", "0"));
    }
}
