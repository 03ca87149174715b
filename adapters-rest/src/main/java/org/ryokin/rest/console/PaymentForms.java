package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ryokin.application.audit.Author;
import org.ryokin.application.receivables.Payment;
import org.ryokin.application.receivables.SplitPayment;
import org.ryokin.domain.amount.Exact;

/** The forms that record a payment, whole or split over bill months. */
final class PaymentForms {
    /** No contract can have this id. */
    private static final String WHOLE_ACCOUNT = "..";

    private static final int SPARE_ROWS = 3;

    private PaymentForms() {}

    static Procedure.Work pay(Form form) {
        Customer customer = Customer.of(form);
        new CustomerLedger(form.page, customer).dues();
        Answer<Long> amount = form.yen("amount", "money.amount").required(PaymentForms::paid);
        Answer<LocalDate> day = MoneyForms.day(form, "paidOn", "money.paid-on");
        Answer<String> target = paidFor(form, customer);
        Answer<YearMonth> month =
                form.month("billMonth", "bill.month").hint("money.month-hint").optional(Typing::month);
        Answer<String> reference = MoneyForms.reference(form);
        Supplier<Author> author = form.note();
        return MoneyForms.shown(form, customer, () -> {
            boolean shared = target.get().equals(WHOLE_ACCOUNT);
            Payment payment = new Payment(
                    shared ? customer.id() : target.get(), month.orNull(), day.get(), amount.get(), reference.orNull());
            return shared
                    ? form.platform.accountLedgers().pay(payment, author.get()).isNew()
                    : form.platform.payments().record(payment, author.get()).isNew();
        });
    }

    static Procedure.Work payMonths(Form form) {
        Customer customer = Customer.of(form);
        new CustomerLedger(form.page, customer).dues();
        Answer<Long> amount = form.yen("amount", "money.amount")
                .hint("money.months-hint")
                .blamedFor(MoneyForms::isUnplaced)
                .required(PaymentForms::paid);
        Answer<LocalDate> day = MoneyForms.day(form, "paidOn", "money.paid-on");
        Answer<String> target = paidFor(form, customer);
        List<SplitPayment.Part> months = months(form);
        form.section("form.record");
        Answer<String> reference = MoneyForms.reference(form);
        Supplier<Author> author = form.note();
        return MoneyForms.shown(form, customer, () -> {
            boolean shared = target.get().equals(WHOLE_ACCOUNT);
            SplitPayment payment = new SplitPayment(
                    shared ? customer.id() : target.get(), day.get(), amount.get(), months, reference.orNull());
            return shared
                    ? form.platform.accountLedgers().pay(payment, author.get()).isNew()
                    : form.platform.payments().record(payment, author.get()).isNew();
        });
    }

    /** A row for each month, and some to spare. */
    private static List<SplitPayment.Part> months(Form form) {
        form.section("money.months");
        IntPredicate used = row -> !form.page.typed("month" + row).isEmpty()
                || !form.page.typed("part" + row).isEmpty();
        int last = IntStream.rangeClosed(1, SplitPayment.MAX_MONTHS)
                .filter(used)
                .max()
                .orElse(0);
        int rows = Math.min(SplitPayment.MAX_MONTHS, last + SPARE_ROWS);
        List<SplitPayment.Part> parts = new ArrayList<>();
        Set<YearMonth> named = new HashSet<>();
        for (int row = 1; row <= rows; row++) {
            Question month = form.ask("month" + row, message("money.month-of-row", row), "bill-month")
                    .startsRow();
            Question part = form.ask("part" + row, message("money.part-of-row", row), "yen");
            if (row == rows && rows < SplitPayment.MAX_MONTHS) {
                part.decidesOthers("money.more-months");
            }
            if (used.test(row) || (row == 1 && last == 0)) {
                Optional<YearMonth> which = month.required(Typing::month).sound();
                Optional<Long> yen = part.required(PaymentForms::paid).sound();
                if (which.isPresent() && !named.add(which.get())) {
                    month.fault(message("money.month-twice"));
                } else if (which.isPresent() && yen.isPresent()) {
                    parts.add(new SplitPayment.Part(which.get(), yen.get()));
                }
            }
        }
        return parts;
    }

    private static Answer<String> paidFor(Form form, Customer customer) {
        Question whose = customer.whichContract(form, "for", "money.for");
        if (customer.contracts().size() > 1) {
            whose.choice(WHOLE_ACCOUNT, message("money.whole-account"))
                    .initially(form.page.has("contract") ? form.page.field("contract") : WHOLE_ACCOUNT);
        }
        return whose.required(id -> id);
    }

    private static long paid(String typed) {
        return Payment.yen(Exact.of(Typing.yenAboveZero(typed)));
    }
}
