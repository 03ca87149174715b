package org.ryokin.rest.receivables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ryokin.rest.receivables.Debtors.fields;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.testing.Api;
import org.ryokin.testing.Await;

/** Files of adjustments, payments and balances, as jobs. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LedgerFilesTest {
    private static final String HEADER = "contract_id,kind,on,amount,reason,bill_month\n";
    private static final String PAYMENTS = "contract_id,account_id,paid_on,amount,bill_month,reference\n";

    private final Debtors shop = new Debtors(early -> {}, "", "", "", "", "A-1", "A-1", "", "", "", "", "A/2", "A/2");
    private final long both = shop.january + shop.february;

    @AfterAll
    void stop() {
        shop.close();
    }

    @Test
    void adjustmentsAreReadAsPeopleWriteThemAndOnlyOnce() {
        String file = """
                契約番号,調整区分,調整日,金額,摘要,税区分,伝票番号
                C-1,開始残高,R6.12.1,▲500,移行,対象外,a
                C-1,繰越残高,2024/12/1,△500,移行,,b
                C-1,Opening Balance,2024-12-01,(500),移行,,c
                C-1,opening-balance,20241201,－５００円,移行,,d
                C-1,開始残高,2024/12/1,0,移行,,
                C-1,手数料,2025年3月3日,"1,100",違約金,不課税,
                C-1,値引き,2025/3/3,200,お詫び,課税,
                """;
        assertThat(report("adjustments&dryRun=true", file)
                        .at("/counts/adjustmentsNew")
                        .asInt())
                .isEqualTo(6);
        assertThat(shop.balance(1)).isEqualTo(both);

        assertThat(counts(report("adjustments", file))).containsExactly("6 0 1 1100 2200");
        assertThat(counts(report("adjustments", file))).containsExactly("0 6 1 0 0");

        assertThat(shop.balance(1)).isEqualTo(both - 1100);
        assertThat(fields(shop.ledger(1).get("entries"), "kind", "taxExempt", "reason"))
                .contains("charge true 違約金", "credit false お詫び");
    }

    @Test
    void everyFaultIsNamedByItsRowAndNothingIsStored() {
        JsonNode report = report("adjustments", HEADER + """
                C-2,charge,2025-03-01,100,sound,
                C-2,charge,2025-03-01,100,repeat,
                C-2,refund,2025-03-01,1.5,,
                C-2,credit,2025-03-01,-100,sign,
                C-2,credit,2099-03-01,100,future,
                C-2,credit,2025-03-01,100,month,2025-09
                C-99,opening-balance,2025-03-01,0,unknown,
                """);

        assertThat(fields(report.get("faults"), "line", "field"))
                .containsExactly("3", "4 kind", "4 amount", "4 reason", "5 amount", "6 on", "7 bill_month", "8");
        assertThat(shop.balance(2)).isEqualTo(both);
    }

    @Test
    void aDebtIsThereBeforeItIsWrittenOffWhateverTheOrderOfRows() {
        String writeOff = "C-%s,write-off,2025-03-01," + (both + 900) + ",gone,\n";
        String opening = "C-%s,opening-balance,2025-03-01,900,arrears,\n";

        report("adjustments", HEADER + (writeOff + opening + opening + writeOff).formatted(3, 3, 4, 4));

        assertThat(List.of(shop.balance(3), shop.balance(4))).containsOnly(0L);
        assertThat(report("adjustments", HEADER + "C-3,opening-balance,2025-03-02,1,again,\n")
                        .at("/warnings/0/message")
                        .asText())
                .contains("already has an opening balance");
    }

    @Test
    void aPaymentNeedsNoMonthAndMayNameAnAccount() {
        String late = "A-1,,2025-02-25," + shop.january + "\n";
        String header = "account_id,contract_id,paid_on,amount\n";
        assertThat(fields(
                        report("payments", header + late + "A-9,,2025-02-01,1\n,,2025-02-01,1\n")
                                .get("faults"),
                        "line"))
                .containsExactly("3", "4");
        report("payments", "請求先番号,入金日,入金額\nA-1,2025/2/25," + shop.january + "\n");

        String file = header + late + "A-1,,2025-02-06,100\nA-1,,2025-02-05,200\n,C-5,2025-02-01,"
                + (shop.january - 300) + "\n";
        assertThat(fields(List.of(report("payments", file)), "counts/paymentsNew", "counts/paymentsUnchanged"))
                .containsExactly("3 1");

        assertThat(List.of(shop.balance(5), shop.balance(6)))
                .containsExactly(shop.february, shop.february + shop.interest(15));
        assertThat(report("payments", file).at("/counts/paymentsUnchanged").asInt())
                .isEqualTo(4);
    }

    @Test
    void balancesAreComparedBothWaysAndExported() {
        String file = "お客さま番号,残高\nC-8,▲%s\nC-7,%s\nC-0,10\nC-7,1\n".formatted(both, both);

        JsonNode report = report("balances", file);

        assertThat(report.at("/balances/agrees").asInt()).isOne();
        assertThat(fields(report.at("/balances/firstDifferences"), "contractId", "verdict", "difference"))
                .contains("C-0 only-theirs -10", "C-2 only-ours " + both, "C-8 differs " + 2 * both);
        assertThat(fields(report.get("faults"), "line")).containsExactly("5");
        assertThat(shop.api.job("kind=bills", file.getBytes(UTF_8)).at("/error").toString())
                .contains("kind=balances");

        assertThat(export("balances", "{'accountId': 'C-7', 'only': 'overdue'}"))
                .containsExactly(
                        "contract_id,balance,overdue,overdue_since,unclaimed,account_id,name",
                        "C-7,%s,%s,2025-02-10,0,C-7,見本 髙子".formatted(both, both));
    }

    @Test
    void aWriteOffsTaxIsInTheLedgerAndInItsMonthsExport() {
        shop.adjust(9, "opening-balance", "2025-01-05", 900, "").is(201);
        JsonNode id = shop.adjust(9, "write-off", "2025-02-27", shop.january + 900, "")
                .is(201)
                .get("id");
        shop.post("/v1/payments", "{'contractId': 'C-9', 'paidOn': '2025-03-05', 'amount': %s}", shop.february + 2000)
                .is(201);

        JsonNode writeOff = shop.ledger(9).at("/writeOffs/0");
        assertThat(fields(writeOff.at("/givenUp/parts"), "taxClass", "amount", "tax", "taxPercent"))
                .containsExactly("taxed %s %s 10".formatted(shop.january, shop.january / 11), "unknown 900");
        assertThat(fields(List.of(writeOff), "entry", "recovered/amount", "recovered/tax"))
                .containsExactly(id + " 2000 100");
        assertThat(export("write-offs", "{'month': '2025-02'}"))
                .containsExactly(
                        "contract_id,day,event,write_off,written_off_on,tax_class,tax_percent,amount,tax,account_id,name",
                        "C-9,2025-02-27,write-off,%s,2025-02-27,taxed,10,%s,%s,C-9,見本 髙子"
                                .formatted(id, shop.january, shop.january / 11),
                        "C-9,2025-02-27,write-off,%s,2025-02-27,unknown,,900,,C-9,見本 髙子".formatted(id));
        assertThat(export("write-offs", "{'month': '2025-03'}"))
                .filteredOn(row -> row.startsWith("C-9"))
                .containsExactly(
                        "C-9,2025-03-05,recovery,%s,2025-02-27,taxed,10,1100,100,C-9,見本 髙子".formatted(id),
                        "C-9,2025-03-05,recovery,%s,2025-02-27,unknown,,900,,C-9,見本 髙子".formatted(id));
    }

    @ParameterizedTest
    @CsvSource({"C-10, C-10, true, 1", "C-10, C-10, false, 2", "C-12, A/2, true, 3", "C-12, A/2, false, 4"})
    void moneyGivenByContractAndByAccountIsRecordedOnce(
            String contract, String account, boolean contractFirst, int day) {
        String first = contractFirst ? "'contractId': '" + contract + "'" : "'accountId': '" + account + "'";
        String second = contractFirst ? "'accountId': '" + account + "'" : "'contractId': '" + contract + "'";
        String on = ", 'paidOn': '2025-02-0" + day + "', ";
        String single = on + "'amount': 100, 'reference': 'R" + day + "'";
        String months = on + "'amount': 50, 'months': [{'billMonth': '2025-01', 'amount': 30}]";
        String split = months + ", 'reference': 'S" + day + "'";
        String bare = on + "'amount': 7";
        long before = shop.balance(10) + shop.balance(11) + shop.balance(12);
        List.of(single, split, bare, months)
                .forEach(fields -> give(first + fields).is(201));

        give(second + single).is(200);
        give(second + split).is(200);
        Stream.of(
                        single.replace("100", "101"),
                        single.replace("2025-02", "2025-03"),
                        single + ", 'billMonth': '2025-01'",
                        split.replace("'amount': 50", "'amount': 30"))
                .forEach(fields -> assertThat(give(second + fields)
                                .isRefused(422, "invalid-payment")
                                .toString())
                        .contains("belongs to entry"));
        for (String fields : List.of(bare, months)) {
            if (contract.equals(account)) {
                give(second + fields).is(200);
            } else {
                assertThat(give(second + fields)
                                .isRefused(422, "invalid-payment")
                                .toString())
                        .contains("give it a reference");
            }
        }
        String row = (contractFirst ? "," + account : contract + ",") + ",2025-02-0" + day;
        String file =
                PAYMENTS + row + ",100,,R" + day + "\n" + row + ",30,2025-01,S" + day + "\n" + row + ",20,,S" + day;
        assertThat(report("payments", file).at("/counts/paymentsUnchanged").asInt())
                .isEqualTo(3);
        assertThat(shop.balance(10) + shop.balance(11) + shop.balance(12)).isEqualTo(before - 207);
    }

    @Test
    void oneFileMayGiveMoneyBothWaysAndTwoContractsMayShareAReference() {
        String file = PAYMENTS + ",A/2,2025-02-07,50,,T\nC-11,,2025-02-07,20,,T\nC-12,,2025-02-07,30,,T\n";
        long before = shop.balance(11) + shop.balance(12);

        assertThat(fields(
                        List.of(report("payments&dryRun=true", file), report("payments", file)),
                        "counts/paymentsNew",
                        "counts/paymentsUnchanged"))
                .containsExactly("2 1", "2 1");
        assertThat(fields(
                        report("payments&dryRun=true", PAYMENTS + ",A/2,2025-02-07,9,,\nC-11,,2025-02-07,9,,\n")
                                .get("faults"),
                        "line"))
                .containsExactly("2");
        assertThat(shop.balance(11) + shop.balance(12)).isEqualTo(before - 50);
    }

    private Api.Answer give(String fields) {
        String kind = fields.contains("accountId") ? "account-" : fields.contains("months") ? "split-" : "";
        return shop.post("/v1/" + kind + "payments", "{" + fields + "}");
    }

    private List<String> export(String what, String body) {
        String job = shop.post("/v1/exports/" + what, body).header("Location");
        JsonNode done = Await.eventually(() -> Optional.of(shop.api.get(job)).filter(state -> state.has("export")));
        return shop.api
                .send("GET", done.at("/files/0").asText(), null)
                .response()
                .body()
                .lines()
                .toList();
    }

    private JsonNode report(String kind, String file) {
        JsonNode job = shop.api.job("kind=" + kind, file.getBytes(UTF_8));
        assertThat(job.has("report")).as("%s", job).isTrue();
        return job.get("report");
    }

    private static List<String> counts(JsonNode report) {
        return fields(
                List.of(report.get("counts")),
                "adjustmentsNew",
                "adjustmentsUnchanged",
                "zeroBalances",
                "yenAdded",
                "yenTakenOff");
    }
}
