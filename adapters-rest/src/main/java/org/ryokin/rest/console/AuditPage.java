package org.ryokin.rest.console;

import java.util.List;
import java.util.Set;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.proof.Verdict;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;

/** The audit log, and its verification. */
final class AuditPage {
    private AuditPage() {}

    static Part.Screen show(Visit v, boolean verify) {
        v.add(new Part.Form(
                Visit.url("audit"),
                true,
                List.of(
                        v.input("month", "再計算する料金月（空欄ですべて）", "Month to work out again (blank for all)", "month", false),
                        v.input("head", "控えたヘッド（任意）", "A kept head (optional)", "text", false)),
                v.say("検証", "Verify")));
        if (verify) {
            v.attempt(() -> {
                Verdict verdict =
                        v.platform.proofs().verify(v.optional("month", Dates::month), v.optional("head", head -> head));
                v.notice(verdict.isSound() ? "good" : "error", verdict.summary());
                verdict.faults().stream().limit(Visit.ROWS).forEach(fault -> v.notice("error", fault.message()));
                v.notice("hash", Text.of("ヘッド {0}", "Head {0}", verdict.head()));
            });
        }
        v.heading("記録", "Entries");
        v.add(new Part.Form(
                Visit.url("audit"),
                false,
                List.of(
                        v.input("subject", "対象（contract:C-1 など）", "Subject, such as contract:C-1", "search", false),
                        v.input("after", "この番号の後から", "After entry", "number", false)),
                v.say("表示", "Show")));
        Page<AuditEntry> page = v.platform
                .audit()
                .list(v.optional("subject", subject -> subject), Set.of(), v.get("after"), Visit.ROWS);
        v.table(
                v.head("番号|No.", "日時|When", "操作|Action", "対象|Subject", "操作者|Who", "内容|Detail"),
                page.items(),
                entry -> List.of(
                        v.cell(entry.sequence()),
                        v.cell(entry.at()),
                        v.cell(entry.action()),
                        v.link(entry.subject(), Visit.url("audit", "subject", entry.subject())),
                        v.cell(entry.author().actor()).noted(entry.author().reason()),
                        v.cell(entry.detail().length() > 300 ? Typed.shortened(entry.detail()) : entry.detail())
                                .styled("hash")),
                new Text("該当する記録はありません。", "There are no such entries."));
        v.more(page, next -> Visit.url("audit", "subject", v.get("subject"), "after", next));
        return v.screen(v.say("監査記録", "Audit log"));
    }
}
