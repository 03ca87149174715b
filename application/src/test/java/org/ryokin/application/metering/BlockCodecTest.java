package org.ryokin.application.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.metering.HalfHours;

class BlockCodecTest {
    private static final Days DAY = new Days(LocalDate.of(2024, 4, 1), LocalDate.of(2024, 4, 2));

    @Test
    void theBytesAreVarintsOfWhPlusOne() {
        int[] wh = HalfHours.missing(1);
        System.arraycopy(new int[] {0, 126, 127, 16_382, 16_383, 100_000}, 0, wh, 0, 6);
        byte[] bytes = BlockCodec.encode(HalfHours.of(DAY, wh));
        assertThat(HexFormat.of().formatHex(bytes))
                .isEqualTo("01" + "01" + "7f" + "8001" + "ff7f" + "808001" + "a18d06" + "00".repeat(42));
        for (int length : new int[] {bytes.length - 1, bytes.length + 1}) {
            assertThatThrownBy(() -> BlockCodec.decode(DAY, Arrays.copyOf(bytes, length)))
                    .hasMessageContaining("damaged");
        }
    }

    @Test
    void highVoltageTakesUpToFourBytes() {
        int[] wh = HalfHours.missing(1);
        System.arraycopy(new int[] {2_097_150, 2_097_151, 100_000_000}, 0, wh, 0, 3);
        wh[47] = 99_999_999;
        byte[] bytes = BlockCodec.encode(HalfHours.of(DAY, wh));
        assertThat(HexFormat.of().formatHex(bytes))
                .isEqualTo("01" + "ffff7f" + "80808001" + "81c2d72f" + "00".repeat(44) + "80c2d72f");
        assertThat(IntStream.range(0, 48).map(BlockCodec.decode(DAY, bytes)::wh).toArray())
                .isEqualTo(wh);
    }

    @Test
    void everyValueComesBackAlsoAsTheLast() {
        for (int value = HalfHours.MISSING; value <= HalfHours.MOST_WH; value++) {
            int[] wh = new int[HalfHours.PER_DAY];
            Arrays.fill(wh, value);
            assertThat(BlockCodec.decode(DAY, BlockCodec.encode(HalfHours.of(DAY, wh)))
                            .wh(47))
                    .isEqualTo(value);
        }
    }
}
