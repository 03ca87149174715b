package org.ryokin.domain.tariff;

/** A charge that prices the kWh of one register. Together these make the energy charge (電力量料金). */
public sealed interface UsageCharge extends Charge permits EnergyCharge, FlatCharge, MinimumCharge, MarketCharge {

    /** The register's id. */
    String register();
}
