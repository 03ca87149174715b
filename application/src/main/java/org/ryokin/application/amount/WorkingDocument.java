package org.ryokin.application.amount;

import java.util.List;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;
import org.ryokin.domain.amount.WorkingKind;

/** A working as JSON: its main figures as fields, and its sentences. */
public final class WorkingDocument {

    private WorkingDocument() {}

    public static Tree of(Working working, List<String> steps) {
        return outline(working, new Tree()).and("steps", steps);
    }

    /** Adds an amount as a decimal, and as a fraction too where the decimal had to be rounded. */
    public static Tree amount(Tree tree, Exact amount) {
        return tree.and("amount", Figures.decimal(amount))
                .and("exactAmount", amount.decimal().isPresent() ? null : amount.toString());
    }

    /** Adds the working's main figures to the tree, such as its quantity, rate and days, and returns the tree. */
    private static Tree outline(Working working, Tree tree) {
        return switch (WorkingKind.of(working)) {
            case ROUNDED -> rounded((Working.Rounded) working, tree);
            case CAPPED -> capped((Working.Capped) working, tree);
            case PRORATED -> prorated((Working.Prorated) working, tree);
            case HALVED -> outline(((Working.Halved) working).full(), tree).and("halved", true);
            case SUMMED -> summed((Working.Summed) working, tree);
            case RAISED -> outline(((Working.Raised) working).unraised(), tree);
            case STEP -> outline(((Working.Step) working).working(), tree);
            case OPERATION -> operation((Working.Operation) working, tree);
            case FIGURE, RATE, CHOSEN, TIMED -> perContract(working, tree);
        };
    }

    private static Tree rounded(Working.Rounded rounded, Tree tree) {
        Tree rounding = Tree.of("mode", rounded.rounding().mode())
                .and("to", rounded.rounding().step())
                .and("before", Figures.decimal(rounded.unrounded().value()));
        return outline(rounded.unrounded(), tree).and("rounding", rounding);
    }

    private static Tree capped(Working.Capped capped, Tree tree) {
        Tree cap = Tree.of("amount", Figures.decimal(capped.cap().value())).and("reached", capped.reached());
        return outline(capped.uncapped(), tree).and("cap", outline(capped.cap(), cap));
    }

    private static Tree prorated(Working.Prorated prorated, Tree tree) {
        return outline(prorated.monthly(), tree)
                .and("days", prorated.share().days())
                .and("divisor", prorated.share().divisor());
    }

    private static Tree summed(Working.Summed summed, Tree tree) {
        Exact average = summed.kwh().signum() == 0 ? Exact.ZERO : summed.value().dividedBy(summed.kwh());
        return tree.and("quantity", Figures.decimal(summed.kwh()))
                .and("unit", Unit.KWH)
                .and("rate", Figures.decimal(average))
                .and("halfHours", summed.halfHours());
    }

    private static Tree operation(Working.Operation operation, Tree tree) {
        return switch (operation.operator()) {
            case PLUS ->
                outline(
                        operation.right(),
                        tree.and("fixed", Figures.decimal(operation.left().value())));
            case TIMES ->
                tree.and("quantity", Figures.decimal(operation.left().value()))
                        .and("unit", operation.left().unit())
                        .and("rate", Figures.decimal(operation.right().value()));
            case MINUS, DIVIDED_BY -> perContract(operation, tree);
        };
    }

    private static Tree perContract(Working working, Tree tree) {
        return tree.and("quantity", "1").and("unit", "contract").and("rate", Figures.decimal(working.value()));
    }
}
