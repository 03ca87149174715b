package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.TreeMap;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.application.billing.BillStore;
import org.ryokin.application.billing.Bills;
import org.ryokin.application.billing.IssuedBill;
import org.ryokin.application.statement.Statement;
import org.ryokin.documents.statement.StatementPrinter;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.testing.Samples;

class StatementTest {
    @TempDir
    Path folder;

    private final Retailer retailer = new Retailer();

    @AfterEach
    void stop() {
        retailer.close();
    }

    @Test
    void aStatementIsAQualifiedInvoiceOnlyWithARegistrationNumber() {
        bill("<b>見本</b> & 髙子");
        assertThat(html(1))
                .contains("&lt;b&gt;見本&lt;/b&gt; &amp; 髙子 様", "2025年2月10日", "-7.00円/kWh", "372 kWh", "うち消費税等相当額")
                .doesNotContain("適格", "登録番号", "10%対象");
        assertThat(retailer.cli("settings", "--issuer-name", "見本電力（架空）", "--registration-number", "T123")
                        .err())
                .contains("T and 13 digits");
        assertThat(retailer.cli("settings", "--issuer-name", "見本電力（架空）", "--registration-number", "T0000000000000")
                        .status())
                .isZero();
        assertThat(html(1)).as("a reprint has the issuer of its day").doesNotContain("見本電力", "登録番号");
        retailer.deliver(1, "2024-12-11", "2024-12-12", "0");
        retailer.bill("2025-01");
        assertThat(html(2)).contains("適格請求書", "見本電力（架空）", "登録番号 T0000000000000", "10%対象", "うち消費税額（10%）");
        assertThat(html(2)).contains("【訂正】", "請求書番号 1（", "に代わるものです");
        assertThat(html(1)).contains("請求書番号 2に置き換えられ");
        assertThat(retailer.api
                        .send("GET", "/v1/bills/2/statement?english=true", null)
                        .response()
                        .body())
                .contains("This replaces invoice 1");
    }

    @Test
    void aPdfHasTheRareCharactersOfAName() throws IOException {
        bill("見本 髙﨑𠮷");
        Cli run = retailer.cli("statement", "--month", "2025-01", "--output", folder.resolve("out"));
        assumeFalse(run.err().contains("[missing-"), "no Japanese font with 髙, 﨑 and 𠮷 is installed");
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("out/2025-01-1.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("髙﨑𠮷", "2025年2月10日")
                    .doesNotContain("#");
            assertThat(pdf.getNumberOfPages()).isEqualTo(1);
        }
    }

    @Test
    void aMissingFontOrGlyphIsNamedAndNoFileIsWritten() {
        bill("見本 \uD80C\uDC00");
        Path file = folder.resolve("one.pdf");
        assertThat(retailer.cli("statement", 1, "--output", file).err())
                .containsPattern("missing-glyph.*U\\+13000|missing-font");
        assertThat(file).doesNotExist();
        assertThatThrownBy(
                        () -> new StatementPrinter(List.of(file)).print(statement(), Statement.Form.PDF, Language.JA))
                .hasMessageContaining("one.pdf cannot be read as a TrueType font");
    }

    @Test
    void invoicesAreWrittenByNumberAndByMonth() throws IOException {
        bill("見本 花子");
        retailer.clock.advance(Duration.ofDays(2));
        retailer.deliver(1, "2024-12-11", "2024-12-12", "0");
        retailer.bill("2025-01");
        Path file = folder.resolve("one.html");
        retailer.cli("statement", "--invoice", 1, "--output", file);
        assertThat(Files.readString(file)).isEqualTo(html(1));
        Path out = folder.resolve("out");
        assertThat(retailer.cli("statement", "--invoices", "--month", "2025-01", "--format", "html", "--output", out)
                        .out())
                .contains("1 invoices written, 0 not.");
        assertThat(out.toFile().list()).containsExactly("invoice-2025-01-2.html");
        assertThat(retailer.cli(
                                "statement",
                                "--invoices",
                                "--month",
                                "2025-01",
                                "--issued-from",
                                "2025-01-15",
                                "--output",
                                out)
                        .out())
                .contains("0 invoices written");
        assertThat(retailer.cli("statement", 1, "--copy", "--output", file).err())
                .contains("--copy goes with --invoice.");
        assertThat(retailer.cli("statement", "--invoice", 9, "--output", out.resolve("9.html"))
                        .err())
                .contains("not-found");
        assertThat(out.resolve("9.html")).doesNotExist();
    }

    private static Statement statement() {
        Bill bill = new Bill(
                2,
                "C-1",
                "見本",
                new SupplyPoint(Samples.point(1)),
                YearMonth.of(2025, 1),
                2,
                1L,
                null,
                null,
                Bill.Amounts.NOTHING,
                -100,
                Instant.EPOCH,
                null);
        return new Statement(
                null,
                new Bills.Detail(
                        new BillStore.Listed(new IssuedBill(bill, 1, null, null), null), null, null, List.of(), null),
                new Ledger.Claim(0, 0, 0, 0, 0, null),
                new TreeMap<>(),
                false,
                false);
    }

    private void bill(String name) {
        retailer.clock.set(Instant.parse("2025-01-12T03:00:00Z"));
        retailer.api
                .post("/v1/contracts", Samples.contract(1, "2024-12-10").replace("見本 髙子", name))
                .is(201);
        retailer.deliver(1, "2024-12-10", "2025-01-10", "0.25");
        retailer.publish("2025-01", "-7");
        assertThat(retailer.bill("2025-01")).isEqualTo("issued=1");
    }

    private String html(int bill) {
        return retailer.api
                .send("GET", "/v1/bills/" + bill + "/statement", null)
                .response()
                .body();
    }
}
