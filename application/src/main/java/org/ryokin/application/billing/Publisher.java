package org.ryokin.application.billing;

import java.util.List;
import org.ryokin.application.audit.Author;
import org.ryokin.application.history.Publication;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;

/** Brings the tariff files, as they now stand, into billing. */
public final class Publisher {
    private final BillingPorts ports;

    public Publisher(BillingPorts ports) {
        this.ports = ports;
    }

    /** Reads the tariff files again, records what is new in them, and marks the bills that it affects for the next run. */
    public List<Publication> publish(boolean asCorrection, Author author) {
        Tariffs.Snapshot tariffs = reloadTariffs();
        List<Publication> added = ports.history().publish(tariffs, asCorrection, author);
        new BillingPass(ports, tariffs).findOutdated();
        return added;
    }

    /** Refuses where the retailer's own files of the last run are lacking: a forgotten {@code --catalog} would rebill everyone at the shipped rates. */
    Tariffs.Snapshot reloadTariffs() {
        Tariffs.Snapshot tariffs = ports.tariffs().reload();
        List<String> lacking = ports.settings().ownCatalog().stream()
                .filter(used -> !tariffs.loaded().own().contains(used))
                .toList();
        if (!lacking.isEmpty()) {
            throw Refusal.of(
                    ErrorCode.INVALID_CATALOG,
                    "前回の請求処理が使った独自の料金ファイル（{0}）が読み込まれていません。--catalog で指定してください。意図して外したのなら settings --forget-catalog を実行してください。",
                    "The last run had tariff files of your own for {0}, which are not loaded now. Give --catalog; or, if you mean to drop them, run settings --forget-catalog.",
                    lacking);
        }
        return tariffs;
    }
}
