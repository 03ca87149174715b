package org.ryokin.application.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.Golden;
import org.ryokin.application.storage.Sha256;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.contract.CapacityOrder;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Facts;
import org.ryokin.domain.contract.Supply;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.supply.Capacity;
import org.ryokin.domain.supply.Equipment;

class ContractCodecTest {
    private static final String DOCUMENT = Golden.text("contract.json");
    private static final Contract CONTRACT = ContractCodec.readDocument(DOCUMENT, Golden.JSON);
    private static final ContractRevision REVISION = new ContractRevision(
            new StoredContract(CONTRACT, 3),
            Instant.parse("2024-12-11T01:02:03.040Z"),
            new Author("見本", "訂正"),
            Map.of("lock", "やむを得ない"));

    @Test
    void itReadsWhatTheFirstReleaseWrote() {
        assertThat(CONTRACT.customerName()).isEqualTo("見本 𠮷子 \"A\\B\"\t\037");
        assertThat(CONTRACT.supply()).isEqualTo(new Supply(LocalDate.of(2024, 12, 8), LocalDate.of(2025, 6, 20), true));
        assertThat(CONTRACT.schedule().dateFor(YearMonth.of(2025, 1))).contains(LocalDate.of(2025, 1, 9));
        assertThat(CONTRACT.schedule().dateFor(YearMonth.of(2025, 4))).contains(LocalDate.of(2025, 4, 15));
        assertThat(CONTRACT.stages().get(0).terms().equipment())
                .isEqualTo(Equipment.parseAll("heat-pump-heater:3.4;other-heater:2:200V"));
        assertThat(CONTRACT.stages().get(0).facts())
                .isEqualTo(new Facts(
                        Map.of("gas-contract", false, "lighting-use", true),
                        Exact.parse("0.5"),
                        Capacity.parse("40A"),
                        true));
        assertThat(CONTRACT.stages().get(2).terms())
                .isEqualTo(new Terms(
                        "mihon-power", Capacity.parse("5kW"), List.of(), Set.of("paper", "direct-debit"), 90));
    }

    @Test
    void itWritesTheSameBytes() {
        ContractCodec.Row row = ContractCodec.write(REVISION);

        assertThat(row.document()).isEqualTo(DOCUMENT);
        assertThat(row.overrides()).isEqualTo("{\"lock\":\"やむを得ない\"}");
        assertThat(ContractCodec.read(row, Golden.JSON)).isEqualTo(REVISION);
    }

    @Test
    void capacityOrdersFollowTheFirstReleasesFields() {
        String document = DOCUMENT.substring(0, DOCUMENT.length() - 1)
                + ",\"capacityOrders\":[{\"acceptedOn\":\"2025-01-05\",\"capacity\":\"60A\",\"fromLoads\":false}]}";
        Contract contract = ContractCodec.readDocument(document, Golden.JSON);

        assertThat(contract.capacityOrders())
                .containsExactly(new CapacityOrder(LocalDate.of(2025, 1, 5), Capacity.parse("60A"), false));
        assertThat(ContractCodec.write(new ContractRevision(
                                new StoredContract(contract, 3), REVISION.at(), REVISION.author(), Map.of()))
                        .document())
                .isEqualTo(document);
    }

    @Test
    void aRevisionsHashCoversItsStoredColumns() {
        assertThat(ContractCodec.write(REVISION).hash())
                .isEqualTo(Sha256.of("3:C-11:3" + DOCUMENT.length() + ":" + DOCUMENT
                        + "17:{\"lock\":\"やむを得ない\"}24:2024-12-11T01:02:03.040Z2:見本2:訂正"));
        assertThat(ContractCodec.batchHash(List.of("bb", "aa"))).isEqualTo(Sha256.of("aabb"));
    }

    @Test
    void aLaterFormatOrAnUnknownFieldIsRefusedAndNeverDropped() {
        assertThatThrownBy(() -> ContractCodec.readDocument("{\"format\":2," + DOCUMENT.substring(1), Golden.JSON))
                .hasMessageContaining("Use a later release");
        assertThatThrownBy(() -> ContractCodec.readDocument("{\"account\":\"A\"," + DOCUMENT.substring(1), Golden.JSON))
                .hasMessageContaining("account");
    }
}
