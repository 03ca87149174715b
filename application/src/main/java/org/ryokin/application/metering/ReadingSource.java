package org.ryokin.application.metering;

import java.time.LocalDate;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.contract.NextReading;
import org.ryokin.domain.metering.PowerFactor;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.metering.ReadingLimit;
import org.ryokin.domain.supply.SupplyPoint;

/** Readings on their way in, from a file or a request. */
public interface ReadingSource {

    /** A supply point's readings at one quality and revision. Within these, a half hour can have only one value. */
    record Account(SupplyPoint supplyPoint, Quality quality, int revision) {}

    /** Takes consecutive half hours of one day, in Wh. Refuses values that contradict earlier ones. */
    interface Sink {
        void accept(Account account, LocalDate day, int firstHalfHour, int[] wh);

        /** Takes the values of one of a supply point's meters. An import adds up those of different meters. */
        @Internal
        default void accept(Account account, String meter, LocalDate day, int firstHalfHour, int[] wh) {
            accept(account, day, firstHalfHour, wh);
        }

        /** Takes the power factor that came with a period's readings. */
        @Internal
        default void accept(PowerFactor measured) {}

        /** Takes the next reading date that came with a period's readings. */
        @Internal
        default void accept(NextReading named) {}

        /** The limit on a supply point's values on a day. {@code presumed} holds where no contract says. */
        @Internal
        default ReadingLimit limit(SupplyPoint point, LocalDate day, ReadingLimit presumed) {
            return presumed;
        }
    }

    /** What the audit log calls it, such as a file's name. */
    String name();

    /** Streams every value to the sink, and every fault, with its place, to the report. */
    void read(Sink sink, ImportReport report);

    /** Receives progress: how much of what was read has been checked and stored. */
    default void stored(int thousandths) {}
}
