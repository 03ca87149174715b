package org.ryokin.application.proof;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.IssuedBill;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.application.rating.CalculationDocument;
import org.ryokin.application.storage.Page;
import org.ryokin.application.tariff.CatalogSource;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.supply.SupplyPoint;

/**
 * One bill with all that is needed to prove it. This is a file format, so what it once wrote it must always read.
 *
 * @param texts its grounds, form, tariff contents and spot prices, by their hashes
 * @param entry the audit entry that recorded it
 * @param previousHash that of the entry before; empty for the first
 */
public record Evidence(
        IssuedBill issued, Map<String, String> texts, List<Block> blocks, AuditEntry entry, String previousHash) {
    public static final int LONGEST = 20_000_000;

    /** Checks it with no database. The verdict's head is its audit entry, which {@code verify} can then look for. */
    public Verdict check(CatalogSource parser, Json json) {
        Verdict verdict = new Verdict();
        verdict.auditEntries = 1;
        verdict.bills = 1;
        verdict.head = entry.sequence() + ":" + entry.hash();
        AuditEntry previous =
                new AuditEntry(entry.sequence() - 1, entry.at(), entry.author(), "", "", "", previousHash);
        if (!AuditEntry.after(previous, entry.at(), entry.author(), entry.action(), entry.subject(), entry.detail())
                .equals(entry)) {
            verdict.fault(
                    "audit_entry",
                    entry.sequence(),
                    new Text("ハッシュが内容と合いません。", "Its hash is not that of its content."));
        }
        verdict.check("bill", issued.bill().number(), () -> {
            if (!json.read(entry.detail()).peek("hash").equals(Optional.of(issued.hash()))) {
                throw Refusal.of(
                        ErrorCode.TAMPERED, "監査記録にある請求と違います。", "It is not the bill that the audit entry recorded.");
            }
            if (issued.inputs() != null) {
                verdict.recomputed = 1;
                new Recomputer(hash -> Optional.ofNullable(texts.get(hash)), parser, json).check(issued, blocks);
            }
        });
        return verdict;
    }

    public Tree document() {
        Bill bill = issued.bill();
        Bill.Amounts amounts = bill.amounts();
        IssuedBill.Inputs inputs = issued.inputs();
        return Tree.of("format", 1)
                .and(
                        "bill",
                        Tree.of("number", bill.number())
                                .and("contractId", bill.contractId())
                                .and("customerName", bill.customerName())
                                .and("supplyPoint", bill.supplyPoint())
                                .and("billMonth", bill.month())
                                .and("revision", bill.revision())
                                .and("supersedes", bill.supersedes())
                                .and("period", days(bill.period()))
                                .and("supplied", days(bill.supplied()))
                                .and("kwh", amounts.kwh())
                                .and("total", amounts.total())
                                .and("levy", amounts.levy())
                                .and("tax", amounts.tax())
                                .and("difference", bill.difference())
                                .and("issuedAt", bill.issuedAt())
                                .and("dueDate", bill.dueDate())
                                .and("contractRevision", issued.contractRevision())
                                .and("run", issued.run())
                                .and(
                                        "inputs",
                                        inputs == null
                                                ? null
                                                : Tree.of("grounds", inputs.grounds())
                                                        .and("blocks", inputs.blocks())
                                                        .and("form", inputs.form())
                                                        .and("figures", inputs.figures())))
                .and(
                        "audit",
                        Tree.of("sequence", entry.sequence())
                                .and("at", entry.at())
                                .and("actor", entry.author().actor())
                                .and("reason", entry.author().reason())
                                .and("action", entry.action())
                                .and("subject", entry.subject())
                                .and("detail", entry.detail())
                                .and("hash", entry.hash())
                                .and("previousHash", previousHash))
                .and("texts", new TreeMap<>(texts))
                .and(
                        "readings",
                        blocks.stream()
                                .map(block -> Tree.of("id", block.id())
                                        .and("quality", block.quality())
                                        .and("revision", block.revision())
                                        .and("days", days(block.values().days()))
                                        .and(
                                                "wh",
                                                IntStream.range(
                                                                0,
                                                                block.values()
                                                                                .days()
                                                                                .count()
                                                                        * HalfHours.PER_DAY)
                                                        .map(block.values()::wh)
                                                        .boxed()
                                                        .toList()))
                                .toList());
    }

    public static Evidence read(Node file) {
        return file.read(ErrorCode.INVALID_FILE, node -> {
            node.ignore(node.keys());
            node.required("format", Node.between(1, 1)).get();
            IssuedBill issued = node.required("bill", Evidence::issued).get();
            Map<String, String> audit =
                    node.required("audit", Node.mapOf(Node::text)).get();
            Function<String, String> field = key -> audit.getOrDefault(key, "");
            AuditEntry entry = new AuditEntry(
                    Page.number(field.apply("sequence")),
                    instant(field.apply("at")),
                    new Author(field.apply("actor"), field.apply("reason")),
                    field.apply("action"),
                    field.apply("subject"),
                    field.apply("detail"),
                    field.apply("hash"));
            return new Evidence(
                    issued,
                    node.required("texts", Node.mapOf(Node::text)).get(),
                    node.required(
                                    "readings",
                                    Node.listOf(
                                            block -> block(block, issued.bill().supplyPoint())))
                            .get(),
                    entry,
                    field.apply("previousHash"));
        });
    }

    private static IssuedBill issued(Node node) {
        node.ignore(node.keys());
        Function<String, Long> number =
                key -> node.required(key, Evidence::whole).get();
        Bill bill = new Bill(
                number.apply("number"),
                text(node, "contractId"),
                text(node, "customerName"),
                new SupplyPoint(text(node, "supplyPoint")),
                node.required("billMonth", Node::month).get(),
                number.apply("revision").intValue(),
                node.optional("supersedes", Evidence::whole).orNull(),
                node.optional("period", Evidence::readDays).orNull(),
                node.optional("supplied", Evidence::readDays).orNull(),
                new Bill.Amounts(number.apply("kwh"), number.apply("total"), number.apply("levy"), number.apply("tax")),
                number.apply("difference"),
                instant(text(node, "issuedAt")),
                node.optional("dueDate", Node::day).orNull());
        return new IssuedBill(
                bill,
                number.apply("contractRevision").intValue(),
                node.optional("run", Evidence::whole).orNull(),
                node.optional(
                                "inputs",
                                inputs -> new IssuedBill.Inputs(
                                        text(inputs, "grounds"),
                                        inputs.required("blocks", Node.listOf(Evidence::whole))
                                                .get(),
                                        text(inputs, "form"),
                                        text(inputs, "figures")))
                        .orNull());
    }

    private static Block block(Node node, SupplyPoint point) {
        Days days = node.required("days", Evidence::readDays).get();
        int[] wh = node.required("wh", Node.listOf(Node.between(HalfHours.MISSING, 100_000))).get().stream()
                .mapToInt(Integer::intValue)
                .toArray();
        if (wh.length != days.count() * HalfHours.PER_DAY) {
            throw Node.fault("1日には 48 個の値が必要です。", "Each day needs 48 values.").refusal();
        }
        return new Block(
                node.required("id", Evidence::whole).get(),
                point,
                node.required("quality", Node.oneOf(Quality.class)).get(),
                node.required("revision", Node.between(Block.UNNUMBERED, Integer.MAX_VALUE))
                        .get(),
                HalfHours.of(days, wh));
    }

    private static @Nullable Tree days(@Nullable Days days) {
        return days == null ? null : CalculationDocument.days(days);
    }

    private static Days readDays(Node node) {
        return new Days(
                node.required("from", Node::day).get(),
                node.required("to", Node::day).get());
    }

    private static String text(Node node, String key) {
        return node.required(key, Node::text).get();
    }

    private static long whole(Node node) {
        if (!node.text().matches("-?\\d{1,18}")) {
            throw Node.fault("整数にしてください。", "This must be a whole number.").refusal();
        }
        return Long.parseLong(node.text());
    }

    private static Instant instant(String text) {
        try {
            return Instant.parse(text);
        } catch (DateTimeException e) {
            throw Node.fault("{0} は時刻として読めません。", "{0} is not a moment.", Typed.quote(text))
                    .refusal();
        }
    }
}
