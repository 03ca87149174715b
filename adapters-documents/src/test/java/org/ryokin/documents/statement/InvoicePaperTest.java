package org.ryokin.documents.statement;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.ryokin.domain.common.Language.EN;
import static org.ryokin.domain.common.Language.JA;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.PDFTextStripperByArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.application.statement.Circumstances;
import org.ryokin.application.statement.Statement;
import org.ryokin.application.statement.StatementText.Row;
import org.ryokin.documents.printing.Wording;
import org.ryokin.documents.statement.PaperText.Headline;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.InvoicePart;
import org.ryokin.domain.invoice.InvoicePart.Owed;

class InvoicePaperTest {
    private static final StatementPrinter PRINTER = new StatementPrinter(List.of());
    private static final double POINTS_PER_MM = 72 / 25.4;

    @Test
    void anOrdinaryInvoiceIsOnePageWithOneSumAndOneDate() throws IOException {
        SampleInvoice given = new SampleInvoice();
        assertThat(text(given).headlines())
                .startsWith(new Headline("To pay", "9,797 yen"), new Headline("Due date", "2025-02-10"));
        try (PDDocument pdf = pdf(given)) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(1);
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("適格請求書", "登録番号 T0000000000000", "0120-000-000", "普通 1234567", "0000012345")
                    .contains("ご使用場所", "行き違い", "託送料金相当額 2,832円", "電気料金に含まれており");
        }
    }

    @Test
    void noDateStandsOverASumOfWhichPartIsDueEarlier() {
        assertThat(text(SampleInvoice.raised()).headlines().get(1))
                .isEqualTo(new Headline(
                        "Due date", "", List.of(new Row("2025-02-10", "9,765 yen"), new Row("2025-02-12", "32 yen"))));
    }

    @Test
    void arrearsAreAskedForAtOnceAndADebitUnderWayIsNotAskedForAgain() {
        SampleInvoice given = SampleInvoice.inArrears();
        PaperText text = text(given);
        assertThat(text.headlines().get(1).parts())
                .containsExactly(new Row("At once (overdue)", "8,000 yen"), new Row("2025-02-10", "9,797 yen"));
        assertThat(text.balance())
                .extracting(Row::value)
                .containsExactly("15,000 yen", "0 yen", "9,797 yen", "24,797 yen", "-7,000 yen", "17,797 yen");
        assertThat(html(given, EN))
                .contains("8,000 yen is overdue", "bear interest until", "transfer 8,000 yen")
                .contains("debit 7,000 yen from your account on 2025-01-27", "debit 9,797 yen");
    }

    @Test
    void aPromisedDebitThatIsLateIsNeitherOverdueNorAskedForByTransfer() {
        SampleInvoice given = new SampleInvoice();
        given.payBy = InvoicePart.PayBy.DEBIT;
        given.changes = List.of();
        given.dues = List.of(
                new InvoicePart.Due(Owed.ELECTRICITY, null, SampleInvoice.PAST, 8000, true, null, true),
                new InvoicePart.Due(Owed.ELECTRICITY, null, SampleInvoice.DUE, 9797, false, null, true));
        assertThat(html(given, EN))
                .contains("yet to debit 8,000 yen", "debit 9,797 yen")
                .doesNotContainIgnoringCase("overdue")
                .doesNotContain("Please transfer");
    }

    @Test
    void aFailedDebitIsAskedForByTransferWithItsInterestEvenBeforeItIsOverdue() {
        SampleInvoice given = new SampleInvoice();
        given.payBy = InvoicePart.PayBy.DEBIT;
        given.changes = List.of();
        given.dues = List.of(
                new InvoicePart.Due(
                        Owed.ELECTRICITY,
                        null,
                        SampleInvoice.DUE,
                        8000,
                        true,
                        null,
                        false,
                        InvoicePart.Undebited.FAILED),
                new InvoicePart.Due(Owed.ELECTRICITY, null, SampleInvoice.DUE, 9797, false, null, true));
        assertThat(html(given, EN))
                .contains(
                        "debit failed, and 8,000 yen",
                        "interest from their due date",
                        "transfer 8,000 yen",
                        "debit 9,797 yen");
        assertThat(html(given, JA)).contains("口座振替ができなかったため、8,000円", "後日の口座振替でこの額を", "二重のお支払い");
        assertThat(html(given, EN)).contains("a later direct debit may take this sum", "paid twice becomes credit");
        given.payBy = InvoicePart.PayBy.TRANSFER;
        assertThat(html(given, EN)).doesNotContain("a later direct debit may take");
    }

    @Test
    void aWriteOffThatShrinksIsCalledReduced() {
        SampleInvoice given = new SampleInvoice();
        given.changes = List.of(
                new InvoicePart.Change(InvoicePart.Change.Kind.WRITE_OFF, null, null, -8000, null),
                new InvoicePart.Change(InvoicePart.Change.Kind.WRITE_OFF, null, null, 4896, null));
        assertThat(text(given).balance())
                .contains(new Row("No longer asked for", "-8,000 yen"), new Row("Write-off reduced", "4,896 yen"));
        assertThat(html(given, JA)).contains("ご請求を取りやめた額の減額");
    }

    @Test
    void aDebitThatIsCalledOffAndAContractThatHasJoinedAreSaidToBe() {
        SampleInvoice given = new SampleInvoice();
        given.changes = List.of(new InvoicePart.Change(InvoicePart.Change.Kind.JOINED, null, null, 0, null));
        given.dues = List.of(new InvoicePart.Due(
                Owed.ELECTRICITY, null, SampleInvoice.DUE, 8000, true, null, false, InvoicePart.Undebited.CALLED_OFF));
        assertThat(html(given, EN))
                .contains("would debit 8,000 yen, and will not now", "C-1 has moved to your account");
    }

    @Test
    void aDebitIsStatedAsTheBankHasItWithWhatBecomesOfTheExcess() {
        SampleInvoice given = new SampleInvoice();
        given.last = true;
        given.dues = List.of(
                new InvoicePart.Due(Owed.ELECTRICITY, null, SampleInvoice.DUE, 1589, false, SampleInvoice.DUE, false));
        given.excess = List.of(new InvoicePart.Excess(SampleInvoice.DUE, 8266));
        assertThat(html(given, EN)).contains("debit 9,855 yen", "8,266 yen that is no longer owed", "refund the rest");
        given.dues = List.of();
        assertThat(html(given, EN)).contains("Only the direct debit below", "debit 8,266 yen");
    }

    @Test
    void aReversedRefundAndAMovedContractAreCalledWhatTheyAre() {
        SampleInvoice given = new SampleInvoice();
        given.changes = List.of(
                new InvoicePart.Change(InvoicePart.Change.Kind.REFUND_REVERSED, null, null, -500, null),
                new InvoicePart.Change(InvoicePart.Change.Kind.HANDED_OVER, null, null, 0, null));
        assertThat(html(given, JA)).contains("ご返金の取消", "C-1 のご契約は、別のご請求先へ移りました");
    }

    @Test
    void aNoticeOfBalanceShowsNoTotalOfZeroBesideItsSumToPay() {
        SampleInvoice given = new SampleInvoice();
        given.kind = Invoice.Kind.BALANCE;
        given.lines = List.of();
        given.changes = List.of(new InvoicePart.Change(InvoicePart.Change.Kind.TAKEN_OVER, null, null, 1797, null));
        assertThat(html(given, EN))
                .containsSubsequence(
                        "Notice of balance", "Previous balance", "8,000 yen", "1,797 yen", "Balance owed", "9,797 yen")
                .doesNotContain("Total, with tax", "This invoice");
    }

    @Test
    void anOverdueOpeningBalanceIsNotSaidToBearInterest() {
        SampleInvoice given = new SampleInvoice();
        given.changes = List.of();
        given.dues = List.of(
                new InvoicePart.Due(Owed.OPENING_BALANCE, null, SampleInvoice.PAST, 8000, true, null, false),
                given.dues.get(0));
        assertThat(html(given, EN)).contains("8,000 yen is overdue").doesNotContain("bear interest until");
    }

    @Test
    void aCombinedInvoiceRoundsTaxOnceAndItsBreakdownAsksForNothing() {
        SampleInvoice given = SampleInvoice.combined(3);
        assertThat(text(given).totals())
                .extracting(Row::value)
                .containsExactly("29,391 yen", "29,391 yen", "2,671 yen");
        Statement breakdown = given.statement(Circumstances.Role.BREAKDOWN);
        assertThat(new String(PRINTER.print(breakdown, Statement.Form.HTML, JA), UTF_8))
                .contains("これは請求書ではありません。請求書番号 77", "9,797円")
                .doesNotContain("適格", "T0000000000000", "お支払期日", "今回のお支払額", "890円", "普通 1234567");
    }

    @Test
    void interestIsKeptApartFromWhatIsTaxed() {
        assertThat(text(SampleInvoice.sundry()).totals())
                .extracting(Row::value)
                .containsExactly("286 yen", "220 yen", "20 yen", "66 yen");
    }

    @Test
    void aReturnGivesBothDaysAndSaysWhereTheMoneyWent() {
        assertThat(html(SampleInvoice.returned(), JA))
                .contains("適格返還請求書", "返還日 2025年1月9日", "もとの取引日 2024年12月9日", "-1,000円")
                .contains("電気料金（2024年12月分）に 8,000円", "お預かりしている 3,000円");
    }

    @Test
    void aCorrectionNamesTheOriginalTheChangeAndWhy() {
        assertThat(html(SampleInvoice.lowered(), EN))
                .contains(
                        "[Corrected]",
                        "invoice 70 of 2025-01-11 for 11,000 yen",
                        "-1,203 yen",
                        "A unit price was corrected")
                .contains("we put 66 yen", "credit of 1,137 yen");
    }

    @Test
    void aCancellationHasEitherNothingToPayOrASumButNeverBoth() {
        SampleInvoice given = SampleInvoice.cancelled();
        assertThat(text(given).headlines()).containsExactly(new Headline("Payment", "Nothing to pay"));
        assertThat(html(given, EN)).contains("billed again after its reading date");
        given.previous += 66;
        given.dues = List.of(new InvoicePart.Due(Owed.INTEREST, null, SampleInvoice.DUE, 66, true, null, false));
        assertThat(text(given).headlines()).startsWith(new Headline("Unpaid on other invoices", "66 yen"));
        assertThat(html(given, EN)).doesNotContain("Nothing to pay");
    }

    @Test
    void aLastBillHasItsEndDayAndRefundsCredit() {
        assertThat(html(SampleInvoice.lastInCredit(), JA))
                .contains("【最終】", "2025年1月10日に終了", "2,203円は、ご返金")
                .doesNotContain("検針日", "次回");
    }

    @Test
    void copiesSamplesAndReaddressedInvoicesAreMarked() {
        assertThat(html(SampleInvoice.copy(), JA))
                .contains("【見本】【再発行】", "再発行日 2025年2月5日")
                .doesNotContain("適格", "T0000000000000");
        assertThat(html(SampleInvoice.readdressed(), EN))
                .contains("[Readdressed]", "is not a new charge", "registered card")
                .doesNotContain("[Corrected]");
    }

    @Test
    void usersTextStaysText() {
        SampleInvoice given = SampleInvoice.combined(1);
        given.name = "<b>{0}</b>";
        given.address = "<i>\u0007";
        given.site = "<script>";
        assertThat(html(given, JA))
                .contains("&lt;b&gt;{0}", "&lt;script&gt;")
                .doesNotContain("<b>", "<i>", "<script>", "\u0007");
    }

    @ParameterizedTest
    @CsvSource({"見本 花子,見本 花子 様", "㈱見本,㈱見本 御中", "見本自治会,見本自治会 御中", "見本株式会社 社長 見本一,見本株式会社 社長 見本一 様", "見本屋 御中,見本屋 御中"})
    void theHonorificFitsTheName(String name, String printed) {
        SampleInvoice given = new SampleInvoice();
        given.name = name;
        assertThat(PaperWording.invoice(given.build(), new Wording(JA))
                        .head()
                        .window()
                        .name())
                .containsExactly(printed);
    }

    @ParameterizedTest
    @CsvSource({"20,5", "70,45", "200,200"})
    void theWindowShowsTheWholeAddressAndNothingElse(int addressLength, int nameLength) throws IOException {
        SampleInvoice given = SampleInvoice.copy();
        given.address = "町".repeat(addressLength);
        given.name = "会社" + "名".repeat(nameLength - 2);
        try (PDDocument pdf = pdf(given)) {
            for (Rectangle2D region : List.of(millimetres(24.5, 15, 81, 40), millimetres(0, 0, 118, 60))) {
                PDFTextStripperByArea area = new PDFTextStripperByArea();
                area.addRegion("window", region);
                area.extractRegions(pdf.getPage(0));
                assertThat(area.getTextForRegion("window").replaceAll("\\s", ""))
                        .as("%s", region)
                        .isEqualTo("〒100-0001" + given.address + given.name + "御中");
            }
        }
    }

    private static Rectangle2D millimetres(double x, double y, double width, double height) {
        return new Rectangle2D.Double(
                x * POINTS_PER_MM, y * POINTS_PER_MM, width * POINTS_PER_MM, height * POINTS_PER_MM);
    }

    private static PaperText text(SampleInvoice given) {
        return PaperWording.invoice(given.build(), new Wording(EN));
    }

    private static String html(SampleInvoice given, Language language) {
        return new String(PRINTER.print(given.build(), Statement.Form.HTML, language), UTF_8);
    }

    private static PDDocument pdf(SampleInvoice given) throws IOException {
        try {
            return Loader.loadPDF(PRINTER.print(given.build(), Statement.Form.PDF, JA));
        } catch (Refusal refusal) {
            assertThat(refusal.code()).isEqualTo(ErrorCode.MISSING_FONT);
            return abort("no Japanese font is installed");
        }
    }
}
