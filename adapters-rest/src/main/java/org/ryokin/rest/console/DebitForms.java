package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Supplier;
import org.ryokin.application.audit.Author;
import org.ryokin.application.debit.DebitOrder;
import org.ryokin.application.debit.DebitPreview;
import org.ryokin.application.debit.DebitRequest;
import org.ryokin.application.debit.Debits;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.debit.Omission;
import org.ryokin.rest.http.Call;

/** The forms that make a debit request, fix its file, and take all or one item of it back. */
final class DebitForms {
    private static final int LISTED = 20;

    private DebitForms() {}

    static Procedure.Work request(Form form) {
        form.about(form.page.link(form.page.say("menu.debits"), PageBuilder.url("debits")));
        Answer<YearMonth> month = form.month("billMonth", "bill.month")
                .initially(YearMonth.from(form.platform.audit().today()))
                .required(Typing::month);
        Answer<LocalDate> day =
                form.day("debitDate", "debits.day").hint("debits.day-hint").required(Typing::day);
        boolean arrears = form.field("arrears", "debits.ask-arrears").ticked();
        Supplier<Author> author = form.note();
        return effects -> {
            DebitOrder order = new DebitOrder(month.get(), day.get(), arrears);
            Debits debits = form.platform.debits();
            DebitRequest made = form.isConfirmed() ? debits.request(order, author.get()) : null;
            if (made != null) {
                effects.notice(
                        "effect",
                        message("debits.effect", made.debitDate(), made.items(), PageBuilder.yen(made.amount())));
                return DebitPages.request(effects, made.id()).href();
            }
            DebitPreview preview = debits.preview(order, LISTED);
            effects.notice(
                    "effect", message("debits.effect", day.get(), preview.items(), PageBuilder.yen(preview.amount())));
            if (preview.omissions() > 0) {
                form.outlook.notice("warning", message("debits.leaves-out", preview.omissions()));
                DebitPages.omissions(form.outlook, preview.leftOut());
            }
            return "";
        };
    }

    static Procedure.Work fixFile(Form form) {
        long id = about(form).id();
        form.page.notice("lead", message("debits.fix-lead"));
        Supplier<Author> author = form.note();
        return effects -> {
            Debits debits = form.platform.debits();
            List<Omission> dropped = debits.warnings(id, "", LISTED).items();
            try {
                // The first fetch is what fixes the file. Its bytes are written when it is downloaded.
                debits.file(id, (request, items) -> new byte[0], author.get());
                DebitRequest fixed = debits.get(id);
                effects.notice("effect", message("debits.fix-effect", fixed.items(), PageBuilder.yen(fixed.amount())));
            } catch (Refusal refusal) {
                if (refusal.code() != ErrorCode.NOTHING_TO_DEBIT) {
                    throw refusal;
                }
                effects.notice("warning", message("debits.nothing-left"));
            }
            if (!dropped.isEmpty()) {
                effects.heading("debits.to-drop");
                DebitPages.omissions(effects, dropped);
            }
            return form.subject().href();
        };
    }

    static Procedure.Work cancel(Form form) {
        DebitRequest request = about(form);
        Supplier<Author> author = form.reason();
        return effects -> {
            form.platform.debits().cancel(request.id(), author.get());
            effects.notice(
                    "effect", message("debits.cancel-effect", request.items(), PageBuilder.yen(request.amount())));
            tellTheBank(effects, request);
            return form.subject().href();
        };
    }

    static Procedure.Work withdraw(Form form) {
        DebitRequest request = about(form);
        String contract = form.page.field("contract");
        Supplier<Author> author = form.reason();
        return effects -> {
            form.platform.debits().withdraw(request.id(), contract, author.get());
            effects.notice("effect", message("debits.withdraw-effect", contract, request.debitDate()));
            tellTheBank(effects, request);
            return form.subject().href();
        };
    }

    private static void tellTheBank(PageBuilder effects, DebitRequest request) {
        if (request.fetched()) {
            effects.notice("warning", message("debits.tell-the-bank"));
        }
    }

    private static DebitRequest about(Form form) {
        DebitRequest request = form.platform.debits().get(Call.number(form.page.field("request")));
        form.about(DebitPages.request(form.page, request.id()));
        return request;
    }
}
