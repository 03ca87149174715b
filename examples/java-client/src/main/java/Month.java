import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openapitools.client.*;
import org.openapitools.client.api.*;
import org.openapitools.client.model.*;

/** The month of docs/integration.md, on a generated client. It fails if an answer is not the guide's. */
public final class Month {
    private static final String ID = "C-1";
    private static final String POINT = "0200000000000000009001";
    private static final String MONTH = "2024-12";
    private static final LocalDate START = LocalDate.parse("2024-12-09");

    public static void main(String[] arguments) throws Exception {
        ApiClient client = new ApiClient().setBasePath(System.getenv("RYOKIN_URL"));
        client.setBearerToken(System.getenv("RYOKIN_KEY"));
        var contracts = new ContractsApi(client);
        var readings = new ReadingsApi(client);
        var billing = new BillingApi(client);
        var receivables = new ReceivablesApi(client);
        var files = new FilesApi(client);

        // Sign a customer. A refusal lists each condition that fails.
        var facts = new Facts();
        Stream.of("lighting-use", "gas-contract", "gas-same-premises", "gas-same-name")
                .forEach(fact -> facts.putAdditionalProperty(fact, true));
        var terms = new ContractTerms().plan("echiten-home").capacity("20A").facts(facts);
        var contract = new ContractRequest()
                .id(ID)
                .customerName("見本 花子")
                .supplyPoint(POINT)
                .start(START);
        contract.readingDay(10).addTermsItem(terms);
        try {
            contracts.postContracts(contract).execute();
            throw new AssertionError("The contract should have been refused");
        } catch (ApiException refused) {
            List<Fault> faults = Problem.fromJson(refused.getResponseBody()).getProblems();
            expect(faults.stream().map(Fault::getRule).toList(), List.of("capacity", "gas-same-payment"));
            expect(faults.get(1).getCanOverride(), false);
        }
        terms.capacity("40A").getFacts().putAdditionalProperty("gas-same-payment", true);
        var signed =
                contracts.postContracts(contract).idempotencyKey("sign-" + ID).executeWithHttpInfo();
        String etag = signed.getHeaders().get("etag").get(0);
        expect(contracts.getContracts().q("見本花子").execute().getItems().get(0).getId(), ID);

        // Deliver readings, and record the month's price.
        var delivered =
                readings.postReadings(day("0.4").quality(Quality.PRELIMINARY)).execute();
        expect(delivered.getCounts().get("valuesStored"), 48L);
        var price = new NewPrice().series("unit-price:tohoku").billMonth(MONTH).value(new DecimalInput("-7.00"));
        price.status(NewPrice.StatusEnum.PUBLISHED).source("Our notice for December");
        expect(
                new PricesApi(client)
                        .postPrices(new PriceDelivery().addPricesItem(price))
                        .execute()
                        .getApplied(),
                true);

        // Preview, and bill. A quote for the same usage agrees.
        expect(billing.getContractsByIdNextBill(ID).execute().getDifference(), 347L);
        expect(run(billing).getIssued(), 1L);
        BillSummary first = billing.getBills()
                .month(MONTH)
                .contractId(ID)
                .execute()
                .getItems()
                .get(0);
        expect(
                List.of(first.getKwh(), first.getTotal(), first.getLevy(), first.getTax()),
                List.of(10L, 347L, 34L, 31L));
        var quote = new QuoteRequest()
                .period(new QuotePeriod()
                        .from(first.getPeriod().getFrom())
                        .to(first.getPeriod().getTo()))
                .supply(new QuoteSupply().start(START))
                .addTermsItem(new QuoteTerms().plan("echiten-home").capacity("40A"))
                .kwh(new DecimalInput(BigDecimal.TEN));
        expect(new CatalogApi(client).postQuotes(quote).execute().getTotal(), 347L);

        // Correct: confirmed values differ, so the next run supersedes the bill.
        readings.postReadings(day("0.9").reason("Confirmed values")).execute();
        expect(run(billing).getSuperseded(), 1L);
        long number = billing.getBillsByNumber(first.getNumber()).execute().getSupersededBy();
        Bill bill = billing.getBillsByNumber(number).execute();
        expect(
                List.of(
                        bill.getTotal(),
                        bill.getDifference(),
                        bill.getCorrection().getKwh()),
                List.of(415L, 68L, 2L));

        // Follow every bill. The differences add up to what has been billed.
        long billed = new EventsApi(client)
                .getEvents().type(List.of("bill.issued")).execute().getItems().stream()
                        .map(event -> event.getBillIssuedEvent().getData())
                        .filter(data -> data.getContractId().equals(ID))
                        .mapToLong(BillIssuedData::getDifference)
                        .sum();
        expect(billed, 415L);

        // Fetch the statement, and hand in a file of payments.
        File pdf = receivables.getStatement(number).format("pdf").execute();
        expect(Files.readString(pdf.toPath(), ISO_8859_1).substring(0, 5), "%PDF-");
        Path payments = Files.createTempFile("payments", ".csv");
        Files.writeString(payments, "contract_id,bill_month,paid_on,amount\n" + ID + ",2024-12,2024-12-15,415\n");
        long job = files.postJobs("payments", payments.toFile()).execute().getId();
        Job done =
                await(() -> files.getJobsById(job).execute(), now -> now.getReport() != null || now.getError() != null);
        expect(done.getStatus(), Job.StatusEnum.FINISHED);
        expect(receivables.getLedger(ID).execute().getBalance(), 0L);

        // Change the contract, under the ETag that it was last seen with.
        var change = new CapacityChange()
                .type(CapacityChange.TypeEnum.CAPACITY)
                .on(LocalDate.parse("2025-02-01"))
                .capacity("60A")
                .reason("The customer asked")
                .overrides(Map.of("capacity-lock", "Medical equipment was installed"));
        StoredContract changed =
                contracts.postContractsByIdChanges(ID, etag, new Change(change)).execute();
        expect(changed.getTerms().get(1).getFrom(), LocalDate.parse("2025-02-10"));

        System.out.println("The Java client billed " + billed + " yen, and it is paid.");
    }

    /** The day of the move, with the given kWh in each half hour from 17:00 to 19:00. */
    private static ReadingDelivery day(String evening) {
        String kwh = "0.1 ".repeat(12)
                + "0.3 ".repeat(4)
                + "0.2 ".repeat(18)
                + (evening + " ").repeat(4)
                + "0.4 ".repeat(4)
                + "0.2 ".repeat(2)
                + "0.1 ".repeat(4);
        var values = new DayValues()
                .date(START)
                .kwh(Stream.of(kwh.split(" ")).map(HalfHourKwh::new).toList());
        return new ReadingDelivery().supplyPoint(POINT).addReadingsItem(values);
    }

    private static RunCounts run(BillingApi billing) throws Exception {
        long id =
                billing.postBillingRuns(new RunRequest().month(MONTH)).execute().getId();
        Run run =
                await(() -> billing.getBillingRunsById(id).execute(), now -> now.getStatus() != Run.StatusEnum.RUNNING);
        expect(run.getStatus(), Run.StatusEnum.FINISHED);
        return run.getCounts();
    }

    private static <T> T await(Callable<T> ask, Predicate<T> ended) throws Exception {
        for (int tries = 0; tries < 600; tries++) {
            T answer = ask.call();
            if (ended.test(answer)) {
                return answer;
            }
            Thread.sleep(200);
        }
        throw new AssertionError("Still running after two minutes");
    }

    private static <T> void expect(T actual, T expected) {
        if (!expected.equals(actual)) {
            throw new AssertionError("Expected " + expected + ", but got " + actual);
        }
    }
}
