package org.ryokin.application.files;

import static org.ryokin.application.codec.StoredFields.find;
import static org.ryokin.application.codec.StoredFields.get;
import static org.ryokin.application.codec.StoredFields.text;

import java.util.TreeMap;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.receivables.Balances;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.pricing.Series;

/** The stored form of a job's order. A job that is waiting during an upgrade is read by the next release. */
final class JobOrderCodec {

    /** An order, and the language of its result. */
    record Terms(JobOrder order, Language language) {}

    private JobOrderCodec() {}

    static String write(Terms terms) {
        return StoredObject.of("kind", terms.order.kind())
                .with("fileName", terms.order.fileName())
                .with("language", terms.language)
                .withAll(fields(terms.order))
                .text();
    }

    static Terms read(Json json, String stored) {
        return StoredFields.read(json, stored, node -> {
            StoredFields.requireFormat(node, 1);
            return new Terms(
                    order(get(node, "kind", Node.oneOf(JobKind.class)), text(node, "fileName"), node),
                    get(node, "language", Node.oneOf(Language.class)));
        });
    }

    private static StoredObject fields(JobOrder order) {
        if (order instanceof JobOrder.Import file) {
            return StoredObject.of("mapping", file.options().mapping())
                    .with("mappingName", file.options().mappingName())
                    .with("settings", new TreeMap<>(file.options().settings()))
                    .with("quality", file.quality())
                    .with("series", file.series())
                    .with("dryRun", file.mode().dryRun())
                    .with("skipInvalid", file.mode().skipInvalid())
                    .with("tableFormat", file.format());
        } else if (order instanceof JobOrder.Verification verification) {
            return StoredObject.of("month", verification.month()).with("head", verification.head());
        } else if (order instanceof JobOrder.RevisionImpact impact) {
            return StoredObject.of("files", impact.files())
                    .with("from", impact.from())
                    .with("through", impact.through());
        } else if (order instanceof JobOrder.PlanComparison comparison) {
            return StoredObject.of("fields", comparison.fields());
        }
        JobOrder.Exporting exporting = (JobOrder.Exporting) order;
        return fields(exporting.export()).with("tableFormat", exporting.format());
    }

    private static StoredObject fields(Export export) {
        if (export instanceof Export.Bills bills) {
            return StoredObject.of("month", bills.month());
        } else if (export instanceof Export.Contracts contracts) {
            return StoredObject.of("history", contracts.history());
        } else if (export instanceof Export.Receivables receivables) {
            return StoredObject.of("month", receivables.month());
        } else if (export instanceof Export.Invoices invoices) {
            return StoredObject.of("month", invoices.month());
        } else if (export instanceof Export.WriteOffs writeOffs) {
            return StoredObject.of("month", writeOffs.month());
        } else if (export instanceof Export.Overdue overdue) {
            return StoredObject.of("day", overdue.day());
        } else if (export instanceof Export.ContractBalances balances) {
            return StoredObject.of("only", balances.only()).with("account", balances.account());
        } else if (export instanceof Export.Evidence evidence) {
            return StoredObject.of("bill", evidence.bill());
        }
        return new StoredObject();
    }

    private static JobOrder order(JobKind kind, String fileName, Node node) {
        return switch (kind) {
            case CONTRACTS,
                    ACCOUNTS,
                    READINGS,
                    POWER_FACTORS,
                    PRICES,
                    PAYMENTS,
                    DEBIT_RESULTS,
                    ADJUSTMENTS,
                    CHANGES,
                    CALENDAR,
                    BALANCES,
                    BILLS ->
                new JobOrder.Import(
                        FileTask.Kind.valueOf(kind.name()),
                        fileName,
                        new ReadOptions(
                                find(node, "mapping", Node::text),
                                text(node, "mappingName"),
                                get(node, "settings", Node.mapOf(Node::text))),
                        get(node, "quality", Node.oneOf(Quality.class)),
                        find(node, "series", value -> Series.parse(value.text())),
                        new ImportMode(get(node, "dryRun", Node::flag), get(node, "skipInvalid", Node::flag)),
                        format(node));
            case VERIFICATION ->
                new JobOrder.Verification(find(node, "month", Node::month), find(node, "head", Node::text));
            case REVISION_IMPACT ->
                new JobOrder.RevisionImpact(
                        get(node, "files", Node.mapOf(Node::text)),
                        find(node, "from", Node::month),
                        find(node, "through", Node::month));
            case PLAN_COMPARISON -> new JobOrder.PlanComparison(fileName, get(node, "fields", Node.mapOf(Node::text)));
            case BILLS_EXPORT -> exporting(new Export.Bills(get(node, "month", Node::month)), node);
            case CONTRACTS_EXPORT -> exporting(new Export.Contracts(get(node, "history", Node::flag)), node);
            case INVOICES_EXPORT -> exporting(new Export.Invoices(get(node, "month", Node::month)), node);
            case RECEIVABLES_EXPORT -> exporting(new Export.Receivables(get(node, "month", Node::month)), node);
            case WRITE_OFFS_EXPORT -> exporting(new Export.WriteOffs(get(node, "month", Node::month)), node);
            case OVERDUE_EXPORT -> exporting(new Export.Overdue(get(node, "day", Node::day)), node);
            case ACCOUNTS_EXPORT -> exporting(new Export.Accounts(), node);
            case BALANCES_EXPORT ->
                exporting(
                        new Export.ContractBalances(
                                get(node, "only", Node.oneOf(Balances.Which.class)), find(node, "account", Node::text)),
                        node);
            case UNMET_CONDITIONS_EXPORT -> exporting(new Export.UnmetConditions(), node);
            case EVIDENCE_EXPORT -> exporting(new Export.Evidence(get(node, "bill", StoredFields::whole)), node);
        };
    }

    private static JobOrder exporting(Export export, Node node) {
        return new JobOrder.Exporting(export, format(node));
    }

    private static TableFormat format(Node node) {
        return get(node, "tableFormat", Node.oneOf(TableFormat.class));
    }
}
