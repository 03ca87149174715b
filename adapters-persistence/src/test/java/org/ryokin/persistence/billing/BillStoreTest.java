package org.ryokin.persistence.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ryokin.testing.Await.together;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.ryokin.testing.Samples;
import org.ryokin.testing.TestPlatform;

/** What the database holds to, whoever writes to it and however they race. */
class BillStoreTest {
    @AutoClose
    final TestPlatform retailer = new TestPlatform();

    @Test
    void theDatabaseItselfKeepsTheRecordWhole() {
        retailer.sign(1, "2024-11-10");
        retailer.deliver(1, "2024-11-10", "2024-12-10", 200);
        retailer.bill("2024-12");
        for (String table : List.of(
                "bill",
                "audit_entry",
                "reading_block",
                "bill_2024_12",
                "reading_block_2024_11",
                "contract_revision",
                "price",
                "tariff_content")) {
            assertThatThrownBy(() -> retailer.sql().execute("delete from " + table))
                    .hasMessageContaining("append-only");
        }
        String copy = """
                insert into bill (number, revision, supersedes, contract_id, bill_month, contract_revision, customer_name, supply_point, kwh, total, levy, tax, difference, issued_at)
                select %s, contract_id, bill_month, %s, '', '', 0, 0, 0, 0, 0, now() from bill""";
        Map.of(
                        copy.formatted("2, 1, null", 1),
                        "Key (contract_id, bill_month, revision)",
                        copy.formatted("2, 3, 1", 1),
                        "must follow the revision before",
                        copy.formatted("2, 2, 1", 9),
                        "must rest on a stored contract revision",
                        copy.formatted("1, 1, null", 1)
                                .replace("contract_id, bill_month, 1,", "contract_id, '2001-01-01', 1,"),
                        "number must be new")
                .forEach((insert, why) ->
                        assertThatThrownBy(() -> retailer.sql().execute(insert)).hasMessageContaining(why));
        assertThatThrownBy(() -> retailer.sql()
                        .execute("insert into contract values ('other', 1, ?, '2030-01-01', null)", Samples.point(1)))
                .hasMessageContaining("one_contract_a_day");
    }

    @Test
    void aCorrectionThatRacesARunIsNeverLost() {
        retailer.sign(1, "2024-11-10");
        retailer.deliver(1, "2024-11-10", "2024-12-10", 200);
        for (int round = 1; round <= 8; round++) {
            int wh = round * 1000;
            together(2, i -> i == 0 ? retailer.bill("2024-12") : retailer.deliver(1, "2024-11-10", "2024-11-11", wh));
        }
        retailer.bill("2024-12");
        assertThat(retailer.sql()
                        .fetchSingle("select kwh from bill order by revision desc limit 1")
                        .get(0, Integer.class))
                .isEqualTo(278 + 8 * 48);
    }
}
