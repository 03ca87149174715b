package org.ryokin.application.metering;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.metering.PowerFactor;
import org.ryokin.domain.supply.SupplyPoint;

/** The port to measured power factors. */
@Internal
public interface PowerFactorStore {

    /** All of each supply point's, in order of arrival. One with none is left out. */
    Map<SupplyPoint, List<PowerFactor>> of(Collection<SupplyPoint> points);

    /** Appends some, gives them back with their ids, and marks the bills of their days for another look. */
    List<PowerFactor> add(List<PowerFactor> measured);

    Map<Long, PowerFactor> find(Collection<Long> ids);

    /** The ids after one, in order. */
    List<Long> ids(long after, int limit);
}
