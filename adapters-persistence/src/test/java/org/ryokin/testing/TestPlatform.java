package org.ryokin.testing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.micronaut.context.ApplicationContext;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jooq.DSLContext;
import org.ryokin.application.Platform;
import org.ryokin.application.Stores;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.Run;
import org.ryokin.application.billing.RunScope;
import org.ryokin.application.contract.ContractDocument;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.document.Json;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.metering.DailyReadings;
import org.ryokin.application.tariff.CatalogSource;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.catalog.YamlCatalog;
import org.ryokin.csv.json.JacksonJson;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.persistence.Postgres;
import org.ryokin.persistence.storage.DatabaseAddress;

/** The use cases on a real database and a clock that the test sets, as one process would have them. */
public final class TestPlatform implements AutoCloseable {
    public static final Author AUTHOR = new Author("test", "test");

    public final DatabaseAddress database;
    public final TestClock clock;
    public final ApplicationContext context;
    public final Stores stores;
    public final Platform platform;

    /** A fresh database and the shipped catalog. */
    public TestPlatform() {
        this(TestDatabases.fresh());
    }

    public TestPlatform(DatabaseAddress database) {
        this(database, new TestClock(), YamlCatalog.shipped(), Map.of());
    }

    /** {@code properties} are further settings for Micronaut. */
    public TestPlatform(
            DatabaseAddress database, TestClock clock, CatalogSource catalog, Map<String, Object> properties) {
        this.database = database;
        this.clock = clock;
        Postgres.migrate(database);
        Json json = new JacksonJson();
        Map<String, Object> all = new HashMap<>(Postgres.properties(database));
        all.put("micronaut.metrics.enabled", false);
        all.putAll(properties);
        this.context = ApplicationContext.builder()
                .banner(false)
                .deduceEnvironment(false)
                .enableDefaultPropertySources(false)
                .properties(all)
                .singletons(json)
                .start();
        this.stores = context.getBean(Stores.class);
        this.platform = Platform.of(stores, new Tariffs(catalog, json), json, clock.utc(), System::nanoTime);
    }

    /** The same database and clock as a second process has them, with its own connections and caches. */
    public TestPlatform anotherProcess() {
        return anotherProcess(YamlCatalog.shipped());
    }

    public TestPlatform anotherProcess(CatalogSource catalog) {
        return new TestPlatform(database, clock, catalog, Map.of());
    }

    /** Plain SQL, on connections of its own. */
    public DSLContext sql() {
        return TestDatabases.sql(database);
    }

    /** Makes {@link Samples#contract}. */
    public void sign(int number, String start) {
        platform.contracts()
                .create(
                        platform.json()
                                .read(Samples.contract(number, start))
                                .read(ErrorCode.INVALID_REQUEST, ContractDocument::read),
                        new Contracts.Request(AUTHOR, Map.of()));
    }

    /** Delivers the same Wh for every half hour, up to the day before {@code to}. */
    public ImportReport deliver(int number, String from, String to, int wh) {
        int[] values = new int[HalfHours.PER_DAY];
        Arrays.fill(values, wh);
        DailyReadings days = new DailyReadings();
        LocalDate.parse(from).datesUntil(LocalDate.parse(to)).forEach(day -> days.add(day, 0, values));
        ImportReport report = platform.metering()
                .deliver(
                        days.asSource("test", SupplyPoint.parse(Samples.point(number)), Quality.CONFIRMED),
                        ImportMode.ALL_OR_NOTHING,
                        AUTHOR);
        assertThat(report.faults()).isEmpty();
        return report;
    }

    /** Bills a month, and gives the counts that are not zero, such as {@code issued=2 set-aside=1}. */
    public String bill(String month) {
        Run run = platform.runs()
                .work()
                .execute(platform.runs().open(RunScope.of(YearMonth.parse(month)), false, AUTHOR), (now, items) -> {});
        assertThat(run.status()).isEqualTo(Run.Status.FINISHED);
        return new TreeMap<>(run.counts())
                .entrySet().stream()
                        .filter(count -> count.getValue() > 0)
                        .map(count -> count.getKey().code() + "=" + count.getValue())
                        .collect(joining(" "));
    }

    @Override
    public void close() {
        context.close();
    }
}
