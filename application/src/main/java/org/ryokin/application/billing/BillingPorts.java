package org.ryokin.application.billing;

import org.ryokin.application.audit.Audit;
import org.ryokin.application.contract.ContractStore;
import org.ryokin.application.document.Json;
import org.ryokin.application.history.CatalogHistory;
import org.ryokin.application.metering.ReadingStore;
import org.ryokin.application.pricing.Prices;
import org.ryokin.application.release.Release;
import org.ryokin.application.settings.Settings;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.common.Internal;

/** What billing works with. */
public record BillingPorts(
        ContractStore contracts,
        ReadingStore readings,
        BillStore bills,
        MonthStore months,
        RunStore runs,
        ChunkStore chunks,
        BillWatcher watcher,
        CatalogHistory history,
        Tariffs tariffs,
        Prices prices,
        Settings settings,
        Audit audit,
        Transactions transactions,
        Json json,
        @Internal Release release,
        @Internal LedgerUpgrade ledgerUpgrade,
        @Internal BillInvoicer invoicer) {

    public BillingPorts(
            ContractStore contracts,
            ReadingStore readings,
            BillStore bills,
            MonthStore months,
            RunStore runs,
            ChunkStore chunks,
            BillWatcher watcher,
            CatalogHistory history,
            Tariffs tariffs,
            Prices prices,
            Settings settings,
            Audit audit,
            Transactions transactions,
            Json json) {
        this(
                contracts,
                readings,
                bills,
                months,
                runs,
                chunks,
                watcher,
                history,
                tariffs,
                prices,
                settings,
                audit,
                transactions,
                json,
                Release.CURRENT,
                author -> {},
                BillInvoicer.NONE);
    }
}
