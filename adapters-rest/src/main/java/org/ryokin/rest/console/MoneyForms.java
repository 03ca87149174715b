package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import org.ryokin.application.audit.Author;
import org.ryokin.application.receivables.LedgerDocument;
import org.ryokin.application.receivables.LedgerStore;
import org.ryokin.application.storage.Labels;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.receivables.Adjustment;
import org.ryokin.domain.receivables.PaymentPolicy;
import org.ryokin.domain.receivables.Posting;
import org.ryokin.rest.http.Call;

/** The forms that write to a customer's ledgers. Each shows how what is owed would change. */
final class MoneyForms {
    private MoneyForms() {}

    static Procedure.Work refund(Form form) {
        Customer customer = Customer.of(form);
        form.page.notice(
                "lead",
                message("money.refund-lead", PageBuilder.yen(new CustomerLedger(form.page, customer).credit())));
        Answer<String> contract =
                customer.whichContract(form, "for", "column.contract").required(id -> id);
        Answer<Long> amount = form.yen("amount", "money.amount")
                .blamedFor(MoneyForms::isUnplaced)
                .required(Typing::yenAboveZero);
        Answer<LocalDate> day = day(form, "paidOn", "money.refunded-on");
        Answer<String> reference = reference(form);
        Supplier<Author> author = form.reason();
        return shown(
                form,
                customer,
                () -> form.platform
                        .payments()
                        .refund(contract.get(), day.get(), amount.get(), reference.orNull(), author.get())
                        .isNew());
    }

    static Procedure.Work adjust(Form form) {
        Customer customer = Customer.of(form);
        new CustomerLedger(form.page, customer).dues();
        Answer<Adjustment.Kind> kind = form.field("kind", "column.kind").oneOf(Adjustment.Kind.class, MoneyForms::name);
        Answer<Long> amount =
                form.yen("amount", "money.amount").hint("adjust.amount-hint").required(Typing::yen);
        Answer<LocalDate> day = day(form, "on", "column.day");
        Answer<String> contract =
                customer.whichContract(form, "for", "column.contract").required(id -> id);
        Answer<String> reason = form.ask("reason", message("form.reason"), "long")
                .hint("adjust.reason-hint")
                .required(Form::checkedReason);
        form.section("adjust.more");
        Answer<YearMonth> month =
                form.month("billMonth", "bill.month").hint("adjust.month-hint").optional(Typing::month);
        Answer<LocalDate> soldOn =
                form.day("soldOn", "adjust.sold-on").hint("adjust.sold-on-hint").optional(Typing::day);
        Answer<String> reference = reference(form);
        boolean exempt = form.field("tax", "adjust.exempt").ticked();
        Procedure.Work work = shown(
                form,
                customer,
                () -> form.platform
                        .payments()
                        .adjustments()
                        .record(
                                new Adjustment(
                                        contract.get(),
                                        kind.get(),
                                        day.get(),
                                        amount.get(),
                                        reason.get(),
                                        month.orNull(),
                                        exempt,
                                        soldOn.orNull(),
                                        reference.orNull()),
                                new Author(form.page.caller.name(), reason.get()))
                        .isNew());
        return effects -> {
            try {
                return work.perform(effects);
            } catch (Refusal refusal) {
                throw new Refusal(refusal.problems().stream()
                        .map(MoneyForms::inFormsWords)
                        .toList());
            }
        };
    }

    /** The ledger's rules name a kind by its code in files and the API. Those about these fields quote no user's text. */
    private static Problem inFormsWords(Problem problem) {
        if (!Set.of("amount", "tax", "billMonth", "soldOn")
                .contains(problem.attributes().getOrDefault("field", ""))) {
            return problem;
        }
        String japanese = problem.message().in(Language.JA);
        for (Adjustment.Kind kind : Adjustment.Kind.values()) {
            japanese = japanese.replaceAll(
                    " ?" + kind.code() + " ?",
                    Matcher.quoteReplacement(message("adjust.named", name(kind)).in(Language.JA)));
        }
        return new Problem(problem.code(), new Text(japanese, problem.message().in(Language.EN)), problem.attributes());
    }

    static Procedure.Work reverse(Form form) {
        Customer customer = Customer.of(form);
        long id = Call.number(form.page.field("entry"));
        LedgerStore.Stored stored = form.platform.receivables().entries(customer.contracts()).stream()
                .filter(one -> one.entry().id() == id)
                .findFirst()
                .orElseThrow(FailurePage::noSuchPage);
        List<LedgerStore.Stored> parts = form.platform.payments().adjustments().partsOf(id);
        sayReversed(form.page, stored, parts);
        Supplier<Author> author = form.reason();
        Procedure.Work work = shown(form, customer, () -> {
            if (!form.platform
                    .payments()
                    .adjustments()
                    .reverse(id, author.get())
                    .isNew()) {
                throw ConsoleMessages.refusal(ErrorCode.INVALID_ADJUSTMENT, "money.already-reversed");
            }
            return true;
        });
        return effects -> {
            sayReversed(effects, stored, parts);
            return work.perform(effects);
        };
    }

    /** Says what a reversal undoes: one entry, every part of a payment, or both ends of a move. */
    private static void sayReversed(PageBuilder page, LedgerStore.Stored chosen, List<LedgerStore.Stored> parts) {
        Posting.Entry entry = chosen.entry();
        List<LedgerStore.Stored> paid = parts.stream()
                .filter(part -> part.entry().kind() == Posting.Kind.PAYMENT)
                .toList();
        if (entry.kind() == Posting.Kind.PAYMENT && paid.size() > 1) {
            long total = -paid.stream().mapToLong(part -> part.entry().amount()).sum();
            page.notice("effect", message("money.reverse-whole", entry.id(), entry.day(), PageBuilder.yen(total)));
            CustomerLedger.entries(page, paid);
            return;
        }
        page.notice(
                "effect",
                message(
                        "money.reverse-what",
                        entry.id(),
                        LedgerDocument.kind(entry),
                        PageBuilder.yen(Math.abs(entry.amount())),
                        entry.day(),
                        chosen.contractId()));
        String other = entry.particulars().otherContract();
        if (other != null) {
            page.notice("effect", message("money.reverse-other-end", other));
        }
    }

    static Procedure.Work move(Form form) {
        Customer customer = Customer.of(form);
        form.page.details(new CustomerLedger(form.page, customer).standing());
        Answer<String> from =
                customer.whichContract(form, "from", "money.move-from").required(id -> id);
        Answer<String> to = customer.whichContract(form, "to", "money.move-to")
                .initially("")
                .required(id -> id);
        Answer<Long> amount = form.yen("amount", "money.amount")
                .blamedFor(problem -> isUnplaced(problem) && !from.equals(to))
                .required(Typing::yenAboveZero);
        Answer<String> reference = reference(form);
        Supplier<Author> author = form.reason();
        return shown(
                form,
                customer,
                () -> form.platform
                        .accountLedgers()
                        .move(from.get(), to.get(), amount.get(), reference.orNull(), author.get())
                        .isNew());
    }

    /** Gives work that shows what a write changes. The write tells whether it was new: a repeat is refused, so that the clerk knows. */
    static Procedure.Work shown(Form form, Customer customer, BooleanSupplier write) {
        return effects -> {
            CustomerLedger before = new CustomerLedger(effects, customer);
            Runnable showInvoices = InvoiceEffects.watch(effects, customer.id());
            if (!write.getAsBoolean()) {
                throw new Problem(ErrorCode.INVALID_PAYMENT, message("money.repeat"), Map.of("field", "reference"))
                        .refusal();
            }
            CustomerLedger after = new CustomerLedger(effects, customer);
            long interest = after.interest() - before.interest();
            if (interest != 0) {
                effects.notice(
                        "warning",
                        message(
                                interest > 0 ? "money.interest-added" : "money.interest-removed",
                                PageBuilder.yen(Math.abs(interest))));
            }
            if (after.credit() > before.credit()) {
                effects.notice("warning", message("money.leaves-credit", PageBuilder.yen(after.credit())));
            }
            DebitsUnderWay.warn(
                    effects, customer.contracts(), debit -> after.stillOwed(debit) < before.stillOwed(debit));
            if (!before.standing().equals(after.standing())) {
                effects.changes(before.standing(), after.standing());
            }
            after.postedSince(before);
            showInvoices.run();
            return form.subject().href();
        };
    }

    static Answer<LocalDate> day(Form form, String name, String key) {
        LocalDate today = form.platform.audit().today();
        return form.day(name, key).initially(today).required(typed -> {
            PaymentPolicy.checkDay(Typing.day(typed), today);
            return Typing.day(typed);
        });
    }

    static Answer<String> reference(Form form) {
        return form.field("reference", "money.reference")
                .hint("money.reference-hint")
                .optional(typed -> Labels.id(Typed.plain(typed)));
    }

    static boolean isUnplaced(Problem problem) {
        return !problem.attributes().containsKey("field")
                && (problem.code() == ErrorCode.INVALID_PAYMENT || problem.code() == ErrorCode.INVALID_ADJUSTMENT);
    }

    private static Text name(Adjustment.Kind kind) {
        return message(
                switch (kind) {
                    case OPENING_BALANCE -> "adjust.opening-balance";
                    case CHARGE -> "adjust.charge";
                    case CREDIT -> "adjust.credit";
                    case WAIVER -> "adjust.waiver";
                    case WRITE_OFF -> "adjust.write-off";
                });
    }
}
