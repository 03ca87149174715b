package org.ryokin.application.metering;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ryokin.application.audit.Author;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.supply.SupplyPoint;

/** The port to stored readings. */
public interface ReadingStore {

    /** The blocks that touch some days of each supply point, in order of arrival. One with none may be left out. */
    Map<SupplyPoint, List<Block>> blocks(Map<SupplyPoint, Days> wanted);

    /** Waits for bills that are being issued, and blocks new ones and other deliveries until the transaction ends. */
    void lockForDelivery();

    /** Records where some blocks came from, and gives the delivery's id. */
    long addDelivery(String source, Instant at, Author author);

    /** Appends blocks, and marks every bill whose days they touch, so that the next run checks it again. */
    void add(long delivery, List<Block> blocks);

    /** Which of these supply points no contract has. */
    Set<SupplyPoint> withoutContract(Set<SupplyPoint> points);

    /** Nothing, where storage keeps no power factors. */
    @Internal
    default Optional<PowerFactorStore> powerFactors() {
        return Optional.empty();
    }
}
