package org.ryokin.application.invoice;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.invoice.Carried;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.InvoiceLine;
import org.ryokin.domain.invoice.InvoicePart;

class InvoiceCodecTest {
    private static final YearMonth MONTH = YearMonth.of(2025, 1);
    private static final LocalDate DAY = LocalDate.of(2025, 1, 11);
    private static final Exact TEN = Exact.of(10);

    @Test
    void theStoredFormNeverChanges() {
        InvoicePart part = new InvoicePart(
                "C-1",
                InvoicePart.PayBy.DEBIT,
                true,
                List.of(
                        new InvoiceLine.Electricity(9, MONTH, new Days(DAY.minusDays(1), DAY), 30, 1_000, TEN, 900L),
                        new InvoiceLine.Fee(4, DAY, "手数料", 100, TEN),
                        new InvoiceLine.Interest(MONTH, 5)),
                900,
                List.of(new InvoicePart.Change(InvoicePart.Change.Kind.REPLACED, null, null, -900, null)),
                List.of(new InvoicePart.Due(InvoicePart.Owed.ELECTRICITY, MONTH, DAY, 1_105, false, DAY, false)),
                0,
                List.of(),
                List.of());
        Invoice invoice = new Invoice(
                2,
                Invoice.Kind.SEPARATE,
                Instant.parse("2025-01-11T03:00:00Z"),
                MONTH,
                new Invoice.Recipient("A-1", 1, "見本"),
                null,
                null,
                false,
                new Invoice.Original(1L, null, DAY, 900, 81, List.of(Invoice.Reason.READINGS)),
                DAY,
                List.of(part),
                List.of(new Invoice.Tax(TEN, 1_100, 100)),
                DAY);

        InvoiceCodec.Row row = InvoiceCodec.write(
                invoice,
                "00",
                Map.of(
                        "C-1",
                        new Carried(1_105, 4, 0, Map.of(MONTH, 5L), List.of(), null, List.of(), List.of(), null)));

        assertThat(row.document()).isEqualTo("""
                {"kind":"separate","at":"2025-01-11T03:00:00Z","revision":1,"name":"見本",\
                "original":{"invoice":1,"on":"2025-01-11","total":900,"tax":81,"reasons":["readings"]},\
                "parts":[{"contract":"C-1","payBy":"debit","last":true,"lines":[\
                {"bill":9,"month":"2025-01","days":{"from":"2025-01-10","to":"2025-01-11"},"kwh":30,"was":900,"yen":1000,"percent":"10"},\
                {"fee":4,"day":"2025-01-11","text":"手数料","yen":100,"percent":"10"},{"interest":"2025-01","yen":5}],\
                "previous":900,"changes":[{"kind":"replaced","yen":-900}],\
                "dues":[{"for":"electricity","month":"2025-01","day":"2025-01-11","yen":1105,"debitOn":"2025-01-11"}],"credit":0}],\
                "taxes":[{"percent":"10","yen":1100,"tax":100}],"due":"2025-01-11"}""");
        assertThat(row.parts())
                .containsExactly(new InvoiceCodec.PartRow(
                        "C-1",
                        2,
                        List.of(9L),
                        List.of(4L),
                        "{\"owed\":1105,\"entry\":4,\"interest\":{\"2025-01\":5}}",
                        false));
        assertThat(row.hash()).isEqualTo("6e609c65f5fcda3246b45cfe6caaa2e4c2e0de2658275d9f56f8b8b5544f58ab");
    }
}
