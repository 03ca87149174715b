package org.ryokin.rest.receivables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ryokin.testing.TestPlatform.AUTHOR;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.application.Platform;
import org.ryokin.application.invoice.InvoiceFilter;
import org.ryokin.application.statement.InvoiceIssuer;
import org.ryokin.application.statement.Statement;
import org.ryokin.application.statement.Statements;
import org.ryokin.catalog.YamlCatalog;
import org.ryokin.documents.statement.StatementPrinter;
import org.ryokin.domain.account.AccountDetails;
import org.ryokin.domain.account.Contact;
import org.ryokin.domain.account.InvoiceMode;
import org.ryokin.domain.account.PlacementOrder;
import org.ryokin.domain.common.Language;
import org.ryokin.testing.TestPlatform;
import org.ryokin.testing.TestServer;

/** Papers printed from real bills. The tests share a database, and each signs contracts of its own. */
class PapersTest {
    private static TestServer server;
    private static Platform platform;

    @BeforeAll
    static void start() {
        server = new TestServer();
        platform = server.platform;
        server.clock.set(Instant.parse("2025-02-12T03:00:00Z"));
        server.publish("2025-01", "-7");
        server.publish("2025-02", "-7");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aReprintKeepsItsDaysIssuerSiteAndWheelingFigure(@TempDir Path folder) throws IOException {
        sign(1, "A-1", InvoiceMode.SEPARATE);
        platform.statements().set(new InvoiceIssuer("旧見本電力", null, null, null), AUTHOR);
        long bill = bill(platform, 1, "2025-01");
        String first = statement(bill);
        assertThat(first)
                .contains("旧見本電力", "〒100-0001", "見本町1番地", "託送料金相当額 4,166円")
                .isEqualTo(paper(1, ""));

        platform.statements().set(new InvoiceIssuer("新見本電力", null, null, null), AUTHOR);
        platform.contracts().place("C-1", seen -> true, new PlacementOrder(null, "新町9番地"), AUTHOR);
        Files.writeString(folder.resolve("wheeling.yaml"), """
                format: 1
                kind: wheeling
                documents: {notice: {title: Notice}}
                figures:
                  - {area: tohoku, from: 2024-10-01, yen-per-kwh: 12, source: {document: notice, clause: x, status: published}}
                """);
        try (TestPlatform revised = server.process.anotherProcess(YamlCatalog.shippedAnd(List.of(folder)))) {
            long next = bill(revised.platform, 1, "2025-02");
            assertThat(html(revised.platform.statements().of(bill))).isEqualTo(first);
            assertThat(statement(next)).contains("新見本電力", "新町9番地", "託送料金相当額 4,464円");
        }
    }

    @Test
    void aCombinedInvoicesBillsAreBreakdownsAndItsCopyIsMarked() {
        sign(2, "A-2", InvoiceMode.COMBINED);
        sign(3, "A-2", InvoiceMode.COMBINED);
        long bill = bill(platform, 2, "2025-01");
        assertThat(statement(bill)).contains("これは請求書ではありません", "別にお送りする").doesNotContain("お支払期日");
        bill(platform, 3, "2025-01");
        assertThat(statement(bill)).contains("請求書番号 " + invoice(2) + " の内訳").doesNotContain("お支払期日");
        assertThat(paper(2, "")).contains("おまとめ請求書", "見本町2番地", "見本町3番地", "25,788円");
        server.api
                .send("GET", "/v1/invoices/" + invoice(2) + "/paper?copy=true", null)
                .isRefused(404, "not-found");
        platform.invoices().copy(invoice(2), AUTHOR);
        assertThat(paper(2, "?copy=true")).contains("【再発行】");
        assertThat(paper(2, "")).doesNotContain("再発行");
    }

    @Test
    void aLastBillStillPrintsOnceItsAccountIsErased() {
        sign(4, "A-4", InvoiceMode.SEPARATE);
        server.change(4, "\"type\": \"end\", \"on\": \"2024-12-25\"").is(200);
        long bill = bill(platform, 4, "2025-01");
        assertThat(statement(bill)).contains("【最終】", "2024年12月25日に終了", "見本町4番地").doesNotContain("検針日");
        server.api
                .post(
                        "/v1/payments",
                        "{\"contractId\": \"C-4\", \"billMonth\": \"2025-01\", \"paidOn\": \"2025-02-12\", \"amount\": %d}"
                                .formatted(platform.receivables().ledger("C-4").balance()))
                .is(201);
        platform.accounts().erasure().erase("A-4", AUTHOR);
        assertThat(statement(bill)).contains("【最終】", "見本商事株式会社 御中").doesNotContain("〒", "見本町");
    }

    @Test
    void aBillWithNoInvoiceHasTheWayToPayOfItsDay() {
        sign(5, "A-5", InvoiceMode.SEPARATE);
        long before = bill(platform, 5, "2025-01");
        server.api.send("PUT", "/v1/contracts/C-5/mandate", """
                {"bank": "9998", "branch": "123", "account": "1234567", "holder": "ミホン", "reason": "test"}""").is(200);
        long during = bill(platform, 5, "2025-02");
        Statements withoutInvoices = new Statements(
                platform.bills(),
                platform.receivables(),
                platform.mandates(),
                platform.settings(),
                new Statements.Records(
                        null, platform.accounts(), platform.contracts(), platform.tariffs(), platform.audit()));
        assertThat(html(withoutInvoices.of(before))).contains("電気ご使用量・料金のお知らせ").doesNotContain("口座振替", "託送");
        platform.mandates().end("C-5", AUTHOR);
        assertThat(html(withoutInvoices.of(during))).contains("口座振替");
    }

    @Test
    void aMonthsInvoicesComeInZipsThatFollowOneAnother() throws Exception {
        for (int number : List.of(6, 7)) {
            sign(number, "A-" + number, InvoiceMode.SEPARATE);
            bill(platform, number, "2025-01");
        }
        String path = "/v1/papers?month=2025-01&format=html&limit=1&after=";
        String next = server.api.send("GET", path + (invoice(6) - 1), null).header("Next-After");
        assertThat(namesIn(path + (invoice(6) - 1))).containsExactly("invoice-2025-01-" + invoice(6) + ".html");
        assertThat(namesIn(path + next)).containsExactly("invoice-2025-01-" + invoice(7) + ".html");
        assertThat(namesIn(path + next + "&issuedFrom=2025-02-13")).isEmpty();
        assertThat(server.api
                        .send("GET", "/v1/papers?month=2025-01&limit=101", null)
                        .status())
                .isBetween(400, 422);
    }

    private static void sign(int number, String account, InvoiceMode mode) {
        if (platform.accounts().find(List.of(account)).isEmpty()) {
            Contact contact = new Contact(null, "100-0001", "東京都見本区1-1", null, null);
            platform.accounts()
                    .changes()
                    .open(account, new AccountDetails("見本商事株式会社", contact, mode, null, null), AUTHOR);
        }
        server.sign(number, "2024-12-10");
        platform.contracts()
                .place("C-" + number, seen -> true, new PlacementOrder(account, "見本町" + number + "番地"), AUTHOR);
        server.process.deliver(number, "2024-12-10", "2025-02-10", 250);
    }

    private static long bill(Platform by, int number, String month) {
        by.runs().oneContract().bill("C-" + number, YearMonth.parse(month), AUTHOR);
        return server.live(number, month).get("number").asLong();
    }

    /** The number of a contract's first invoice. */
    private static long invoice(int contract) {
        return platform.invoices()
                .search(InvoiceFilter.ofContract("C-" + contract), "", 1)
                .items()
                .get(0)
                .invoice()
                .number();
    }

    private static String paper(int contract, String query) {
        return server.api
                .send("GET", "/v1/invoices/" + invoice(contract) + "/paper" + query, null)
                .response()
                .body();
    }

    private static String statement(long bill) {
        return server.api
                .send("GET", "/v1/bills/" + bill + "/statement", null)
                .response()
                .body();
    }

    private static String html(Statement statement) {
        return new String(new StatementPrinter(List.of()).print(statement, Statement.Form.HTML, Language.JA), UTF_8);
    }

    private static List<String> namesIn(String path) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(server.api.address() + path))
                .header("Authorization", "Bearer " + server.api.key())
                .build();
        HttpResponse<byte[]> answer = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofByteArray());
        assertThat(answer.statusCode()).isEqualTo(200);
        List<String> names = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(answer.body()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                names.add(entry.getName());
            }
        }
        return names;
    }
}
