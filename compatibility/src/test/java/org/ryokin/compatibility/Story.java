package org.ryokin.compatibility;

import static org.ryokin.compatibility.InputFiles.CORRECTED;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.ryokin.compatibility.Exchange.Likeness;

/** Five months of a small retailer, in which every kind of record is made. It runs on any release, and on today's code. */
final class Story {
    static final List<String> MONTHS = List.of("2024-10", "2024-11", "2024-12", "2025-01", "2025-02");

    private static final String HOME = """
            {'id': 'HOME', 'customerName': '%s', 'supplyPoint': '%s', 'start': '2024-09-10', 'readingDay': 10,
             'reason': 'As the customer wrote it',
             'terms': [{'plan': 'echiten-home', 'capacity': '40A', 'facts': {'lighting-use': true, 'gas-contract': true,
                        'gas-same-premises': true, 'gas-same-name': true, 'gas-same-payment': true}}]}""";

    private final Installation ryokin;
    private final List<Exchange> steps = new ArrayList<>();

    private Story(Installation ryokin) {
        this.ryokin = ryokin;
    }

    /** Fills an empty database from {@link InputFiles}, and gives each step with its answer. */
    static List<Exchange> playOn(Installation ryokin) throws IOException {
        Story story = new Story(ryokin);
        story.setUp();
        story.signContracts();
        story.changeContracts();
        story.deliverReadingsAndPrices();
        story.billAndCollect();
        story.holdAndRelease();
        story.correct();
        story.debit();
        story.handInFiles();
        return story.steps;
    }

    private void setUp() throws IOException {
        ryokin.serve();
        List<String> printed =
                command("key create --role admin --name guard").body().lines().toList();
        Files.writeString(ryokin.folder().resolve(Installation.KEY), printed.get(printed.size() - 1));
        String key = step(201, Request.of("POST /v1/keys").json("{'name': 'crm', 'role': 'back-office'}"))
                .json()
                .required("id")
                .asText();
        step(200, Request.of("DELETE /v1/keys/%s?reason=leaked", key));

        command("settings --hold-least-yen 9000 --issuer-name 見本電力");
        step(200, Request.of("PUT /v1/settings/hold").json("{'factor': '2.5', 'reason': 'Stricter'}"));
        step(200, Request.of("PUT /v1/settings/issuer").json("""
                {'name': '見本電力（架空）', 'address': '見本市1-1', 'contact': '000-0000', 'reason': 'Registered',
                 'registrationNumber': 'T0000000000000'}"""));
        command("debit collector --consignor-code 41 --bank 9999 --branch 001 --account 7654321 --holder ミホン");
        step(200, Request.of("PUT /v1/settings/collector").json("""
                {'consignorCode': '42', 'bank': '9999', 'bankName': 'ミホン', 'branch': '001', 'branchName': 'ホンテン',
                 'accountType': 'current', 'account': '7654321', 'holder': 'ミホンデンリョク', 'reason': 'Mistyped'}"""));
    }

    private void signContracts() {
        command("import contracts contracts.csv --json");
        step(200, Request.of("POST /v1/eligibility-checks").json(HOME, "見本 花", InputFiles.HOME));
        step(201, once("POST /v1/contracts").json(HOME, "見本 花", InputFiles.HOME));
        step(
                200,
                Request.of("PUT /v1/contracts/HOME").header("If-Match", "\"1\"").json(HOME, "見本 花子", InputFiles.HOME));
        step(201, Request.of("POST /v1/running-contracts").json("""
                {'id': 'SPIKE', 'customerName': '見本 十和', 'supplyPoint': '%s', 'start': '2023-01-10', 'readingDay': 10,
                 'firstBillMonth': '2024-10', 'terms': [{'plan': 'kepco-juryo-a'}]}""", InputFiles.SPIKE));
    }

    private void changeContracts() {
        change("HOME", """
                'type': 'capacity', 'on': '2024-12-01', 'capacity': '60A',
                'overrides': {'capacity-lock': 'Medical equipment was installed'}""");
        change("HEAT", """
                'type': 'equipment-reported', 'on': '2024-11-15', 'equipment':
                [{'kind': 'heat-pump-heater', 'inputKva': '3.4'}, {'kind': 'other-heater', 'inputKva': 2, 'volts': 200}]""");
        change("HEAT", "'type': 'equipment-confirmed', 'on': '2024-11-25'");
        change("SWITCH", "'type': 'plan', 'on': '2024-11-20', 'plan': 'mihon-holiday', 'capacity': '50A'");
        change("MARKET", "'type': 'options', 'on': '2024-12-10', 'options': ['green', 'direct-debit']");
        change("POWER", "'type': 'levy-relief', 'from': '2024-11', 'through': '2025-04', 'ratio': '0.8'");
        change(
                "NIGHT",
                "'type': 'facts', 'on': '2024-10-01', 'facts': {'lighting-use': true, 'power-contract-kw': '5'}");
        change("DEMAND", """
                'type': 'reading-schedule', 'readingDays': {'2025-02': 8}, 'readingDates': {'2025-01': '2025-01-06'}""");
    }

    private void deliverReadingsAndPrices() {
        command("import readings readings.csv --json");
        command("import readings preliminary.csv --quality preliminary --json");
        command("import prices prices.csv --json");
        command("import prices spot.csv spot-first.csv --json");
        step(200, once("POST /v1/prices").json("""
                {'prices': [{'series': 'crude', 'billMonth': '2024-11', 'value': '86000', 'status': 'published', 'source': 'Made up'},
                            {'series': 'lng', 'billMonth': '2024-11', 'value': 95000, 'status': 'published', 'source': 'Made up'},
                            {'series': 'coal', 'billMonth': '2024-11', 'value': '24000', 'status': 'published', 'source': 'Made up'},
                            {'series': 'unit-price:tohoku', 'billMonth': '2024-11', 'value': '-6.00', 'status': 'published',
                             'source': 'Made up'}]}"""));
    }

    private void billAndCollect() {
        command("bill --month 2024-10 --dry-run --json");
        command("bill --reading-date 2024-10-10 --json");
        pay("HOME", "2024-10", "2024-10-20", 5000);
        pay("DEMAND", "2024-10", "2024-12-20", 8000);
        command("import payments payments.csv --json");
        long mistaken = pay("POWER", "2024-10", "2024-12-20", 7000);
        step(201, Request.of("POST /v1/payments/%d/reversal", mistaken).json("{'reason': 'The wrong contract'}"));

        long run = await(step(202, once("POST /v1/billing-runs").json("{'month': '2024-11'}")));
        step(200, Request.of("POST /v1/billing-runs/%d/cancellation", run).json("{'reason': 'Too late to stop'}"));

        // GAP's meter was silent for a day, so its bill is set aside until the day is estimated.
        step(1, Request.of("ryokin bill --month 2024-12 --json"));
        step(
                200,
                Request.of("POST /v1/reading-estimates")
                        .json(
                                "{'supplyPoint': '%s', 'from': '2024-11-20', 'to': '2024-11-21', 'reason': 'Silent'}",
                                InputFiles.GAP));
        command("bill --month 2024-12 --json");
        command("bill --month 2025-01 --json");
    }

    /** GAP stays set aside, and SPIKE held. */
    private void holdAndRelease() {
        step(1, Request.of("ryokin bill --month 2025-02 --json"));
        step(
                201,
                once("POST /v1/bill-releases")
                        .json("{'contractId': 'SWITCH', 'month': '2025-02', 'reason': 'Confirmed'}"));
    }

    /** Only bills on the retailer's own plans are corrected upwards. {@link InputFiles} says why. */
    private void correct() throws IOException {
        step(200, InputFiles.readings(InputFiles.NIGHT, CORRECTED, "0.9"));
        step(200, InputFiles.readings(InputFiles.HOME, CORRECTED, "0.05"));
        step(200, Request.of("POST /v1/prices").json("""
                {'reason': 'Mistyped', 'prices': [{'series': 'unit-price:tohoku', 'billMonth': '2024-11', 'value': '-6.50',
                                                   'status': 'published', 'source': 'Made up'}]}"""));
        command("import prices spot-corrected.csv --json");
        change("MOVED", "'type': 'end', 'on': '2024-12-25', 'includeEndDay': true");
        InputFiles.edit(ryokin.folder().resolve("catalog/mihon-night.yaml"), "{rate: 40.00}", "{rate: 39.00}");
        command("catalog publish --correction 単価の誤り");
        step(200, Request.of("POST /v1/catalog/publications").json("{'reason': 'Nothing is new'}"));
        step(1, Request.of("ryokin bill --month 2025-02 --json"));

        step(
                201,
                once("POST /v1/refunds")
                        .json("{'contractId': 'MOVED', 'paidOn': '2025-03-03', 'amount': 500, 'reason': 'Moved out'}"));
        command("ledger MOVED --refund 700 --reference rest --reason 転居 --json");
    }

    /** The first request is settled, the second cancelled, and the third left open. */
    private void debit() throws IOException {
        command("debit mandate DEMAND --bank 9998 --branch 123 --account 1234567 --holder みほんしょうてん");
        for (String contract : List.of("MARKET", "POWER", "SPIKE")) {
            step(
                    200,
                    Request.of("PUT /v1/contracts/%s/mandate", contract)
                            .json("{'bank': '9997', 'branch': '002', 'account': '2345678', 'holder': 'ミホン タロウ'}"));
        }
        step(200, Request.of("DELETE /v1/contracts/SPIKE/mandate?reason=ended"));

        command("debit request --month 2024-12 --on 2024-12-27 --output request.txt");
        InputFiles.writeBankResult(
                ryokin.expect(200, Request.of("GET /v1/debit-requests/1/file")).body(),
                ryokin.folder().resolve("result.txt"));
        command("import debit-results result.txt --json");
        step(201, once("POST /v1/debit-requests").json("{'month': '2025-01', 'debitDate': '2025-01-27'}"));
        step(200, Request.of("POST /v1/debit-requests/2/cancellation").json("{'reason': 'Not sent'}"));
        command("debit request --month 2025-01 --on 2025-01-28 --output open-request.txt");
    }

    private void handInFiles() {
        step(200, Request.of("PUT /v1/mappings/legacy").body("text/plain", "columns: {contract_id: KEIYAKU_NO}\n"));
        await(step(
                202,
                Request.of("POST /v1/jobs?kind=bills&mapping=legacy&fileName=legacy")
                        .body("application/octet-stream", "KEIYAKU_NO,bill_month,total\nHOME,2024-10,9000\n")));
        await(step(
                202,
                Request.of("POST /v1/jobs?kind=contracts&skipInvalid=true").body("application/octet-stream", """
                        contract_id,customer_name,supply_point,plan,capacity,start_date,reading_day
                        RUINED,見本 誤,1.0E+20x,echiten-home,30A,2024-09-10,10
                        """)));
    }

    private void change(String contract, String fields) {
        step(200, change(ryokin, contract, fields));
    }

    /** A change to the revision that a contract now has. */
    static Request change(Installation ryokin, String contract, String fields) {
        Answer held = ryokin.expect(200, Request.of("GET /v1/contracts/%s", contract));
        return Request.of("POST /v1/contracts/%s/changes", contract)
                .header("If-Match", held.headers().get("ETag"))
                .json("{'reason': 'The customer asked', %s}", fields);
    }

    private long pay(String contract, String month, String day, int yen) {
        return step(
                        201,
                        once("POST /v1/payments")
                                .json(
                                        "{'contractId': '%s', 'billMonth': '%s', 'paidOn': '%s', 'amount': %d}",
                                        contract, month, day, yen))
                .json()
                .required("id")
                .asLong();
    }

    /** Waits for a run or a job to finish, and gives its id. */
    private long await(Answer started) {
        Request progress = Request.of("GET %s", started.headers().get("Location"));
        while (true) {
            JsonNode work = ryokin.expect(200, progress).json();
            switch (work.required("status").asText()) {
                case "queued", "running" -> LockSupport.parkNanos(50_000_000);
                case "finished" -> {
                    return work.required("id").asLong();
                }
                default -> throw new AssertionError(progress + " did not finish: " + work);
            }
        }
    }

    /** A request whose reply is remembered. */
    private Request once(String line) {
        return Request.of(line).header("Idempotency-Key", "step-" + steps.size());
    }

    private Answer command(String arguments) {
        return step(0, Request.of("ryokin %s", arguments));
    }

    private Answer step(int status, Request request) {
        Answer answer = ryokin.expect(status, request);
        steps.add(new Exchange(request, Likeness.SHAPE, answer));
        return answer;
    }
}
