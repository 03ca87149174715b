package org.ryokin.application.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;

/** A few values as the bytes of one record in a {@link SortedSpool}. They are read back in the order written. */
@Internal
public final class Packed {
    private static final long ABSENT = Long.MIN_VALUE;

    private Packed() {}

    /** A record being written. */
    public static final class Out {
        private final ByteArrayOutputStream out = new ByteArrayOutputStream(96);

        public Out number(long value) {
            out.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(value).array());
            return this;
        }

        public Out flag(boolean value) {
            out.write(value ? 1 : 0);
            return this;
        }

        public Out day(@Nullable LocalDate day) {
            return number(day == null ? ABSENT : day.toEpochDay());
        }

        public Out month(@Nullable YearMonth month) {
            return day(month == null ? null : month.atDay(1));
        }

        public Out text(@Nullable String text) {
            if (text == null) {
                return number(ABSENT);
            }
            byte[] bytes = text.getBytes(UTF_8);
            number(bytes.length).out.writeBytes(bytes);
            return this;
        }

        public byte[] bytes() {
            return out.toByteArray();
        }
    }

    /** A record being read. */
    public static final class In {
        private final ByteBuffer in;

        public In(byte[] bytes) {
            this.in = ByteBuffer.wrap(bytes);
        }

        public long number() {
            return in.getLong();
        }

        public boolean flag() {
            return in.get() != 0;
        }

        public @Nullable LocalDate day() {
            long day = number();
            return day == ABSENT ? null : LocalDate.ofEpochDay(day);
        }

        public @Nullable YearMonth month() {
            LocalDate day = day();
            return day == null ? null : YearMonth.from(day);
        }

        public @Nullable String text() {
            long length = number();
            if (length == ABSENT) {
                return null;
            }
            byte[] bytes = new byte[Math.toIntExact(length)];
            in.get(bytes);
            return new String(bytes, UTF_8);
        }
    }
}
