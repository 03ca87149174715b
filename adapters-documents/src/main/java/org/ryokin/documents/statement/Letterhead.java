package org.ryokin.documents.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ryokin.application.billing.Bills;
import org.ryokin.application.statement.Statement;
import org.ryokin.documents.printing.Wording;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.invoice.QualifiedInvoicePolicy.Qualified;
import org.ryokin.domain.rating.Warning;

/** The top of a statement: what kind of paper it is, who sends it to whom, and what the reader must know first. */
record Letterhead(Statement statement, Wording words) {
    String title() {
        String kind = words.say(
                statement.qualification() instanceof Qualified
                        ? "statement.title.qualified-invoice"
                        : "statement.title.notice");
        if (statement.bill().isCancellation()) {
            return words.say("statement.title.cancellation", kind);
        }
        return statement.bill().revision() > 1 ? words.say("statement.title.correction", kind) : kind;
    }

    String month() {
        return words.say("statement.month", statement.bill().month());
    }

    String customer() {
        return words.say("statement.customer", statement.bill().customerName());
    }

    List<String> issuer() {
        List<String> lines = new ArrayList<>(sender());
        if (statement.qualification() instanceof Qualified invoice) {
            lines.add(words.say("statement.registration-number", invoice.registrationNumber()));
        }
        lines.add(issued());
        return lines;
    }

    List<String> sender() {
        return Stream.ofNullable(statement.issuer())
                .flatMap(issuer -> Stream.of(issuer.name(), issuer.address(), issuer.contact()))
                .filter(Objects::nonNull)
                .map(words::printable)
                .toList();
    }

    String issued() {
        Bill bill = statement.bill();
        return words.say("statement.issued", bill.number(), words.day(bill.issuedOn()));
    }

    List<String> notices() {
        List<String> notices = new ArrayList<>();
        if (statement.sample()) {
            notices.add(words.say("statement.notice.sample"));
        }
        Bills.Detail detail = statement.detail();
        Long successor = detail.listed().supersededBy();
        if (successor != null) {
            notices.add(words.say("statement.notice.replaced", successor));
        }
        Bills.Detail superseded = detail.superseded();
        if (superseded != null) {
            notices.add(replaces(superseded.listed().issued().bill()));
        }
        warnings().forEach(notices::add);
        return notices;
    }

    /** Those that concern the customer. */
    Stream<String> warnings() {
        return Stream.ofNullable(statement.detail().calculation())
                .flatMap(calculation -> calculation.basis().warnings().stream())
                .filter(warning -> warning.code() == Warning.Code.ESTIMATED_READINGS
                        || warning.code() == Warning.Code.PRELIMINARY_READINGS)
                .map(warning -> words.of(warning.message()));
    }

    private String replaces(Bill old) {
        long difference = statement.bill().difference();
        return words.say(
                "statement.notice.replaces",
                old.number(),
                words.day(old.issuedOn()),
                words.yen(old.amounts().total()),
                words.signedYen(difference));
    }
}
