package org.ryokin.application.metering;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.Arrays;
import org.ryokin.application.codec.Spelling;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.supply.SupplyPoint;

/**
 * A block as bytes. The values are varints of Wh + 1, with 0 for a missing one: one or two bytes for nearly every
 * half hour of a home, and at most four. This is a storage format, so a change needs a new first byte.
 */
public final class BlockCodec {
    private static final byte FORMAT = 1;

    private BlockCodec() {}

    public static byte[] encode(HalfHours values) {
        int count = values.days().count() * HalfHours.PER_DAY;
        byte[] bytes = new byte[1 + 4 * count];
        int at = 0;
        bytes[at++] = FORMAT;
        for (int i = 0; i < count; i++) {
            int rest = values.wh(i) + 1;
            while (rest >= 0x4000) {
                bytes[at++] = (byte) (rest | 0x80);
                rest >>>= 7;
            }
            // One byte or two, without a branch that readings near 128 Wh would keep mispredicting.
            int more = (0x7f - rest) >>> 31;
            bytes[at] = (byte) (rest | (more << 7));
            bytes[at + 1] = (byte) (rest >>> 7);
            at += 1 + more;
        }
        return Arrays.copyOf(bytes, at);
    }

    public static HalfHours decode(Days days, byte[] bytes) {
        int[] wh = new int[days.count() * HalfHours.PER_DAY];
        int last = bytes.length - 1;
        int count = 0;
        int at = 1;
        for (; at <= last && count < wh.length; count++) {
            int more = bytes[at] >> 7;
            int value = (bytes[at] & 0x7f) | ((bytes[Math.min(at + 1, last)] << 7) & more);
            at += 1 - more;
            if (value < 0) {
                value = (value & 0x3fff) | (bytes[Math.min(at++, last)] << 14);
                if (value < 0) {
                    value = (value & 0x1fffff) | (bytes[Math.min(at++, last)] << 21);
                }
            }
            wh[count] = value - 1;
        }
        if (bytes[0] != FORMAT || at != bytes.length || count != wh.length) {
            throw new IllegalStateException("A block of readings is damaged, or is of a later format");
        }
        return HalfHours.of(days, wh);
    }

    /** A whole block that is not yet stored, for the spool. */
    static byte[] pack(Block block) {
        byte[] head = String.join(
                        " ",
                        block.supplyPoint().number(),
                        block.quality().name(),
                        String.valueOf(block.revision()),
                        Spelling.of(block.values().days().from()),
                        Spelling.of(block.values().days().to()))
                .getBytes(UTF_8);
        byte[] values = encode(block.values());
        return ByteBuffer.allocate(1 + head.length + values.length)
                .put((byte) head.length)
                .put(head)
                .put(values)
                .array();
    }

    static Block unpack(byte[] bytes) {
        String[] head = new String(bytes, 1, bytes[0], UTF_8).split(" ", -1);
        HalfHours values = decode(
                new Days(LocalDate.parse(head[3]), LocalDate.parse(head[4])),
                Arrays.copyOfRange(bytes, 1 + bytes[0], bytes.length));
        return new Block(0, new SupplyPoint(head[0]), Quality.valueOf(head[1]), Integer.parseInt(head[2]), values);
    }
}
