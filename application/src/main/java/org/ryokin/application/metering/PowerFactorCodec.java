package org.ryokin.application.metering;

import org.ryokin.application.codec.ValueCodec;
import org.ryokin.application.storage.Sha256;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.metering.PowerFactor;

/** The hash by which an audit entry vouches for a power factor, without naming its supply point. */
@Internal
public final class PowerFactorCodec {
    public static final String ACTION = "power-factor.recorded";

    private PowerFactorCodec() {}

    public static String hash(PowerFactor measured) {
        return Sha256.of(ValueCodec.write(measured.days())
                .with("id", measured.id())
                .with("supplyPoint", measured.supplyPoint())
                .with("revision", measured.revision())
                .with("percent", measured.value().percent())
                .with("activeKwh", measured.value().activeKwh())
                .with("reactiveKvarh", measured.value().reactiveKvarh())
                .text());
    }
}
