package org.ryokin.domain.invoice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.ryokin.domain.invoice.QualifiedInvoicePolicy.NotQualified.SAMPLE;
import static org.ryokin.domain.invoice.QualifiedInvoicePolicy.NotQualified.UNREGISTERED_ISSUER;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.invoice.QualifiedInvoicePolicy.Decision;
import org.ryokin.domain.invoice.QualifiedInvoicePolicy.Qualified;

class QualifiedInvoicePolicyTest {
    private static final String NUMBER = "T0000000000000";
    private static final Exact TEN = Exact.of(10);

    static Stream<Arguments> papers() {
        return Stream.of(
                arguments(NUMBER, TEN, false, new Qualified(NUMBER, TEN)),
                arguments(NUMBER, null, false, new Qualified(NUMBER, null)),
                arguments(null, TEN, false, UNREGISTERED_ISSUER),
                arguments(null, null, false, UNREGISTERED_ISSUER),
                arguments(NUMBER, TEN, true, SAMPLE),
                arguments(NUMBER, null, true, SAMPLE),
                arguments(null, TEN, true, SAMPLE),
                arguments(null, null, true, SAMPLE));
    }

    @ParameterizedTest
    @MethodSource("papers")
    void onlyARegisteredIssuersRealPaperIsQualified(String number, Exact percent, boolean sample, Decision expected) {
        assertThat(QualifiedInvoicePolicy.decide(number, percent, sample)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "T0000000000000, true",
        "T000000000000, false",
        "T00000000000000, false",
        "0000000000000, false",
        "t0000000000000, false",
        "T000000000000０, false"
    })
    void aRegistrationNumberIsTAndThirteenDigits(String text, boolean expected) {
        assertThat(QualifiedInvoicePolicy.isRegistrationNumber(text)).isEqualTo(expected);
    }
}
