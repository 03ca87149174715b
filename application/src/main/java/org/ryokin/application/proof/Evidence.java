package org.ryokin.application.proof;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.billing.BillRecalculator;
import org.ryokin.application.billing.IssuedBill;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.application.release.Release;
import org.ryokin.application.tariff.CatalogSource;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.metering.Block;

/**
 * One bill with all that is needed to prove it.
 *
 * @param texts its grounds, form, tariff contents and spot prices, by their hashes
 * @param entry the audit entry that recorded it
 * @param previousHash that of the entry before; empty for the first
 */
public record Evidence(
        IssuedBill issued, Map<String, String> texts, List<Block> blocks, AuditEntry entry, String previousHash) {
    public static final int LONGEST = 20_000_000;

    /** Checks it with no database. The verdict's head is its audit entry, which {@code verify} can then look for. */
    public Verdict check(CatalogSource parser, Json json) {
        return check(parser, Release.CURRENT, json);
    }

    Verdict check(CatalogSource parser, Release release, Json json) {
        Verdict verdict = new Verdict();
        verdict.auditEntries = 1;
        verdict.bills = 1;
        verdict.head = entry.sequence() + ":" + entry.hash();
        AuditEntry previous =
                new AuditEntry(entry.sequence() - 1, entry.at(), entry.author(), "", "", "", previousHash);
        if (!AuditEntry.after(previous, entry.at(), entry.author(), entry.action(), entry.subject(), entry.detail())
                .equals(entry)) {
            verdict.fault(
                    "audit_entry",
                    entry.sequence(),
                    new Text("ハッシュが内容と合いません。", "Its hash is not that of its content."));
        }
        verdict.check("bill", issued.bill().number(), () -> {
            if (!json.read(entry.detail()).peek("hash").equals(Optional.of(issued.hash()))) {
                throw Refusal.of(
                        ErrorCode.TAMPERED, "監査記録にある請求と違います。", "It is not the bill that the audit entry recorded.");
            }
            if (issued.inputs() != null) {
                verdict.recomputed = 1;
                new BillRecalculator(hash -> Optional.ofNullable(texts.get(hash)), parser, release, json)
                        .check(issued, blocks);
            }
        });
        return verdict;
    }

    /** The content of its file. */
    public Tree document() {
        return EvidenceCodec.write(this).asTree();
    }

    public static Evidence read(Node file) {
        return EvidenceCodec.read(file);
    }
}
