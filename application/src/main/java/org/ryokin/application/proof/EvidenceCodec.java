package org.ryokin.application.proof;

import static org.ryokin.application.codec.StoredFields.find;
import static org.ryokin.application.codec.StoredFields.get;
import static org.ryokin.application.codec.StoredFields.text;

import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.IssuedBill;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.application.codec.ValueCodec;
import org.ryokin.application.document.Node;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.billing.DueDate;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.supply.SupplyPoint;

/**
 * An evidence file. Format 2 is format 1 with what release 0.1.0 cannot check: a bill that a release corrected, that
 * later rating rules made, that has a rule for its due date, or that is at high voltage. Any other bill is still written as format 1.
 */
final class EvidenceCodec {
    private static final int FORMAT = 2;
    private static final int LARGEST_WH = 100_000_000;

    /** How grounds name their rules. Within a JSON string the quotes would be escaped, so this matches only the key. */
    private static final String LATER_RULES = ",\"ratingRules\":";

    /** A measured power factor follows the terms' list, where one that is a term does not. */
    private static final Pattern MEASURED = Pattern.compile("\"levyRelief\":[^\\[{]*\"powerFactor\":");

    private EvidenceCodec() {}

    static StoredObject write(Evidence evidence) {
        AuditEntry entry = evidence.entry();
        return StoredObject.of("format", formatOf(evidence))
                .with("bill", write(evidence.issued()))
                .with(
                        "audit",
                        StoredObject.of("sequence", entry.sequence())
                                .with("at", entry.at())
                                .with("actor", entry.author().actor())
                                .with("reason", entry.author().reason())
                                .with("action", entry.action())
                                .with("subject", entry.subject())
                                .with("detail", entry.detail())
                                .with("hash", entry.hash())
                                .with("previousHash", evidence.previousHash()))
                .with("texts", new TreeMap<>(evidence.texts()))
                .with(
                        "readings",
                        evidence.blocks().stream().map(EvidenceCodec::write).toList());
    }

    static Evidence read(Node file) {
        return file.read(ErrorCode.INVALID_FILE, node -> {
            node.ignore(node.keys());
            get(node, "format", StoredFields::count);
            StoredFields.requireFormat(node, FORMAT);
            IssuedBill issued = get(node, "bill", EvidenceCodec::issued);
            return new Evidence(
                    issued,
                    get(node, "texts", Node.mapOf(Node::text)),
                    get(
                            node,
                            "readings",
                            Node.listOf(block -> block(block, issued.bill().supplyPoint()))),
                    get(node, "audit", EvidenceCodec::entry),
                    get(node, "audit", audit -> text(audit, "previousHash")));
        });
    }

    private static int formatOf(Evidence evidence) {
        IssuedBill.Inputs inputs = evidence.issued().inputs();
        boolean laterRules = inputs != null
                && evidence.texts().getOrDefault(inputs.grounds(), "").contains(LATER_RULES);
        boolean highVoltage =
                evidence.blocks().stream().anyMatch(block -> block.values().isPastLowVoltage())
                        || (inputs != null
                                && MEASURED.matcher(evidence.texts().getOrDefault(inputs.grounds(), ""))
                                        .find());
        return laterRules
                        || highVoltage
                        || evidence.issued().correctedByRelease() != null
                        || evidence.issued().bill().dueRule() != null
                ? 2
                : 1;
    }

    private static StoredObject write(IssuedBill issued) {
        Bill bill = issued.bill();
        Bill.Amounts amounts = bill.amounts();
        IssuedBill.Inputs inputs = issued.inputs();
        return StoredObject.of("number", bill.number())
                .with("contractId", bill.contractId())
                .with("customerName", bill.customerName())
                .with("supplyPoint", bill.supplyPoint())
                .with("billMonth", bill.month())
                .with("revision", bill.revision())
                .with("supersedes", bill.supersedes())
                .with("period", bill.period() == null ? null : ValueCodec.write(bill.period()))
                .with("supplied", bill.supplied() == null ? null : ValueCodec.write(bill.supplied()))
                .with("kwh", amounts.kwh())
                .with("total", amounts.total())
                .with("levy", amounts.levy())
                .with("tax", amounts.tax())
                .with("difference", bill.difference())
                .with("issuedAt", bill.issuedAt())
                .with("dueDate", bill.dueDate())
                .with("dueRule", bill.dueRule() == null ? null : bill.dueRule().stored())
                .with("contractRevision", issued.contractRevision())
                .with("run", issued.run())
                .with(
                        "inputs",
                        inputs == null
                                ? null
                                : StoredObject.of("grounds", inputs.grounds())
                                        .with("blocks", inputs.blocks())
                                        .with("form", inputs.form())
                                        .with("figures", inputs.figures()))
                .with("correctedByRelease", issued.correctedByRelease());
    }

    private static StoredObject write(Block block) {
        Days days = block.values().days();
        return StoredObject.of("id", block.id())
                .with("quality", block.quality())
                .with("revision", block.revision())
                .with("days", ValueCodec.write(days))
                .with(
                        "wh",
                        IntStream.range(0, days.count() * HalfHours.PER_DAY)
                                .map(block.values()::wh)
                                .boxed()
                                .toList());
    }

    private static AuditEntry entry(Node node) {
        node.ignore(node.keys());
        return new AuditEntry(
                get(node, "sequence", StoredFields::whole),
                get(node, "at", StoredFields::moment),
                new Author(text(node, "actor"), text(node, "reason")),
                text(node, "action"),
                text(node, "subject"),
                text(node, "detail"),
                text(node, "hash"));
    }

    private static IssuedBill issued(Node node) {
        node.ignore(node.keys());
        Function<String, Long> number = key -> get(node, key, StoredFields::whole);
        Bill bill = new Bill(
                number.apply("number"),
                text(node, "contractId"),
                text(node, "customerName"),
                new SupplyPoint(text(node, "supplyPoint")),
                get(node, "billMonth", Node::month),
                get(node, "revision", StoredFields::count),
                find(node, "supersedes", StoredFields::whole),
                find(node, "period", ValueCodec::readDays),
                find(node, "supplied", ValueCodec::readDays),
                new Bill.Amounts(number.apply("kwh"), number.apply("total"), number.apply("levy"), number.apply("tax")),
                number.apply("difference"),
                get(node, "issuedAt", StoredFields::moment),
                find(node, "dueDate", Node::day),
                find(node, "dueRule", value -> DueDate.Rule.parse(value.text())));
        return new IssuedBill(
                bill,
                get(node, "contractRevision", StoredFields::count),
                find(node, "run", StoredFields::whole),
                find(
                        node,
                        "inputs",
                        inputs -> new IssuedBill.Inputs(
                                text(inputs, "grounds"),
                                get(inputs, "blocks", Node.listOf(StoredFields::whole)),
                                text(inputs, "form"),
                                text(inputs, "figures"))),
                find(node, "correctedByRelease", Node::text));
    }

    private static Block block(Node node, SupplyPoint point) {
        Days days = get(node, "days", ValueCodec::readDays);
        int[] wh = get(node, "wh", Node.listOf(Node.between(HalfHours.MISSING, LARGEST_WH))).stream()
                .mapToInt(Integer::intValue)
                .toArray();
        if (wh.length != days.count() * HalfHours.PER_DAY) {
            throw Node.fault("1日には 48 個の値が必要です。", "Each day needs 48 values.").refusal();
        }
        return new Block(
                get(node, "id", StoredFields::whole),
                point,
                get(node, "quality", Node.oneOf(Quality.class)),
                get(node, "revision", Node.between(Block.UNNUMBERED, Integer.MAX_VALUE)),
                HalfHours.of(days, wh));
    }
}
