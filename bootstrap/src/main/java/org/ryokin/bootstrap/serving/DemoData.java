package org.ryokin.bootstrap.serving;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.ryokin.application.Platform;
import org.ryokin.application.Stores;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.RunScope;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.metering.DailyReadings;
import org.ryokin.application.settings.Settings;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Progress;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.pricing.Price;
import org.ryokin.domain.pricing.Series;

/** Fills a database with a year of generated business. Each step is safe to repeat, so a load that was killed resumes. */
final class DemoData {
    private static final int CONTRACTS = 300;
    private static final int MONTHS = 12;

    private final Platform platform;
    private final DemoClock clock;
    private final Author author;
    private final Terminal terminal;

    DemoData(Session session, Author author, Terminal terminal) {
        Platform live = session.platform();
        this.clock = new DemoClock(terminal.clock());
        this.platform = Platform.of(
                session.context().getBean(Stores.class),
                live.tariffs(),
                live.json(),
                clock.withZone(ZoneOffset.UTC),
                System::nanoTime);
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
            clock.set(last.minusMonths(MONTHS - 1).atDay(1));
            platform.settings().set(Settings.Demo.LOADING, author);
            terminal.tell(Text.of(
                    "架空の契約 {0} 件と1年分の30分値を作り、請求します。",
                    "Generating {0} contracts with a year of readings, and billing them.", CONTRACTS));
            fill(last.minusMonths(MONTHS - 1), last);

            platform.settings().set(Settings.Demo.LOADED, author);
        }
        return last;
    }

    private void fill(YearMonth first, YearMonth last) {
        DemoPortfolio portfolio = new DemoPortfolio(platform.tariffs().current().catalog(), first, last, CONTRACTS);
        LocalDate oddDay = portfolio
                .contract(DemoCustomers.WITH_GAP)
                .schedule()
                .period(last)
                .days()
                .from()
                .plusDays(3);
        Days spike = portfolio
                .contract(DemoCustomers.WITH_SPIKE)
                .schedule()
                .period(last)
                .days();
        Refusal.ifAny(platform.contractImports()
                .load(portfolio.contracts(), ImportMode.ALL_OR_NOTHING, author)
                .faults());
        DemoCustomers customers = new DemoCustomers(platform, CONTRACTS, author);
        customers.moveIn();
        // No reading is taken for a day that has not come.
        clock.set(last.plusMonths(1).atDay(1));
        Refusal.ifAny(platform.metering()
                .deliver(
                        portfolio.readings((index, day, wh) -> {
                            if (index == DemoCustomers.WITH_GAP && day.equals(oddDay)) {
                                Arrays.fill(wh, 20, 30, HalfHours.MISSING);
                            } else if (index == DemoCustomers.WITH_SPIKE && spike.contains(day)) {
                                Arrays.setAll(wh, i -> wh[i] * 12);
                            }
                        }),
                        ImportMode.ALL_OR_NOTHING,
                        author)
                .faults());
        portfolio.businesses().forEach(contract -> DemoBusinesses.measure(platform, contract, first, last, author));
        try (Progress progress = new Progress(terminal, new Text("請求", "Billing"))) {
            for (int i = 0; i < MONTHS; i++) {
                YearMonth month = first.plusMonths(i);
                clock.set(month.plusMonths(1).atDay(1));
                makeUpPrices(month);
                collect(customers, month, last);
                if (month.equals(last)) {
                    correct(portfolio.contract(DemoCustomers.CORRECTED), last.minusMonths(3));
                    customers.beforeLastBills();
                }
                bill(month);
                customers.requestDebits(month);
                progress.at(i + 1L, MONTHS);
            }
        }
        clock.set(LocalDate.MAX);
        collect(customers, last.plusMonths(1), last);
        customers.afterLastBills();
        bill(last);
        // The month after the last has no prices yet, which sets this bill aside.
        platform.runs().oneContract().bill(DemoPortfolio.id(DemoCustomers.WITHOUT_PRICES), last.plusMonths(1), author);
    }

    /** Some plans bill only on published unit prices, which the catalog lacks for most months. */
    private void makeUpPrices(YearMonth month) {
        List<Price> madeUp = platform.priceNeeds(month).monthly().stream()
                .filter(need -> !need.estimated())
                .map(need -> new Price(
                        need.series(),
                        month,
                        Exact.ZERO,
                        Price.Status.ESTIMATED,
                        new Text("デモ用の架空の値", "Made up for the demo")))
                .toList();
        if (!madeUp.isEmpty()) {
            platform.prices().record(madeUp, author);
        }
    }

    private void bill(YearMonth month) {
        platform.runs().work().execute(platform.runs().open(RunScope.of(month), false, author), (run, items) -> {});
    }

    /** Takes in what has been paid for the two months before one. */
    private void collect(DemoCustomers customers, YearMonth before, YearMonth last) {
        customers.settleDebits(last.minusMonths(1));
        for (YearMonth month : List.of(before.minusMonths(2), before.minusMonths(1))) {
            customers.pay(month, month.equals(last));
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
}
