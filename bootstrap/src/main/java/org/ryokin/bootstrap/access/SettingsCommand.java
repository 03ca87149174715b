package org.ryokin.bootstrap.access;

import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.settings.Settings;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Columns;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.billing.HoldRule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ryokin settings}. */
@Command(name = "settings", description = "Show or change when implausible bills are held.", sortOptions = false)
public final class SettingsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--hold-factor",
            paramLabel = "N",
            description = "Hold a bill more than N times above or below the contract's earlier ones. 0 holds none.")
    @Nullable
    String factor;

    @Option(
            names = "--hold-least-yen",
            paramLabel = "YEN",
            description = "But only if it differs by at least this much.")
    @Nullable
    Long leastYen;

    @Option(
            names = "--hold-least-bills",
            paramLabel = "N",
            description = "And only with this many bills in the twelve months before.")
    @Nullable
    Integer leastBills;

    @Option(
            names = "--forget-catalog",
            description = "Allow the next run to lack tariff files of your own that the last one had.")
    boolean forgetCatalog;

    @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the audit log.")
    String reason = "setting changed";

    @Mixin
    DataOptions data = new DataOptions();

    SettingsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        try (Session session = data.open(terminal)) {
            Settings settings = session.platform().settings();
            HoldRule old = settings.hold();
            HoldRule rule = new HoldRule(
                    factor == null ? old.factor() : Exact.parse(factor),
                    Objects.requireNonNullElse(leastYen, old.leastYen()),
                    Objects.requireNonNullElse(leastBills, old.leastBills()));
            if (!rule.equals(old)) {
                settings.set(rule, terminal.author(reason));
            }
            if (forgetCatalog) {
                settings.setOwnCatalog(Set.of(), terminal.author(reason));
            }
            new Columns()
                    .row("hold-factor", rule.factor().toString())
                    .row("hold-least-yen", String.valueOf(rule.leastYen()))
                    .row("hold-least-bills", String.valueOf(rule.leastBills()))
                    .row("own-catalog", String.join(" ", settings.ownCatalog()))
                    .lines()
                    .forEach(terminal::print);
            return Terminal.DONE;
        }
    }
}
