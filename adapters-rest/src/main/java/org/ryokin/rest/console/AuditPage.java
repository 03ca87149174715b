package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.util.List;
import java.util.Set;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.proof.Verdict;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.Typed;

/** The audit log, and its verification. */
final class AuditPage {
    private AuditPage() {}

    static Part.Screen show(Visit v, boolean verify) {
        v.add(new Part.Form(
                Visit.url("audit"),
                true,
                List.of(
                        v.input("month", "audit.month", "month", false),
                        v.input("head", "audit.kept-head", "text", false)),
                v.say("audit.verify")));
        if (verify) {
            v.attempt(() -> {
                Verdict verdict =
                        v.platform.proofs().verify(v.optional("month", Dates::month), v.optional("head", head -> head));
                v.notice(verdict.isSound() ? "good" : "error", verdict.summary());
                verdict.faults().stream().limit(Visit.ROWS).forEach(fault -> v.notice("error", fault.message()));
                v.notice("hash", message("audit.head", verdict.head()));
            });
        }
        v.heading("audit.entries");
        v.add(new Part.Form(
                Visit.url("audit"),
                false,
                List.of(
                        v.input("subject", "audit.subject", "search", false),
                        v.input("after", "audit.after", "number", false)),
                v.say("frame.show")));
        Page<AuditEntry> page = v.platform
                .audit()
                .list(v.optional("subject", subject -> subject), Set.of(), v.get("after"), Visit.ROWS);
        v.table(
                v.head(
                        "column.sequence",
                        "column.when",
                        "column.action",
                        "column.subject",
                        "column.who",
                        "column.detail"),
                page.items(),
                entry -> List.of(
                        v.cell(entry.sequence()),
                        v.cell(entry.at()),
                        v.cell(entry.action()),
                        v.link(entry.subject(), Visit.url("audit", "subject", entry.subject())),
                        v.cell(entry.author().actor()).noted(entry.author().reason()),
                        v.cell(entry.detail().length() > 300 ? Typed.shortened(entry.detail()) : entry.detail())
                                .styled("hash")),
                message("audit.empty"));
        v.more(page, next -> Visit.url("audit", "subject", v.get("subject"), "after", next));
        return v.screen(v.say("audit.title"));
    }
}
