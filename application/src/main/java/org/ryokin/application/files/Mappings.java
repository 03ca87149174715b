package org.ryokin.application.files;

import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Tree;
import org.ryokin.application.settings.SettingsStore;
import org.ryokin.application.storage.Labels;
import org.ryokin.application.storage.Sha256;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/** Keeps the column mappings that jobs can name. */
public final class Mappings {
    private final SettingsStore settings;
    private final Transactions transactions;
    private final Audit audit;

    public Mappings(SettingsStore settings, Transactions transactions, Audit audit) {
        this.settings = settings;
        this.transactions = transactions;
        this.audit = audit;
    }

    public void save(String name, String text, Author author) {
        transactions.run(() -> {
            settings.put("mapping:" + Labels.id(name), text);
            audit.record(author, "mapping.saved", "mapping:" + name, Tree.of("hash", Sha256.of(text)));
        });
    }

    public String get(String name) {
        return transactions
                .call(() -> settings.get("mapping:" + Labels.id(name)))
                .orElseThrow(() -> Refusal.of(
                        ErrorCode.NOT_FOUND, "マッピング {0} はありません。", "There is no mapping {0}.", Typed.quote(name)));
    }
}
