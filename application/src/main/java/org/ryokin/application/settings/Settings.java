package org.ryokin.application.settings;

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
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.billing.HoldRule;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.ErrorCode;

/** The retailer's settings. */
public final class Settings {
    private static final String HOLD = "hold";
    private static final String DEMO = "demo";
    private static final String OWN_CATALOG = "own-catalog";

    private final SettingsStore store;
    private final Transactions transactions;
    private final Audit audit;
    private final Json json;

    /** How far a database is a demonstration's. Only such a one may bill on estimated prices. */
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

    public Demo demo() {
        return transactions
                .call(() -> store.get(DEMO))
                .map(text -> Coded.parse(Demo.class, text))
                .orElse(Demo.NO);
    }

    public void set(Demo state, Author author) {
        set(DEMO, state.code(), Tree.of("state", state), author);
    }

    /** What a retailer's own tariff files defined at the last run. A run that lacks any of it is likely a slip. */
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

    /** A setting that another part of the platform gives a meaning to. */
    public <T> Optional<T> get(String name, Function<Node, T> reader) {
        return transactions
                .call(() -> store.get(name))
                .map(text -> json.read(text).read(ErrorCode.INVALID_SETTING, reader));
    }

    /** Stores a setting. {@code shown} is what the audit log may say of it. */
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
