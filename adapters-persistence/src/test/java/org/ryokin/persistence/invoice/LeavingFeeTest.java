package org.ryokin.persistence.invoice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ryokin.testing.TestPlatform.AUTHOR;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.application.billing.BillPreviews;
import org.ryokin.application.contract.ContractDocument;
import org.ryokin.application.contract.Contracts;
import org.ryokin.catalog.YamlCatalog;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestClock;
import org.ryokin.testing.TestDatabases;
import org.ryokin.testing.TestPlatform;

/**
 * The sample reward plan in the book. A day uses 9.6 kWh, and the fuel adjustment is -8 yen with no subsidy. Expected values
 * are model-labelled.
 */
class LeavingFeeTest {
    private static Office office;

    @BeforeAll
    static void open(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("plan.yaml"),
                Files.readString(Path.of("../examples/catalog/mihon-reward.yaml"))
                        .replace("tokyo-capped", "tohoku")
                        .replace("tokyo", "tohoku")
                        .replace("  subsidy: {source: *terms}\n", ""));
        office = new Office(new TestPlatform(
                TestDatabases.fresh(), new TestClock(), YamlCatalog.shippedAnd(List.of(folder)), Map.of()));
    }

    @AfterAll
    static void verifyAndClose() {
        try (Office closing = office) {
            closing.verify();
        }
    }

    @Test
    void theFeeFollowsAMoveOutThatIsPostponedAndThenCalledOff() {
        String id = sign(1, "2024-12-10");
        office.bill(id, "2025-01");
        office.end(id, "2025-01-20");
        Invoice last = office.bill(id, "2025-02");
        // 1,200 × 10 ÷ 31 + 96 × (32 − 8) − 500 + 3,000, and a levy of 335.
        assertThat(List.of(last.total(), last.untaxed(), last.tax())).containsExactly(5_526L, 3_000L, 229L);
        assertThat(feesByMonth(id)).containsExactly(0L, 3_000L);

        office.end(id, "2025-02-10");
        assertThat(office.bill(id, "2025-02").untaxed()).isEqualTo(3_000);
        assertThat(feesByMonth(id)).containsExactly(0L, 3_000L);

        office.end(id, "2025-02-11");
        office.bill(id, "2025-03");
        assertThat(feesByMonth(id)).containsExactly(0L, 0L, 3_000L);

        office.platform
                .contracts()
                .correct(contract(1, "2024-12-10"), revision -> true, new Contracts.Request(AUTHOR, Map.of()));
        assertThat(office.bill(id, "2025-03").untaxed()).isZero();
        assertThat(feesByMonth(id)).containsExactly(0L, 0L, 0L);
    }

    @Test
    void aPreviewShowsItOnlyForARealOrSupposedMoveOut() {
        String id = sign(2, "2025-02-10");
        office.on("2025-03-13");
        BillPreviews previews = office.platform.runs().previews();
        YearMonth april = YearMonth.of(2025, 4);
        BillPreviews.Preview soFar = previews.of(id, april, null);
        assertThat(soFar.asIfEnding()).isEqualTo("2025-03-12");
        assertThat(soFar.calculation().leavingFee()).isZero();
        assertThat(previews.of(id, null, LocalDate.of(2025, 3, 12))
                        .calculation()
                        .leavingFee())
                .isEqualTo(3_000);
        office.end(id, "2025-03-31");
        assertThat(previews.of(id, april, null).calculation().leavingFee()).isEqualTo(3_000);
    }

    @Test
    void theFourthBillHasNoWelcomeDiscountAndEachKeepsItsPoints() {
        String id = sign(3, "2024-12-09");
        List<Calculation> bills = Stream.of("2024-12", "2025-01", "2025-02", "2025-03")
                .map(month -> {
                    office.billOnly(id, month);
                    return live(id, YearMonth.parse(month));
                })
                .toList();
        assertThat(bills)
                .map(bill ->
                        bill.lines().stream().anyMatch(line -> line.label().en().startsWith("Welcome")))
                .containsExactly(true, true, true, false);
        // 1% of 40 + 10 × 32, then 3% of 1,200 + 298 × 32, and of 1,200 + 269 × 32.
        assertThat(bills).map(bill -> bill.points().orElseThrow()).containsExactly(3L, 322L, 322L, 294L);
    }

    private static String sign(int number, String start) {
        office.on("2025-03-13");
        office.publish("-8", "2024-12");
        office.platform.contracts().create(contract(number, start), new Contracts.Request(AUTHOR, Map.of()));
        office.test.deliver(number, start, "2025-03-12", 200);
        return "C-" + number;
    }

    private static Contract contract(int number, String start) {
        return office.platform
                .json()
                .read(Samples.contract(number, start).replace("echiten-home", "mihon-reward"))
                .read(ErrorCode.INVALID_REQUEST, ContractDocument::read);
    }

    private static List<Long> feesByMonth(String id) {
        return Stream.iterate(
                        YearMonth.of(2025, 1),
                        month -> office.ledger(id).month(month).isPresent(),
                        month -> month.plusMonths(1))
                .map(month -> live(id, month).leavingFee())
                .toList();
    }

    private static Calculation live(String id, YearMonth month) {
        return office.platform
                .bills()
                .get(office.ledger(id).month(month).orElseThrow().bill().number())
                .calculation();
    }
}
