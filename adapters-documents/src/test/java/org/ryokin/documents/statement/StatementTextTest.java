package org.ryokin.documents.statement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.ryokin.domain.common.Language.EN;
import static org.ryokin.domain.common.Language.JA;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.ryokin.application.statement.Circumstances;
import org.ryokin.application.statement.Site;
import org.ryokin.application.statement.StatementText;
import org.ryokin.application.statement.StatementText.Bar;
import org.ryokin.application.statement.StatementText.Row;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.rating.Warning;

class StatementTextTest {
    private final SampleStatement given = new SampleStatement();

    @Test
    void theHeadlinesAreInEitherLanguageAndTheDayOfIssueIsJapans() {
        assertThat(text(JA))
                .extracting(StatementText::month, StatementText::customer, StatementText::toPay, StatementText::dueDate)
                .containsExactly("2025年1月分", "見本 花子 様", "9,797円", "2025年2月10日");
        assertThat(text(EN))
                .extracting(StatementText::month, StatementText::customer, StatementText::toPay, StatementText::dueDate)
                .containsExactly("Bill month 2025-01", "見本 花子", "9,797 yen", "2025-02-10");
        assertThat(text(JA).issuer()).containsExactly("請求番号 1234　発行日 2025年1月12日");
    }

    @Test
    void aQualifiedInvoiceStatesTheRegistrationNumberAndTheTaxRate() {
        given.issuer = SampleStatement.REGISTERED;
        assertThat(text(JA).title()).isEqualTo("電気料金請求書（適格請求書）");
        assertThat(text(JA).issuer()).startsWith("見本電力（架空）", "見本市1-1", "登録番号 T0000000000000");
        assertThat(text(JA).totals())
                .containsExactly(new Row("電気料金（10%対象・税込）", "9,797円"), new Row("　うち消費税額（10%）", "890円"));
    }

    @Test
    void aSampleStatesNeitherAndSaysThatItIsNoBill() {
        given.issuer = SampleStatement.REGISTERED;
        given.sample = true;
        assertThat(text(JA).title()).isEqualTo("電気ご使用量・料金のお知らせ");
        assertThat(text(JA).issuer()).hasSize(3).noneMatch(line -> line.contains("T000"));
        assertThat(text(JA).totals()).extracting(Row::label).containsExactly("電気料金", "　うち消費税等相当額");
        assertThat(text(EN).notices()).containsExactly("A sample (見本) from a demo or a rehearsal. It is not a bill.");
    }

    @Test
    void theContractAndItsUsageAreListed() {
        given.byDirectDebit = true;
        assertThat(text(JA).contract())
                .extracting(Row::value)
                .containsExactly(
                        "C-1",
                        "0300000000000000000001",
                        "2024年12月10日〜2025年1月9日（31日間）",
                        "2025年1月10日",
                        "見本プラン 30A",
                        "口座振替");
        assertThat(text(EN).usage()).containsExactly(new Row("All day", "300 kWh"));
    }

    @Test
    void eachMonthlyUnitPriceIsShownOnceAndTheSubsidyIsNegative() {
        assertThat(text(EN).unitPrices())
                .containsExactly(
                        new Row("Fuel", "-1.50 yen/kWh"),
                        new Row("Subsidy", "-2.50 yen/kWh"),
                        new Row("Levy", "3.49 yen/kWh"));
    }

    @Test
    void chargesAreCutToSenAndNameTheirDaysUnlessTheyHaveThemAll() {
        assertThat(text(JA).charges())
                .extracting(Row::label, Row::value)
                .containsSubsequence(
                        tuple("基本料金", "900.50"),
                        tuple("燃料費調整額 （12/10〜12/31）", "-300.00"),
                        tuple("燃料費調整額 （1/1〜1/9）", "-150.00"),
                        tuple("値引き", "-750.00"));
        assertThat(text(EN).charges().get(0).detail()).isEmpty();
        assertThat(text(EN).charges().get(1).detail()).contains("300 kWh", "30.00 yen/kWh");
        assertThat(text(EN).charges().get(4).label()).isEqualTo("Fuel (2025-01-01 to 2025-01-09)");
    }

    @Test
    void pointsComeLastAndAreNotPrintedAsYen() {
        given.points = 1200;
        assertThat(text(JA).charges()).last().isEqualTo(new Row("ポイント", "", "1,200ポイント"));
    }

    @Test
    void interestAndPaymentsLeadFromTheTotalToWhatIsToBePaid() {
        given.lateInterest = 25;
        given.paid = 1000;
        given.otherUnpaid = 4000;
        assertThat(text(EN).totals())
                .extracting(Row::value)
                .containsExactly("9,797 yen", "890 yen", "25 yen", "-1,000 yen");
        assertThat(text(EN).toPay()).isEqualTo("8,822 yen");
        assertThat(String.join(" ", text(EN).footnotes()))
                .contains("4,000 yen was unpaid", "more than 10 days", "at 10% a year")
                .doesNotContain("credit", "increase");
    }

    @Test
    void aBillMetFromCreditHasNothingToPay() {
        given.paid = 9797;
        given.credit = 203;
        assertThat(text(EN).dueDate()).isEqualTo("Nothing to pay");
        assertThat(text(EN).footnotes()).contains("Your credit of 203 yen goes towards later bills.");
    }

    @Test
    void aCorrectionNamesTheBillsBeforeAndAfterIt() {
        given.supersededTotal = 9000L;
        given.supersededBy = 2000L;
        assertThat(text(JA).title()).startsWith("【訂正】");
        assertThat(text(EN).notices())
                .containsExactly(
                        "This bill has been replaced by bill 2000, and no longer stands.",
                        "This replaces bill 1000, issued on 2025-01-12 for 9,000 yen. The difference is +797 yen.");
        assertThat(text(EN).footnotes()).anyMatch(note -> note.startsWith("The due date is that of the increase."));
        given.paid = 9000;
        assertThat(text(EN).footnotes()).noneMatch(note -> note.contains("increase"));
    }

    @Test
    void aCancellationChargesNothing() {
        given.issuer = SampleStatement.REGISTERED;
        given.supersededTotal = 9000L;
        given.cancellation = true;
        assertThat(text(EN).title()).isEqualTo("Cancellation: Electricity bill (qualified invoice)");
        assertThat(text(EN).charges()).isEmpty();
        assertThat(text(EN).unitPrices()).isEmpty();
        assertThat(text(EN).totals()).startsWith(new Row("Electricity charges", "0 yen"));
        assertThat(text(EN).notices()).singleElement().asString().endsWith("-9,000 yen.");
    }

    @Test
    void aCancellationDoesNotAskForTheInterestThatItsBillHadClaimed() {
        given.supersededTotal = 9000L;
        given.cancellation = true;
        given.lateInterest = 66;
        assertThat(text(JA))
                .extracting(StatementText::toPay, StatementText::dueDate)
                .containsExactly("0円", "お支払いは不要です");
        assertThat(text(EN).totals()).extracting(Row::value).containsOnly("0 yen");
        assertThat(text(EN).footnotes()).contains("Late interest of 66 yen will be asked for on another invoice.");
    }

    @Test
    void anIncreaseAndTheRestEachHaveTheirDate() {
        given.supersededTotal = 9765L;
        given.circumstances = new Circumstances(
                Circumstances.Role.STANDALONE, null, null, Site.UNKNOWN, null, LocalDate.of(2025, 2, 3));
        assertThat(text(EN).dueDate()).isEqualTo("Two dates: see below");
        assertThat(text(EN).footnotes())
                .contains("9,765 yen is due on 2025-02-03. The 32 yen that the correction added is due on 2025-02-10.");
    }

    @Test
    void theCustomerIsWarnedOfEstimatedReadingsButNotOfTheRetailersOwnMatters() {
        given.warnings.add(new Warning(Warning.Code.VERSION_OUT_OF_DATE, Text.of("out of date")));
        given.warnings.add(new Warning(Warning.Code.ESTIMATED_READINGS, Text.of("estimated")));
        assertThat(text(EN).notices()).containsExactly("estimated");
    }

    @Test
    void theChartHasThirteenMonthsScaledToTheLargest() {
        assertThat(text(JA).chart())
                .hasSize(13)
                .startsWith(new Bar("24/01", "1,200", 55, false), new Bar("24/02", "-", 0, false))
                .endsWith(new Bar("25/01", "300", 13, true));
    }

    private StatementText text(Language language) {
        return StatementPrinter.text(given.build(), language);
    }
}
