package org.ryokin.domain.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.supply.SupplyPoint;

class MeterRecordTest {
    private static final Days DAY = new Days(LocalDate.of(2024, 12, 1), LocalDate.of(2024, 12, 2));
    private static final SupplyPoint POINT = new SupplyPoint("01" + "0".repeat(20));

    /** Each block is its quality's initial, its revision if any, and its value. */
    @ParameterizedTest
    @CsvSource({
        "C:1 C:2, 2",
        "C:1 P:2, 1",
        "E:1 P:2 E:3, 2",
        "P:1 C:2 E:3, 2",
        "C2:1 C1:2, 1",
        "C1:1 C2:2, 2",
        "C2:1 C:2 C1:3, 2",
        "C2:1 C:2 C2:1, 2",
        "P5:1 C0:2, 2",
        "C:1 C:-1, 1"
    })
    void theBestThenTheLatestWins(String arrivals, int expected) {
        List<Block> blocks = new ArrayList<>();
        for (String arrival : arrivals.split(" ", -1)) {
            String[] parts = arrival.split(":", -1);
            Quality quality = List.of(Quality.values()).get("EPC".indexOf(arrival.charAt(0)));
            int[] wh = new int[48];
            Arrays.fill(wh, Integer.parseInt(parts[1]));
            blocks.add(new Block(
                    blocks.size(),
                    POINT,
                    quality,
                    parts[0].length() > 1 ? parts[0].charAt(1) - '0' : Block.UNNUMBERED,
                    HalfHours.of(DAY, wh)));
        }
        MeterRecord record = new MeterRecord(DAY, blocks);
        assertThat(record.values().wh(47)).isEqualTo(expected);
        assertThat(record.sources()).hasSize(1);

        MeterRecord oneByOne = new MeterRecord(DAY, blocks.subList(0, 1));
        assertThat(oneByOne.sources()).containsExactly(blocks.get(0));
        assertThat(oneByOne.source(47)).contains(blocks.get(0));
        blocks.subList(1, blocks.size()).forEach(oneByOne::lay);
        assertThat(oneByOne.values().wh(47)).isEqualTo(expected);
        assertThat(oneByOne.sources()).isEqualTo(record.sources());
    }

    @Test
    void anEstimateIsTheMeanOfTheSameTimeInEarlierWeeks() {
        Days basis = Estimator.basisOf(DAY);
        int[] wh = HalfHours.missing(basis.count());
        Arrays.fill(wh, 28 * 48 + 1, wh.length, 7);
        wh[0] = 100;
        wh[14 * 48] = 201;
        HalfHours filled = Estimator.fill(
                DAY,
                new MeterRecord(
                        basis,
                        List.of(new Block(1, POINT, Quality.CONFIRMED, Block.UNNUMBERED, HalfHours.of(basis, wh)))));
        assertThat(List.of(filled.wh(0), filled.wh(1))).containsExactly(151, HalfHours.MISSING);
        assertThatThrownBy(() -> Estimator.fill(DAY, new MeterRecord(basis, List.of())))
                .hasMessageContaining("2024-12-01 00:00 cannot be estimated");
    }
}
