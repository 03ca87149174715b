package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.time.LocalDate;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.contract.Change;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Supply;

/** The forms that end a contract's supply, and call that off. */
final class EndForms {
    private EndForms() {}

    static Procedure.Work end(Form form) {
        ContractForm about = new ContractForm(form);
        Supply supply = about.contract.supply();
        Answer<LocalDate> on = form.day("on", "end.day")
                .hint("end.day-hint")
                .initially(supply.end())
                .blamedFor(ErrorCode.INVALID_PERIOD, ErrorCode.SUPPLY_POINT_TAKEN)
                .required(Typing::day);
        boolean withItsDay = form.field("includeEndDay", "end.include-day")
                .initially(supply.includeEndDay())
                .blamedFor(TermsQuestions.rule("end-day"))
                .ticked();
        return about.change(() -> new Change.End(on.get(), withItsDay));
    }

    static Procedure.Work callOff(Form form) {
        ContractForm about = new ContractForm(form);
        Contract old = about.contract;
        form.page.notice("lead", message("end.call-off-lead"));
        return about.correct(() -> new Contract(
                        old.id(),
                        old.customerName(),
                        old.supplyPoint(),
                        new Supply(old.start(), null, false),
                        old.schedule(),
                        old.stages(),
                        old.reliefs(),
                        old.firstBillMonth())
                .with(old.particulars()));
    }
}
