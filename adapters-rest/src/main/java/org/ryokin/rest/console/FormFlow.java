package org.ryokin.rest.console;

import static java.util.Objects.requireNonNull;
import static org.ryokin.rest.console.ConsoleMessages.message;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.ryokin.application.access.Idempotency;
import org.ryokin.application.access.Reply;
import org.ryokin.application.storage.Sha256;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.rest.http.Statuses;
import org.ryokin.rest.http.WriteQueue;

/**
 * Takes a form through its steps: fill in, see what will happen, confirm.
 *
 * <p>What is posted is kept as a draft, and the browser is sent to fetch the page for it. So Back and Reload have
 * nothing to post again. Once a form has been carried out, its drafts' pages say so.
 *
 * <p>The review runs the form's work and undoes it. The confirmation runs it again, and keeps it only if it does what
 * the review showed. Each opening of a form has a ticket, under which the same answers are carried out only once.
 */
final class FormFlow {
    private static final String STEP = "step";
    private static final String TICKET = "ticket";
    private static final String REVIEWED = "reviewed";
    private static final String DRAFT = "draft";
    private static final String RESULT = "result";

    private final BrowserRequest browser;
    private final PageBuilder page;
    private final Forms.Listed listed;
    private final WriteQueue writes;
    private final String address;
    private String ticket;

    /** Undoes work that has not done what its review showed. */
    private static final class Outdated extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    FormFlow(BrowserRequest browser, PageBuilder page, Forms.Listed listed, WriteQueue writes) {
        this.browser = browser;
        this.page = page;
        this.listed = listed;
        this.writes = writes;
        this.address = browser.address().replaceAll("[?&]" + DRAFT + "=[^&]*$", "");
        this.ticket = page.field(TICKET).isEmpty() || !browser.isPost()
                ? UUID.randomUUID().toString()
                : page.field(TICKET);
    }

    HttpResponse<?> respond() {
        if (browser.isPost()) {
            return page.field(STEP).equals("confirm") ? confirm() : goToDraft(page.field(STEP));
        }
        if (!page.has(DRAFT)) {
            return unchecked(Form.Step.OPEN);
        }
        return browser.drafts()
                .find(draftName(page.field(DRAFT)))
                .map(this::resume)
                .orElseGet(() -> closed(message("form.draft-gone"), page.cell("")));
    }

    private HttpResponse<?> goToDraft(String step) {
        Map<String, String> typed = new HashMap<>(browser.fields);
        typed.put(STEP, step);
        typed.put(TICKET, ticket);
        String id = UUID.randomUUID().toString();
        browser.drafts().keep(draftName(id), typed);
        return browser.goTo(address + (address.contains("?") ? "&" : "?") + DRAFT + "=" + id);
    }

    private HttpResponse<?> resume(Map<String, String> typed) {
        browser.fields.putAll(typed);
        ticket = page.field(TICKET);
        Optional<Map<String, String>> done = browser.drafts().find(resultName());
        if (done.isPresent()) {
            return closed(
                    message("form.done-before", message(listed.titleKey())),
                    page.link(
                                    page.say("form.see-result"),
                                    requireNonNull(done.get().get(RESULT)))
                            .styled("main"));
        }
        return switch (page.field(STEP)) {
            case "edit" -> unchecked(Form.Step.EDIT);
            case "outdated" -> review(true);
            default -> review(false);
        };
    }

    /** The page of a draft that can no longer be sent. */
    private HttpResponse<?> closed(Text why, Part.Cell result) {
        page.notice("lead", why);
        page.actions(result, page.link(page.say("form.afresh"), address));
        return browser.show(HttpStatus.OK, page.screen(page.say(listed.titleKey())));
    }

    private String draftName(String id) {
        return listed.name() + "/draft/" + id;
    }

    private String resultName() {
        return listed.name() + "/result/" + ticket;
    }

    private HttpResponse<?> unchecked(Form.Step step) {
        Form form = new Form(page.another(), page.say(listed.titleKey()), step);
        listed.procedure().ask(form);
        return questions(form, HttpStatus.OK);
    }

    private HttpResponse<?> review(boolean again) {
        Form form = new Form(page.another(), page.say(listed.titleKey()), Form.Step.REVIEW);
        Procedure.Work work = listed.procedure().ask(form);
        if (!form.isSound()) {
            return questions(form, HttpStatus.BAD_REQUEST);
        }
        PageBuilder effects = page.another();
        try {
            writes.inTurn(() -> page.platform.idempotency().andUndo(() -> work.perform(effects)));
        } catch (Refusal refusal) {
            return refused(form, refusal);
        }
        PageBuilder shown = opening(form);
        shown.notice(again ? "warning" : "lead", message(again ? "form.outdated" : "form.not-yet"));
        shown.heading("form.effects");
        effects.parts().forEach(shown::add);
        form.outlook.parts().forEach(shown::add);
        if (!form.summary().isEmpty()) {
            shown.heading("form.entered");
            shown.add(new Part.Details(form.summary()));
        }
        Map<String, String> carried = form.values();
        carried.put(REVIEWED, digest(effects));
        shown.add(sheet(
                form,
                carried,
                List.of(),
                form.sections(false).isEmpty()
                        ? List.of(button("confirm", "form.confirm"))
                        : List.of(button("confirm", "form.confirm"), button("edit", "form.edit"))));
        return browser.show(again ? HttpStatus.CONFLICT : HttpStatus.OK, shown.screen(page.say(listed.titleKey())));
    }

    private HttpResponse<?> confirm() {
        Form form = new Form(page.another(), page.say(listed.titleKey()), Form.Step.CONFIRM);
        // The same answers may be reviewed again, in either language, and are still carried out once.
        Map<String, String> answers = new TreeMap<>(browser.fields);
        answers.remove(REVIEWED);
        String request = Sha256.ofFields(listed.name(), ticket, answers.toString());
        try {
            Idempotency.Answer answer = writes.inTurn(
                    () -> page.platform.idempotency().once(page.caller, request, request, () -> perform(form)));
            String next = requireNonNull(answer.reply().location());
            return answer.replayed() ? browser.goToAfterRepeat(next, listed.name()) : browser.goTo(next, listed.name());
        } catch (Outdated outdated) {
            return goToDraft("outdated");
        } catch (Refusal refusal) {
            // The refusal may have come before the questions were asked.
            Form kept = new Form(page.another(), page.say(listed.titleKey()), Form.Step.REVIEW);
            listed.procedure().ask(kept);
            return refused(kept, refusal);
        }
    }

    /** The questions are asked only now, because a repeat would find what the first had changed, and be refused. */
    private Reply perform(Form form) {
        Procedure.Work work = listed.procedure().ask(form);
        if (!form.isSound()) {
            throw new Outdated();
        }
        PageBuilder effects = page.another();
        String next = work.perform(effects);
        if (!digest(effects).equals(page.field(REVIEWED))) {
            throw new Outdated();
        }
        browser.drafts().keep(resultName(), Map.of(RESULT, next));
        return new Reply(HttpStatus.SEE_OTHER.getCode(), "", next, null);
    }

    private HttpResponse<?> refused(Form form, Refusal refusal) {
        if (refusal.code() == ErrorCode.INTERNAL) {
            throw refusal;
        }
        form.refuse(refusal);
        return questions(form, Statuses.of(refusal.code()));
    }

    private HttpResponse<?> questions(Form form, HttpStatus status) {
        boolean refused = status != HttpStatus.OK;
        PageBuilder shown = opening(form);
        if (refused) {
            shown.notice("error", message("form.refused"));
            form.faults().forEach(fault -> shown.notice("error", fault));
        }
        form.page.parts().forEach(shown::add);
        shown.add(sheet(form, form.hidden(), form.sections(refused), List.of(button("review", "form.review"))));
        return browser.show(status, shown.screen(page.say(listed.titleKey())));
    }

    private PageBuilder opening(Form form) {
        PageBuilder shown = page.another();
        shown.add(new Part.Links("subject", List.of(form.subject())));
        return shown;
    }

    private Part.Sheet sheet(
            Form form, Map<String, String> carried, List<Part.Section> sections, List<Part.Cell> buttons) {
        Map<String, String> hidden = new LinkedHashMap<>(carried);
        hidden.put(TICKET, ticket);
        return new Part.Sheet(
                address,
                hidden,
                sections,
                buttons,
                page.link(page.say("form.leave"), form.subject().href()));
    }

    private Part.Cell button(String step, String key) {
        return page.cell(step).noted(page.say(key));
    }

    private static String digest(PageBuilder effects) {
        return Sha256.of(effects.parts().toString());
    }
}
