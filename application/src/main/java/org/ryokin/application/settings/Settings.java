package org.ryokin.application.settings;

import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.application.storage.Lease;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.storage.WriteLocks;
import org.ryokin.application.time.BusinessClock;
import org.ryokin.application.time.Rehearsal;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.billing.DueDatePolicy;
import org.ryokin.domain.billing.HoldRule;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;

/** The retailer's settings. */
public final class Settings {
    private static final String HOLD = "hold";
    private static final String DEMO = "demo";
    private static final String LEAST_DAYS_TO_PAY = "least-days-to-pay";

    @Internal
    public static final int LONGEST_TIME_TO_PAY = 90;

    private static final String OWN_CATALOG = "own-catalog";

    private final SettingsStore store;
    private final Transactions transactions;
    private final Audit audit;
    private final Json json;

    /** Whether {@code demo} is filling this database or has filled it. Only a demo may bill on estimated prices. */
    public enum Demo implements Coded {
        NO,
        LOADING,
        LOADED
    }

    public Settings(SettingsStore store, Transactions transactions, Audit audit, Json json) {
        this.store = store;
        this.transactions = transactions;
        this.audit = audit;
        this.json = json;
    }

    public HoldRule hold() {
        return transactions
                .call(() -> store.get(HOLD))
                .map(text -> json.read(text).read(ErrorCode.INVALID_SETTING, node -> readHold(node, HoldRule.DEFAULT)))
                .orElse(HoldRule.DEFAULT);
    }

    public void set(HoldRule rule, Author author) {
        set(HOLD, json.write(document(rule)), document(rule), author);
    }

    /** The least time between a bill's issue and its due date. With 0 there is none, as when history is loaded. */
    @Internal
    public int leastDaysToPay() {
        return transactions
                .call(() -> store.get(LEAST_DAYS_TO_PAY))
                .map(Integer::parseInt)
                .orElse(DueDatePolicy.USUAL_LEAST_DAYS);
    }

    /** Holds for bills from now on. Those already issued keep their dates. */
    @Internal
    public void setLeastDaysToPay(int days, Author author) {
        checkLeastDaysToPay(days);
        set(LEAST_DAYS_TO_PAY, Integer.toString(days), Tree.of("leastDaysToPay", days), author);
    }

    @Internal
    public static void checkLeastDaysToPay(int days) {
        if (days < 0 || days > LONGEST_TIME_TO_PAY) {
            throw Refusal.of(
                    ErrorCode.INVALID_SETTING,
                    "支払期日までの最低日数は 0〜{1} 日です（指定: {0}）。",
                    "The least time to pay is from 0 to {1} days, not {0}.",
                    days,
                    LONGEST_TIME_TO_PAY);
        }
    }

    public Demo demo() {
        return transactions
                .call(() -> store.get(DEMO))
                .map(text -> Coded.parse(Demo.class, text))
                .orElse(Demo.NO);
    }

    public void set(Demo state, Author author) {
        set(DEMO, state.code(), Tree.of("state", state), author);
    }

    /** The day that the database takes for today, if it is a rehearsal. */
    public Optional<LocalDate> rehearsalDay() {
        return audit.clock().rehearsal().map(Rehearsal::today);
    }

    /** Whether papers must say 見本, as a demonstration's and a rehearsal's do. */
    public boolean isSample() {
        return demo() != Demo.NO || rehearsalDay().isPresent();
    }

    /**
     * Makes a database that has no bills a rehearsal, for good, or moves a rehearsal's day forward. Every process on the
     * database follows by the time that this returns.
     */
    public void rehearse(LocalDate today, Author author) {
        BusinessClock clock = audit.clock();
        transactions.run(() -> {
            Lease.outlast(transactions);
            // With bill numbers locked, a first bill comes wholly before this or after it.
            audit.locks().lock(WriteLocks.Shared.BILL_NUMBERS);
            LocalDate before = clock.latestRehearsal().map(Rehearsal::today).orElse(null);
            if (today.equals(before)) {
                return;
            }
            if (before == null && (clock.hasBills() || demo() != Demo.NO)) {
                throw Refusal.of(
                        ErrorCode.INVALID_SETTING,
                        "このデータベースには請求（またはデモのデータ）があるため、リハーサルにはできません。--data で新しいフォルダを指定してください。",
                        "This database has bills (or is a demo's), so it cannot become a rehearsal. Give --data a new folder.");
            }
            if (before != null && today.isBefore(before)) {
                throw Refusal.of(
                        ErrorCode.INVALID_SETTING,
                        "リハーサルの今日は {0} で、{1} には戻せません。やり直すには、バックアップを新しいフォルダに復元してください。",
                        "The rehearsal is at {0}, and cannot go back to {1}. To start again, restore a backup into a new folder.",
                        before,
                        today);
            }
            store.put(Rehearsal.SETTING, new Rehearsal(today, clock.machineTime()).stored());
            audit.record(
                    author,
                    "setting.changed",
                    "setting:" + Rehearsal.SETTING,
                    Tree.of("today", today).and("before", before));
        });
    }

    /** What the retailer's own tariff files defined at the last run. If a run lacks any, --catalog was likely forgotten. */
    public SortedSet<String> ownCatalog() {
        return transactions.call(() -> store.get(OWN_CATALOG)).stream()
                .flatMap(String::lines)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public void setOwnCatalog(Set<String> defined, Author author) {
        if (!defined.equals(ownCatalog())) {
            set(
                    OWN_CATALOG,
                    String.join("\n", new TreeSet<>(defined)),
                    Tree.of("defines", new TreeSet<>(defined)),
                    author);
        }
    }

    /** Reads a setting that another use case defines, such as the issuer of statements. */
    public <T> Optional<T> get(String name, Function<Node, T> reader) {
        return transactions
                .call(() -> store.get(name))
                .map(text -> json.read(text).read(ErrorCode.INVALID_SETTING, reader));
    }

    /** Stores a setting. {@code shown} goes in the audit log in place of the value, so it can mask an account number. */
    public void put(String name, Tree value, Tree shown, Author author) {
        set(name, json.write(value), shown, author);
    }

    public static Tree document(HoldRule rule) {
        return Tree.of("factor", rule.factor()).and("leastYen", rule.leastYen()).and("leastBills", rule.leastBills());
    }

    /** Reads a hold rule. What it leaves out stays as in {@code base}. */
    public static HoldRule readHold(Node node, HoldRule base) {
        Field<Exact> factor = node.optional("factor", Node::decimal);
        Field<Long> yen =
                node.optional("leastYen", Node.between(0, Integer.MAX_VALUE).andThen(Long::valueOf));
        Field<Integer> bills = node.optional("leastBills", Node.between(1, HoldRule.MONTHS));
        return new HoldRule(factor.orElse(base.factor()), yen.orElse(base.leastYen()), bills.orElse(base.leastBills()));
    }

    private void set(String name, String value, Tree detail, Author author) {
        transactions.run(() -> {
            store.put(name, value);
            audit.record(author, "setting.changed", "setting:" + name, detail);
        });
    }
}
