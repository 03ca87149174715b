package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.util.List;
import java.util.Set;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.files.JobOrder;
import org.ryokin.application.proof.Proofs;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.common.Dates;
import org.ryokin.rest.http.Call;

/** The audit log, and its verification. */
final class AuditPage {
    private AuditPage() {}

    static Part.Screen show(PageBuilder page) {
        page.add(new Part.Form(
                PageBuilder.url("audit"),
                true,
                List.of(
                        page.input("month", "audit.month", "month", false),
                        page.input("head", "audit.kept-head", "text", false)),
                page.say("audit.verify")));
        page.heading("audit.entries");
        page.add(new Part.Form(
                PageBuilder.url("audit"),
                false,
                List.of(
                        page.input("subject", "audit.subject", "search", false),
                        page.input("after", "audit.after", "number", false)),
                page.say("frame.show")));
        String subject = page.optional("subject", typed -> typed);
        boolean forwards = !page.field("after").isEmpty();
        Page<AuditEntry> found = forwards
                ? page.platform.audit().list(subject, Set.of(), page.field("after"), PageBuilder.ROWS_PER_PAGE)
                : page.platform.audit().listBack(subject, page.field("before"), PageBuilder.ROWS_PER_PAGE);
        page.table(
                page.columns("column.sequence", "column.when", "column.action", "column.who", "column.subject"),
                found.items(),
                entry -> List.of(
                        page.cell(entry.sequence()),
                        page.cell(entry.at()),
                        page.link(
                                        AuditSentence.of(entry, page.platform.json(), page.language),
                                        PageBuilder.url("audit-entry", "sequence", entry.sequence()))
                                .styled("sentence"),
                        page.cell(entry.author().actor()).noted(entry.author().reason()),
                        page.link(entry.subject(), PageBuilder.url("audit", "subject", entry.subject()))),
                message("audit.empty"));
        page.nextPageLink(
                found,
                next -> PageBuilder.url(
                        "audit", "subject", page.field("subject"), forwards ? "after" : "before", next));
        return page.screen(page.say("audit.title"));
    }

    /** One entry, exactly as it is stored. */
    static Part.Screen entry(PageBuilder page) {
        long sequence = Call.number(page.field("sequence"));
        AuditEntry entry =
                page
                        .platform
                        .audit()
                        .list(null, Set.of(), String.valueOf(Math.max(0, sequence - 1)), 1)
                        .items()
                        .stream()
                        .filter(found -> found.sequence() == sequence)
                        .findFirst()
                        .orElseThrow(FailurePage::noSuchPage);
        page.add(new Part.Notice("effect", AuditSentence.of(entry, page.platform.json(), page.language)));
        page.details(page.rows(
                "column.when", entry.at(),
                "column.who", entry.author().actor(),
                "column.why", entry.author().reason(),
                "column.action", entry.action(),
                "column.subject", entry.subject(),
                "column.detail", entry.detail(),
                "column.hash", entry.hash()));
        return page.screen(page.say("audit.entry", sequence));
    }

    static String verify(PageBuilder page) {
        JobOrder order = new JobOrder.Verification(
                page.optional("month", Dates::month), Proofs.checkedHead(page.optional("head", head -> head)));
        return JobPages.start(page, order, new byte[0], "verification");
    }
}
