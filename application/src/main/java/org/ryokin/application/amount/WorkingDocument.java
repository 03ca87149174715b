package org.ryokin.application.amount;

import java.util.List;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.amount.Unit;
import org.ryokin.domain.amount.Working;

/** A working as JSON: its main figures as fields, and its sentences. */
public final class WorkingDocument {

    private WorkingDocument() {}

    public static Tree of(Working working, List<String> steps) {
        Tree tree = new Tree();
        outline(working, tree);
        return tree.and("steps", steps);
    }

    /** Adds an amount as a decimal, and as a fraction too where the decimal had to be rounded. */
    public static Tree amount(Tree tree, Exact amount) {
        return tree.and("amount", Figures.decimal(amount))
                .and("exactAmount", amount.decimal().isPresent() ? null : amount.toString());
    }

    private static void outline(Working working, Tree tree) {
        if (working instanceof Working.Rounded rounded) {
            outline(rounded.unrounded(), tree);
            tree.and(
                    "rounding",
                    Tree.of("mode", rounded.rounding().mode())
                            .and("to", rounded.rounding().step())
                            .and("before", Figures.decimal(rounded.unrounded().value())));
        } else if (working instanceof Working.Capped capped) {
            outline(capped.uncapped(), tree);
            Tree cap = Tree.of("amount", Figures.decimal(capped.cap().value())).and("reached", capped.reached());
            outline(capped.cap(), cap);
            tree.and("cap", cap);
        } else if (working instanceof Working.Prorated prorated) {
            outline(prorated.monthly(), tree);
            tree.and("days", prorated.share().days())
                    .and("divisor", prorated.share().divisor());
        } else if (working instanceof Working.Halved halved) {
            outline(halved.full(), tree);
            tree.and("halved", true);
        } else if (working instanceof Working.Summed summed) {
            Exact average =
                    summed.kwh().signum() == 0 ? Exact.ZERO : summed.value().dividedBy(summed.kwh());
            tree.and("quantity", Figures.decimal(summed.kwh()))
                    .and("unit", Unit.KWH)
                    .and("rate", Figures.decimal(average))
                    .and("halfHours", summed.halfHours());
        } else if (working instanceof Working.Raised raised) {
            outline(raised.unraised(), tree);
        } else if (working instanceof Working.Step step) {
            outline(step.working(), tree);
        } else if (working instanceof Working.Operation sum && sum.operator() == Working.Operator.PLUS) {
            tree.and("fixed", Figures.decimal(sum.left().value()));
            outline(sum.right(), tree);
        } else if (working instanceof Working.Operation product && product.operator() == Working.Operator.TIMES) {
            tree.and("quantity", Figures.decimal(product.left().value()))
                    .and("unit", product.left().unit())
                    .and("rate", Figures.decimal(product.right().value()));
        } else {
            tree.and("quantity", "1").and("unit", "contract").and("rate", Figures.decimal(working.value()));
        }
    }
}
