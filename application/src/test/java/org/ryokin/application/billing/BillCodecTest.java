package org.ryokin.application.billing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.codec.Golden;
import org.ryokin.application.proof.Evidence;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.amount.RateId;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.rating.Basis;
import org.ryokin.domain.rating.BillingCase;
import org.ryokin.domain.rating.Calculation;
import org.ryokin.domain.rating.EarlierDemand;
import org.ryokin.domain.rating.PowerFigures;
import org.ryokin.domain.rating.Warning;
import org.ryokin.domain.supply.Area;

/** A bill, its working and its grounds, against the bytes and hashes that release 0.1.0 gave them. */
class BillCodecTest {
    private static final String HASH = "6818590db2594f82c7b0ba0d231d96a42bc4245093e9eb8d8610beb77512dc4c";
    private static final String GROUNDS_HASH = "54c1a69a3bd1a10718e58a2e8e955974f9de349518ffd8cfbb97bb1bef082a1c";

    private final Evidence evidence = Evidence.read(Golden.JSON.read(Golden.text("evidence.json")));
    private final IssuedBill issued = evidence.issued();
    private final Calculation calculation =
            new CalculationRecord(Golden.text("form.json"), Golden.text("figures.txt")).restore(Golden.JSON);
    private final RatingInputs inputs = GroundsCodec.read(Golden.text("grounds.json"), Golden.JSON);

    @Test
    void aBillKeepsItsHashThoughBillsHaveGainedAField() {
        assertThat(issued.correctedByRelease()).isNull();
        assertThat(issued.hash()).isEqualTo(HASH);
        assertThat(new IssuedBill(issued.bill(), 3, 9L, issued.inputs(), "0.3.0").hash())
                .isNotEqualTo(HASH);
    }

    @Test
    void aCancellationKeepsItsHash() {
        Bill bill = new Bill(
                43,
                "C-1",
                "見本",
                issued.bill().supplyPoint(),
                YearMonth.of(2024, 12),
                3,
                42L,
                null,
                null,
                Bill.Amounts.NOTHING,
                -100,
                Instant.parse("2025-01-01T00:00:00Z"),
                null);

        assertThat(new IssuedBill(bill, 4, null, null).hash())
                .isEqualTo("44f79b2c19a9bd80d1b2a1d18b64302122a8518ff3f44e12437945b28b7bcff8");
    }

    @Test
    void itsAuditEntriesKeepTheirDetail() {
        assertThat(BillEvents.of(issued, evidence.entry().author()))
                .extracting(AuditDraft::detail)
                .containsExactly(
                        "{\"bill\":41,\"contractId\":\"C-1\",\"billMonth\":\"2024-12\",\"supersededBy\":42}",
                        evidence.entry().detail());
    }

    @Test
    void itsWorkingIsWrittenAsItWasRead() {
        CalculationEncoder encoder = new CalculationEncoder(calculation);

        assertThat(calculation.total()).isEqualTo(2238);
        assertThat(encoder.form().text()).isEqualTo(Golden.text("form.json"));
        assertThat(encoder.figures()).isEqualTo(Golden.text("figures.txt"));
    }

    @Test
    void aWorkingKeepsItsPowerAndNegotiatedRates() {
        Basis old = calculation.basis();
        Basis.Part part = old.parts().get(0);
        Terms terms =
                part.terms().withRates(Map.of("basic", Money.of(2500))).withStandby(Map.of("line", Exact.of(200)));
        Basis basis = new Basis(
                old.period(),
                old.supplied(),
                old.share(),
                List.of(new Basis.Part(part.days(), part.version(), part.planName(), terms)),
                old.versions(),
                old.prices(),
                old.caveats(),
                old.warnings());
        Calculation bill = new Calculation(
                basis,
                calculation.usage(),
                calculation.lines(),
                Working.of(new Money(Exact.of(2500), new RateId("basic", true))).chosenBy(Working.of(8, Unit.KVA)),
                Working.of(new Money(Exact.of(20), new RateId("energy", false))),
                new PowerFigures(Exact.of(230), false, Exact.of(154), 98));
        CalculationEncoder encoder = new CalculationEncoder(bill);

        assertThat(new CalculationRecord(encoder.form().text(), encoder.figures()).restore(Golden.JSON))
                .isEqualTo(bill);
    }

    @Test
    void groundsKeepThePowerFactorAndEarlierDemand() {
        BillingCase billed = inputs.billed();
        YearMonth month = YearMonth.of(2024, 8);
        EarlierDemand earlier =
                new EarlierDemand(month, EarlierDemand.usualDays(month, billed.period()), Exact.of(230));
        RatingInputs later = new RatingInputs(
                billed.with(billed.extras().withPowerFactor(98).withEarlierDemand(List.of(earlier))),
                inputs.payment(),
                inputs.tariffs(),
                inputs.prices(),
                List.of(),
                2);

        assertThat(GroundsCodec.read(GroundsCodec.write(later).document(), Golden.JSON))
                .isEqualTo(later);
    }

    @Test
    void billsShareAFormOnlyIfEveryWordIsTheSame() {
        Form form = formWarning("One");

        assertThat(formWarning("One")).isEqualTo(form).hasSameHashCodeAs(form);
        assertThat(formWarning("Another")).isNotEqualTo(form);
    }

    private Form formWarning(String english) {
        return new CalculationEncoder(
                        calculation.with(new Warning(Warning.Code.ESTIMATED_READINGS, new Text("推定", english))))
                .form();
    }

    @Test
    void itsDigestIsTheSameSoNoRunSupersedesIt() {
        assertThat(BillCodec.digest(issued.bill().supplyPoint(), calculation))
                .isEqualTo("025687b8a259b9396672772e0174730b");
    }

    @Test
    void itsGroundsAreWrittenAsTheyWereRead() {
        assertThat(inputs.ratingRules()).isOne();
        assertThat(inputs.billed().levyRelief().ratio()).isEqualTo(Exact.parse("0.8"));
        assertThat(inputs.payment().terms().interest().value().graceDays()).isEqualTo(10);
        assertThat(GroundsCodec.write(inputs))
                .isEqualTo(new Grounds(GROUNDS_HASH, YearMonth.of(2024, 12), Golden.text("grounds.json")));
    }

    @Test
    void spotPricesAndLaterRulesComeLastAndOnlyWhereThereAreAny() {
        RatingInputs later = new RatingInputs(
                inputs.billed(),
                inputs.payment(),
                inputs.tariffs(),
                inputs.prices(),
                List.of(new RatingInputs.CitedSpotPrices(
                        Area.TOKYO, inputs.billed().period().days(), "ff")),
                2);
        String old = Golden.text("grounds.json");

        assertThat(GroundsCodec.write(later).document())
                .isEqualTo(
                        old.substring(0, old.length() - 1)
                                + ",\"spotPrices\":[{\"from\":\"2024-11-10\",\"to\":\"2024-12-10\",\"area\":\"tokyo\",\"hash\":\"ff\"}],\"ratingRules\":2}");
        assertThat(GroundsCodec.read(GroundsCodec.write(later).document(), Golden.JSON))
                .isEqualTo(later);
    }
}
