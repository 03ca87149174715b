package org.ryokin.application;

import org.jspecify.annotations.Nullable;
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
import org.ryokin.domain.common.Internal;

/** Every port to storage. */
public record Stores(
        Transactions transactions,
        Spool.Factory spools,
        AuditStore audit,
        ContractStore contracts,
        ReadingStore readings,
        PriceStore prices,
        BillStore bills,
        MonthStore months,
        RunStore runs,
        ChunkStore chunks,
        KeyStore keys,
        ReplyStore replies,
        SettingsStore settings,
        JobStore jobs,
        LedgerStore ledgers,
        DebitStore debits,
        HistoryStore history,
        @Internal @Nullable RowInventory inventory,
        @Internal @Nullable AccountStore accounts,
        @Internal @Nullable InvoiceStore invoices) {

    /** Storage that keeps no accounts or invoices, and whose contract revisions and mandates cannot be verified. */
    public Stores(
            Transactions transactions,
            Spool.Factory spools,
            AuditStore audit,
            ContractStore contracts,
            ReadingStore readings,
            PriceStore prices,
            BillStore bills,
            MonthStore months,
            RunStore runs,
            ChunkStore chunks,
            KeyStore keys,
            ReplyStore replies,
            SettingsStore settings,
            JobStore jobs,
            LedgerStore ledgers,
            DebitStore debits,
            HistoryStore history) {
        this(
                transactions,
                spools,
                audit,
                contracts,
                readings,
                prices,
                bills,
                months,
                runs,
                chunks,
                keys,
                replies,
                settings,
                jobs,
                ledgers,
                debits,
                history,
                null,
                null,
                null);
    }
}
