package org.ryokin.persistence;

import io.micronaut.context.BeanContext;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;
import org.ryokin.application.Stores;
import org.ryokin.application.access.KeyStore;
import org.ryokin.application.access.ReplyStore;
import org.ryokin.application.account.AccountStore;
import org.ryokin.application.audit.AuditStore;
import org.ryokin.application.billing.BillStore;
import org.ryokin.application.billing.ChunkStore;
import org.ryokin.application.billing.MonthStore;
import org.ryokin.application.billing.RunStore;
import org.ryokin.application.contract.ContractStore;
import org.ryokin.application.debit.DebitStore;
import org.ryokin.application.files.JobStore;
import org.ryokin.application.history.HistoryStore;
import org.ryokin.application.invoice.InvoiceStore;
import org.ryokin.application.metering.ReadingStore;
import org.ryokin.application.pricing.PriceStore;
import org.ryokin.application.proof.RowInventory;
import org.ryokin.application.receivables.LedgerStore;
import org.ryokin.application.settings.SettingsStore;
import org.ryokin.application.storage.Spool;
import org.ryokin.application.storage.Transactions;

/** Gathers the adapters into the application's ports. */
@Factory
final class StoresFactory {

    @Singleton
    Stores stores(BeanContext beans) {
        return new Stores(
                beans.getBean(Transactions.class),
                beans.getBean(Spool.Factory.class),
                beans.getBean(AuditStore.class),
                beans.getBean(ContractStore.class),
                beans.getBean(ReadingStore.class),
                beans.getBean(PriceStore.class),
                beans.getBean(BillStore.class),
                beans.getBean(MonthStore.class),
                beans.getBean(RunStore.class),
                beans.getBean(ChunkStore.class),
                beans.getBean(KeyStore.class),
                beans.getBean(ReplyStore.class),
                beans.getBean(SettingsStore.class),
                beans.getBean(JobStore.class),
                beans.getBean(LedgerStore.class),
                beans.getBean(DebitStore.class),
                beans.getBean(HistoryStore.class),
                beans.getBean(RowInventory.class),
                beans.getBean(AccountStore.class),
                beans.getBean(InvoiceStore.class));
    }
}
