package org.ryokin.documents.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.impact.Revision;
import org.ryokin.application.statement.RevisionNotice;
import org.ryokin.application.tariff.Sheet;
import org.ryokin.documents.printing.Wording;
import org.ryokin.documents.statement.PaperText.Window;
import org.ryokin.domain.common.Internal;

/**
 * What a notice of a revision says, without its layout. A row of a table is a list of its cells.
 *
 * @param boxes the figures at the top, each a label and a value
 */
@Internal
public record NoticeText(
        Window window,
        String mark,
        List<String> references,
        List<String> issuer,
        String lead,
        List<List<String>> boxes,
        List<List<String>> contract,
        List<List<String>> months,
        List<String> total,
        List<String> notes,
        List<List<String>> rates) {

    static NoticeText of(RevisionNotice notice, Wording words) {
        return new NoticeText(
                EnvelopeWindow.of(notice.addressee(), words),
                notice.sample() ? words.say("paper.mark.sample") : "",
                List.of(words.say("paper.contract", notice.contractId()), words.day(notice.issuedOn())),
                Stream.ofNullable(notice.issuer())
                        .flatMap(issuer -> Stream.of(
                                issuer.name(),
                                issuer.address(),
                                issuer.contact() == null ? null : words.say("paper.contact", issuer.contact())))
                        .filter(Objects::nonNull)
                        .map(words::printable)
                        .toList(),
                words.say("revision.lead", notice.diff().older().name(), words.day(notice.from())),
                boxes(notice, words),
                contract(notice, words),
                notice.months().stream()
                        .map(month -> row(
                                month.isPart()
                                        ? words.say(
                                                "revision.part-month",
                                                month.period().billMonth(),
                                                month.daysSupplied())
                                        : words.say(
                                                "revision.month", month.period().billMonth()),
                                month.kwh(),
                                month.before(),
                                month.after(),
                                words))
                        .toList(),
                row(
                        words.say("revision.total"),
                        notice.months().stream().mapToLong(Revision.Month::kwh).sum(),
                        notice.before(),
                        notice.after(),
                        words),
                Stream.of(
                                words.say(notice.months().isEmpty() ? "revision.note.no-usage" : "revision.note.basis"),
                                notice.months().stream().anyMatch(Revision.Month::isPart)
                                        ? words.say(
                                                notice.hasWholeMonth()
                                                        ? "revision.note.part-months"
                                                        : "revision.note.part-months-only")
                                        : "",
                                notice.months().stream().anyMatch(Revision.Month::estimated)
                                        ? words.say("revision.note.estimated")
                                        : "",
                                notice.negotiated() ? words.say("revision.note.negotiated") : "")
                        .filter(note -> !note.isEmpty())
                        .toList(),
                notice.diff().differences().stream()
                        .map(one -> List.of(
                                words.of(one.label()).strip(), value(one.before(), words), value(one.after(), words)))
                        .toList());
    }

    private static List<List<String>> boxes(RevisionNotice notice, Wording words) {
        List<String> from = List.of(words.say("revision.from"), words.day(notice.from()));
        return notice.months().isEmpty()
                ? List.of(from)
                : List.of(from, List.of(words.say("revision.monthly-change"), words.signedYen(notice.monthlyChange())));
    }

    private static List<List<String>> contract(RevisionNotice notice, Wording words) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                words.say("statement.contract.plan"),
                words.of(notice.diff().older().name())));
        rows.add(List.of(
                words.say("statement.contract.supply-point"),
                notice.supplyPoint().number()));
        Optional.ofNullable(notice.site())
                .ifPresent(site -> rows.add(List.of(words.say("paper.site"), words.printable(site))));
        return rows;
    }

    private static List<String> row(String label, long kwh, long before, long after, Wording words) {
        return List.of(label, words.kwh(kwh), words.yen(before), words.yen(after), words.signedYen(after - before));
    }

    private static String value(Sheet.@Nullable Row row, Wording words) {
        return row == null ? words.say("revision.none") : words.of(row.value());
    }
}
