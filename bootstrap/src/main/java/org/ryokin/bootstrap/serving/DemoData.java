package org.ryokin.bootstrap.serving;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.ryokin.application.Platform;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.RunScope;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.metering.DailyReadings;
import org.ryokin.application.receivables.Payment;
import org.ryokin.application.settings.Settings;
import org.ryokin.application.statement.InvoiceIssuer;
import org.ryokin.bootstrap.terminal.Progress;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.Series;
import org.ryokin.domain.receivables.Ledger;

/** Fills a database with a year of generated business. Each step is safe to repeat, so a load that was killed resumes. */
final class DemoData {
    private static final int CONTRACTS = 300;
    private static final int MONTHS = 12;

    /** The contracts that show a bill set aside, a bill held, and a late correction. */
    private static final int WITH_GAP = 6;

    private static final int WITH_SPIKE = 10;
    private static final int CORRECTED = 2;

    private final Platform platform;
    private final Author author;
    private final Terminal terminal;

    DemoData(Platform platform, Author author, Terminal terminal) {
        this.platform = platform;
        this.author = author;
        this.terminal = terminal;
    }

    /** Loads the data unless it is there, and gives its last bill month. Refuses a database with real data. */
    YearMonth load() {
        Settings.Demo state = platform.settings().demo();
        if (state == Settings.Demo.NO
                && !platform.audit().list(null, Set.of(), "", 1).items().isEmpty()) {
            throw Refusal.of(
                    ErrorCode.INVALID_SETTING,
                    "このフォルダには本番のデータがあります。デモには別のフォルダを使ってください。",
                    "This folder holds real data. Give the demo a folder of its own.");
        }
        YearMonth thisMonth = YearMonth.from(platform.audit().today());
        YearMonth last = platform.tariffs().current().loaded().prices().stream()
                .filter(price ->
                        price.series().equals(Series.CRUDE) && price.billMonth().isBefore(thisMonth))
                .map(Price::billMonth)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        if (state != Settings.Demo.LOADED) {
            platform.settings().set(Settings.Demo.LOADING, author);
            terminal.tell(Text.of(
                    "架空の契約 {0} 件と1年分の30分値を作り、請求します。",
                    "Generating {0} contracts with a year of readings, and billing them.", CONTRACTS));
            fill(last.minusMonths(MONTHS - 1), last);
            platform.statements().set(new InvoiceIssuer("見本電力（架空）", null, null, null), author);
            platform.settings().set(Settings.Demo.LOADED, author);
        }
        return last;
    }

    private void fill(YearMonth first, YearMonth last) {
        DemoPortfolio portfolio = new DemoPortfolio(platform.tariffs().current().catalog(), first, last, CONTRACTS);
        LocalDate oddDay = portfolio
                .contract(WITH_GAP)
                .schedule()
                .period(last)
                .days()
                .from()
                .plusDays(3);
        Days spike = portfolio.contract(WITH_SPIKE).schedule().period(last).days();
        Refusal.ifAny(platform.contractImports()
                .load(portfolio.contracts(), ImportMode.ALL_OR_NOTHING, author)
                .faults());
        Refusal.ifAny(platform.metering()
                .deliver(
                        portfolio.readings((index, day, wh) -> {
                            if (index == WITH_GAP && day.equals(oddDay)) {
                                Arrays.fill(wh, 20, 30, HalfHours.MISSING);
                            } else if (index == WITH_SPIKE && spike.contains(day)) {
                                Arrays.setAll(wh, i -> wh[i] * 12);
                            }
                        }),
                        ImportMode.ALL_OR_NOTHING,
                        author)
                .faults());
        try (Progress progress = new Progress(terminal, new Text("請求", "Billing"))) {
            for (int i = 0; i < MONTHS; i++) {
                if (i == MONTHS - 1) {
                    correct(portfolio.contract(CORRECTED), last.minusMonths(3));
                }
                platform.runs()
                        .work()
                        .execute(
                                platform.runs().open(RunScope.of(first.plusMonths(i)), false, author),
                                (run, items) -> {});
                if (i < MONTHS - 1) {
                    pay(first.plusMonths(i));
                }
                progress.at(i + 1L, MONTHS);
            }
        }
    }

    private void correct(Contract contract, YearMonth month) {
        DailyReadings day = new DailyReadings();
        day.add(contract.schedule().period(month).days().from(), 36, new int[] {1800, 2100, 2400, 1900});
        platform.metering()
                .deliver(
                        day.asSource("late correction", contract.supplyPoint(), Quality.CONFIRMED),
                        ImportMode.ALL_OR_NOTHING,
                        author);
    }

    /** Most customers pay on the due date, a few three weeks after it, and a few not at all. */
    private void pay(YearMonth month) {
        LocalDate today = platform.audit().today();
        List<Ledger.Month> bills =
                platform.receivables().list(month, "", CONTRACTS).items();
        platform.payments()
                .record(
                        (sink, report) -> {
                            for (Ledger.Month one : bills) {
                                Bill bill = one.bill();
                                LocalDate day = requireNonNull(
                                                one.first().bill().dueDate())
                                        .plusDays(bill.number() % 23 == 0 ? 21 : 0);
                                if (bill.number() % 197 != 0 && one.toCollect() > 0 && !day.isAfter(today)) {
                                    sink.accept(
                                            new Payment(
                                                    bill.contractId(), month, day, one.toCollect(), "demo-" + month),
                                            report::fault);
                                }
                            }
                        },
                        new ImportMode(false, true),
                        author);
    }
}
