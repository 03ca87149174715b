package org.ryokin.bootstrap.access;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.invoice.PaymentInstructions;
import org.ryokin.application.settings.Settings;
import org.ryokin.application.statement.InvoiceIssuer;
import org.ryokin.application.statement.Statements;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Columns;
import org.ryokin.bootstrap.terminal.Fields;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.billing.HoldRule;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.tariff.Catalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ryokin settings}. */
@Command(
        name = "settings",
        description = "Show or change who issues statements, when implausible bills are held, and a rehearsal's day.",
        sortOptions = false)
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
            names = "--least-days-to-pay",
            paramLabel = "DAYS",
            description = "The least time from a bill's issue to its due date: 0 to 90. Use 0 to load history.")
    @Nullable
    Integer leastDays;

    @Option(
            names = "--forget-catalog",
            description = "Allow the next run to lack tariff files of your own that the last one had.")
    boolean forgetCatalog;

    @Option(names = "--issuer-name", paramLabel = "TEXT", description = "Who sends the statements.")
    @Nullable
    String issuerName;

    @Option(names = "--issuer-address", paramLabel = "TEXT", description = "Its address. Empty removes it.")
    @Nullable
    String issuerAddress;

    @Option(names = "--issuer-contact", paramLabel = "TEXT", description = "Where customers can ask. Empty removes it.")
    @Nullable
    String issuerContact;

    @Option(
            names = "--registration-number",
            paramLabel = "T...",
            description = "登録番号, which makes statements qualified invoices. Empty removes it.")
    @Nullable
    String registrationNumber;

    @Option(
            names = "--payment-instructions",
            paramLabel = "TEXT",
            description = "What invoices say of how to pay, such as the bank account for transfers. Empty removes it.")
    @Nullable
    String instructions;

    @Option(
            names = "--today",
            paramLabel = "DATE",
            description =
                    "Make a database that has no bills a rehearsal on this day, for good, or move a rehearsal's day forward.")
    @Nullable
    String today;

    @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the audit log.")
    String reason = "setting changed";

    @Mixin
    DataOptions data = new DataOptions();

    SettingsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        LocalDate day = today == null ? null : Dates.day(today);
        Optional.ofNullable(leastDays).ifPresent(Settings::checkLeastDaysToPay);
        try (Session session = data.open(terminal)) {
            Settings settings = session.platform().settings();
            HoldRule old = settings.hold();
            HoldRule rule = new HoldRule(
                    factor == null ? old.factor() : Exact.parse(factor),
                    Objects.requireNonNullElse(leastYen, old.leastYen()),
                    Objects.requireNonNullElse(leastBills, old.leastBills()));
            Statements statements = session.platform().statements();
            Optional<InvoiceIssuer> newIssuer = newIssuer(statements.issuer());
            String newInstructions =
                    instructions == null || instructions.isEmpty() ? null : PaymentInstructions.checked(instructions);
            // Every option is checked before the day moves, and a refused day changes no other setting.
            if (day != null) {
                settings.rehearse(day, terminal.author(reason));
                warnOfUnknownHolidays(session.platform().tariffs().current().catalog(), day);
            }
            newIssuer.ifPresent(changed -> statements.set(changed, terminal.author(reason)));
            Optional<InvoiceIssuer> issuer = statements.issuer();
            if (!rule.equals(old)) {
                settings.set(rule, terminal.author(reason));
            }
            if (leastDays != null && leastDays != settings.leastDaysToPay()) {
                settings.setLeastDaysToPay(leastDays, terminal.author(reason));
            }
            PaymentInstructions howToPay = session.platform().invoices().instructions();
            if (instructions != null) {
                howToPay.set(newInstructions, terminal.author(reason));
            }
            if (forgetCatalog) {
                settings.setOwnCatalog(Set.of(), terminal.author(reason));
            }
            Columns table = new Columns()
                    .row("hold-factor", rule.factor().toString())
                    .row("hold-least-yen", String.valueOf(rule.leastYen()))
                    .row("hold-least-bills", String.valueOf(rule.leastBills()))
                    .row(
                            "issuer-name",
                            Typed.printable(issuer.map(InvoiceIssuer::name).orElse("")))
                    .row(
                            "registration-number",
                            issuer.map(InvoiceIssuer::registrationNumber).orElse(""))
                    .row("least-days-to-pay", String.valueOf(settings.leastDaysToPay()))
                    .row(
                            "payment-instructions",
                            Typed.printable(howToPay.get().orElse("").replace("\n", " / ")))
                    .row("own-catalog", String.join(" ", settings.ownCatalog()));
            settings.rehearsalDay()
                    .ifPresent(rehearsed ->
                            table.row("today", rehearsed.toString()).row("rehearsal", "yes"));
            table.lines().forEach(terminal::print);
            settings.rehearsalDay()
                    .ifPresent(rehearsed -> terminal.tell(Text.of(
                            "このデータベースはリハーサルで、今日は {0} です。書類には「見本」と入ります。",
                            "This database is a rehearsal, in which today is {0}. Its papers say 見本 (sample).",
                            rehearsed)));
            return Terminal.DONE;
        }
    }

    /** A due date cannot be set without its year's holidays, so say so now, before a run sets every bill aside. */
    private void warnOfUnknownHolidays(Catalog catalog, LocalDate day) {
        try {
            catalog.holidays(day.getYear());
        } catch (Refusal unknown) {
            terminal.tell(Text.of(
                    "警告: {0} それまで、期日がその年になる請求は作れません。",
                    "warning: {0} Until then, no bill that falls due in that year can be made.", unknown.text()));
        }
    }

    /** The issuer as the options change it, or nothing if they leave it alone. */
    private Optional<InvoiceIssuer> newIssuer(Optional<InvoiceIssuer> old) {
        if (Stream.of(issuerName, issuerAddress, issuerContact, registrationNumber)
                .allMatch(Objects::isNull)) {
            return Optional.empty();
        }
        return Optional.of(new Fields()
                .and("name", kept(issuerName, old.map(InvoiceIssuer::name)))
                .and("address", kept(issuerAddress, old.map(InvoiceIssuer::address)))
                .and("contact", kept(issuerContact, old.map(InvoiceIssuer::contact)))
                .and("registrationNumber", kept(registrationNumber, old.map(InvoiceIssuer::registrationNumber)))
                .read(InvoiceIssuer::read));
    }

    private static @Nullable String kept(@Nullable String given, Optional<String> old) {
        return given == null ? old.orElse(null) : given.isEmpty() ? null : given;
    }
}
