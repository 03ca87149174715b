package org.ryokin.application.invoice;

import static java.util.Objects.requireNonNull;
import static org.ryokin.application.codec.StoredFields.find;
import static org.ryokin.application.codec.StoredFields.get;
import static org.ryokin.application.codec.StoredFields.list;
import static org.ryokin.application.codec.StoredFields.text;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.codec.FieldHash;
import org.ryokin.application.codec.Spelling;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.application.codec.ValueCodec;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.invoice.Carried;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.InvoiceLine;
import org.ryokin.domain.invoice.InvoicePart;

/** An invoice as it is stored and hashed. Format 1, which names no format. An empty list and a false flag are left out. */
@Internal
public final class InvoiceCodec {
    private static final int FORMAT = 1;

    private InvoiceCodec() {}

    /** An invoice's row, with its parts' rows. */
    public record Row(
            long number,
            String accountId,
            YearMonth month,
            LocalDate issuedOn,
            long total,
            @Nullable Long replaces,
            boolean cancels,
            String letterhead,
            String document,
            List<PartRow> parts) {
        /** Covers every stored field. The audit log records it. */
        public String hash() {
            FieldHash hash = new FieldHash()
                    .add(number)
                    .add(accountId)
                    .add(month)
                    .add(issuedOn)
                    .add(total)
                    .add(replaces)
                    .add(cancels ? 1 : 0)
                    .add(letterhead)
                    .add(document);
            parts.stream()
                    .sorted(Comparator.comparing(PartRow::contractId))
                    .forEach(part -> hash.add(part.contractId)
                            .add(Spelling.numbers(part.bills))
                            .add(Spelling.numbers(part.entries))
                            .add(part.carried)
                            .add(part.shared ? 1 : 0));
            return hash.hex();
        }

        public Row with(List<PartRow> stored) {
            return new Row(number, accountId, month, issuedOn, total, replaces, cancels, letterhead, document, stored);
        }
    }

    /** The bills and ledger entries that one contract's part charges, and what its next invoice runs on from. */
    public record PartRow(
            String contractId,
            long invoice,
            List<Long> bills,
            List<Long> entries,
            @Nullable String carried,
            boolean shared) {}

    /** {@code carried} has an entry for each contract whose balance the invoice carries on. */
    static Row write(Invoice invoice, String letterhead, Map<String, Carried> carried) {
        Invoice.Original original = invoice.original();
        String document = StoredObject.of("kind", invoice.kind())
                .with("at", invoice.issuedAt())
                .with("revision", invoice.recipient().revision())
                .with("name", invoice.recipient().name())
                .with("sample", flag(invoice.sample()))
                .with("original", original == null ? null : write(original))
                .with("figuresOn", invoice.figuresOn().equals(invoice.issuedOn()) ? null : invoice.figuresOn())
                .with("parts", each(invoice.parts(), InvoiceCodec::write))
                .with(
                        "taxes",
                        each(
                                invoice.taxes(),
                                tax -> StoredObject.of("percent", tax.percent())
                                        .with("yen", tax.amount())
                                        .with("tax", tax.tax())))
                .with("due", invoice.dueDate())
                .text();
        List<PartRow> parts = new ArrayList<>(invoice.parts().size());
        for (InvoicePart part : invoice.parts()) {
            List<Long> bills = new ArrayList<>(1);
            List<Long> entries = new ArrayList<>(0);
            for (InvoiceLine line : part.lines()) {
                if (line instanceof InvoiceLine.Electricity bill) {
                    bills.add(bill.bill());
                }
                line.ledgerEntry().ifPresent(entries::add);
            }
            Carried next = carried.get(part.contractId());
            parts.add(new PartRow(
                    part.contractId(),
                    invoice.number(),
                    bills,
                    entries,
                    next == null ? null : CarriedCodec.write(next),
                    invoice.parts().size() > 1));
        }
        return new Row(
                invoice.number(),
                invoice.recipient().accountId(),
                invoice.month(),
                invoice.issuedOn(),
                invoice.total(),
                original == null ? null : original.invoice(),
                invoice.isCancellation(),
                letterhead,
                document,
                parts);
    }

    public static Invoice read(InvoiceStore.Found found, Json json) {
        Row row = found.row();
        Letterhead letterhead = StoredFields.read(
                json,
                found.letterhead(),
                node -> new Letterhead(
                        find(
                                node,
                                "issuer",
                                issuer -> new Invoice.Issuer(
                                        text(issuer, "name"),
                                        find(issuer, "address", Node::text),
                                        find(issuer, "contact", Node::text),
                                        find(issuer, "registrationNumber", Node::text))),
                        find(node, "instructions", Node::text)));
        return StoredFields.read(json, row.document, node -> {
            StoredFields.requireFormat(node, FORMAT);
            return new Invoice(
                    row.number,
                    get(node, "kind", Node.oneOf(Invoice.Kind.class)),
                    get(node, "at", StoredFields::moment),
                    row.month,
                    new Invoice.Recipient(
                            row.accountId, get(node, "revision", StoredFields::count), text(node, "name")),
                    letterhead.issuer(),
                    letterhead.instructions(),
                    flag(node, "sample"),
                    find(node, "original", InvoiceCodec::original),
                    node.optional("figuresOn", Node::day).orElse(row.issuedOn),
                    list(node, "parts", InvoiceCodec::part),
                    list(
                            node,
                            "taxes",
                            tax -> new Invoice.Tax(
                                    get(tax, "percent", Node::decimal), whole(tax, "yen"), whole(tax, "tax"))),
                    find(node, "due", Node::day));
        });
    }

    static String write(Letterhead letterhead) {
        Invoice.Issuer issuer = letterhead.issuer();
        return StoredObject.of(
                        "issuer",
                        issuer == null
                                ? null
                                : StoredObject.of("name", issuer.name())
                                        .with("address", issuer.address())
                                        .with("contact", issuer.contact())
                                        .with("registrationNumber", issuer.registrationNumber()))
                .with("instructions", letterhead.instructions())
                .text();
    }

    private static StoredObject write(Invoice.Original original) {
        return StoredObject.of("invoice", original.invoice())
                .with("bill", original.bill())
                .with("on", original.issuedOn())
                .with("total", original.total())
                .with("tax", original.tax())
                .with("reasons", original.reasons());
    }

    private static Invoice.Original original(Node node) {
        return new Invoice.Original(
                find(node, "invoice", StoredFields::whole),
                find(node, "bill", StoredFields::whole),
                get(node, "on", Node::day),
                whole(node, "total"),
                whole(node, "tax"),
                list(node, "reasons", Node.oneOf(Invoice.Reason.class)));
    }

    private static StoredObject write(InvoicePart part) {
        return StoredObject.of("contract", part.contractId())
                .with("payBy", part.payBy())
                .with("last", flag(part.last()))
                .with("lines", each(part.lines(), InvoiceCodec::write))
                .with("previous", part.previous())
                .with(
                        "changes",
                        each(
                                part.changes(),
                                change -> StoredObject.of("kind", change.kind())
                                        .with("day", change.day())
                                        .with("month", change.month())
                                        .with("yen", change.amount())
                                        .with("text", change.description())))
                .with(
                        "dues",
                        each(
                                part.dues(),
                                due -> StoredObject.of("for", due.owed())
                                        .with("month", due.month())
                                        .with("day", due.day())
                                        .with("yen", due.amount())
                                        .with("earlier", flag(due.earlier()))
                                        .with("debitOn", due.debitOn())
                                        .with("promised", flag(due.debitPromised()))
                                        .with("undebited", due.undebited())))
                .with("credit", part.credit())
                .with(
                        "applied",
                        each(
                                part.applied(),
                                applied -> StoredObject.of("for", applied.owed())
                                        .with("month", applied.month())
                                        .with("yen", applied.amount())))
                .with(
                        "excess",
                        each(
                                part.excess(),
                                excess -> StoredObject.of("debitOn", excess.debitOn())
                                        .with("yen", excess.amount())));
    }

    private static InvoicePart part(Node node) {
        return new InvoicePart(
                text(node, "contract"),
                get(node, "payBy", Node.oneOf(InvoicePart.PayBy.class)),
                flag(node, "last"),
                list(node, "lines", InvoiceCodec::line),
                whole(node, "previous"),
                list(
                        node,
                        "changes",
                        change -> new InvoicePart.Change(
                                get(change, "kind", Node.oneOf(InvoicePart.Change.Kind.class)),
                                find(change, "day", Node::day),
                                find(change, "month", Node::month),
                                whole(change, "yen"),
                                find(change, "text", Node::text))),
                list(
                        node,
                        "dues",
                        due -> new InvoicePart.Due(
                                get(due, "for", Node.oneOf(InvoicePart.Owed.class)),
                                find(due, "month", Node::month),
                                get(due, "day", Node::day),
                                whole(due, "yen"),
                                flag(due, "earlier"),
                                find(due, "debitOn", Node::day),
                                flag(due, "promised"),
                                find(due, "undebited", Node.oneOf(InvoicePart.Undebited.class)))),
                whole(node, "credit"),
                list(
                        node,
                        "applied",
                        applied -> new InvoicePart.Applied(
                                get(applied, "for", Node.oneOf(InvoicePart.Owed.class)),
                                find(applied, "month", Node::month),
                                whole(applied, "yen"))),
                list(
                        node,
                        "excess",
                        excess -> new InvoicePart.Excess(get(excess, "debitOn", Node::day), whole(excess, "yen"))));
    }

    /** A line's first key tells its kind. */
    private static StoredObject write(InvoiceLine line) {
        StoredObject own;
        if (line instanceof InvoiceLine.Electricity bill) {
            Days days = bill.supplied();
            own = StoredObject.of("bill", bill.bill())
                    .with("month", bill.month())
                    .with("days", days == null ? null : ValueCodec.write(days))
                    .with("kwh", bill.kwh())
                    .with("was", bill.was())
                    .with("untaxed", bill.untaxed() == 0 ? null : bill.untaxed());
        } else if (line instanceof InvoiceLine.Fee fee) {
            own = StoredObject.of("fee", fee.entry()).with("day", fee.day()).with("text", fee.description());
        } else if (line instanceof InvoiceLine.Return credit) {
            own = StoredObject.of("credit", credit.entry())
                    .with("day", credit.day())
                    .with("soldOn", credit.soldOn())
                    .with("text", credit.description());
        } else {
            own = StoredObject.of("interest", ((InvoiceLine.Interest) line).month());
        }
        return own.with("yen", line.amount()).with("percent", line.taxPercent());
    }

    private static InvoiceLine line(Node node) {
        long yen = whole(node, "yen");
        Exact percent = find(node, "percent", Node::decimal);
        if (node.has("bill")) {
            return new InvoiceLine.Electricity(
                    whole(node, "bill"),
                    get(node, "month", Node::month),
                    find(node, "days", ValueCodec::readDays),
                    whole(node, "kwh"),
                    yen,
                    percent,
                    find(node, "was", StoredFields::whole),
                    node.optional("untaxed", StoredFields::whole).orElse(0L));
        } else if (node.has("fee")) {
            return new InvoiceLine.Fee(
                    whole(node, "fee"), get(node, "day", Node::day), text(node, "text"), yen, percent);
        } else if (node.has("credit")) {
            return new InvoiceLine.Return(
                    whole(node, "credit"),
                    get(node, "day", Node::day),
                    get(node, "soldOn", Node::day),
                    text(node, "text"),
                    yen,
                    requireNonNull(percent));
        }
        return new InvoiceLine.Interest(get(node, "interest", Node::month), yen);
    }

    private static <T> @Nullable List<StoredObject> each(List<T> items, Function<T, StoredObject> writer) {
        return items.isEmpty() ? null : items.stream().map(writer).toList();
    }

    private static @Nullable Boolean flag(boolean set) {
        return set ? Boolean.TRUE : null;
    }

    private static boolean flag(Node node, String key) {
        return node.optional(key, Node::flag).orElse(false);
    }

    private static long whole(Node node, String key) {
        return get(node, key, StoredFields::whole);
    }
}
