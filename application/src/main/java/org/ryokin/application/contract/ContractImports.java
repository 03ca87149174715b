package org.ryokin.application.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.storage.Spool;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.account.PlacementOrder;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.eligibility.BusinessRules;
import org.ryokin.domain.eligibility.Eligibility;
import org.ryokin.domain.supply.SupplyPoint;
import org.ryokin.domain.tariff.Catalog;

/** Loads any number of running contracts in one transaction. */
public final class ContractImports {
    private static final int AT_ONCE = 2_000;

    private final ContractStore store;
    private final ContractAccounts accounts;
    private final Spool.Factory spools;
    private final Tariffs tariffs;
    private final Transactions transactions;
    private final Audit audit;
    private final Json json;

    public ContractImports(
            ContractStore store,
            Spool.Factory spools,
            Tariffs tariffs,
            Transactions transactions,
            Audit audit,
            Json json) {
        this(store, ContractAccounts.NONE, spools, tariffs, transactions, audit, json);
    }

    @Internal
    public ContractImports(
            ContractStore store,
            ContractAccounts accounts,
            Spool.Factory spools,
            Tariffs tariffs,
            Transactions transactions,
            Audit audit,
            Json json) {
        this.accounts = accounts;
        this.store = store;
        this.spools = spools;
        this.tariffs = tariffs;
        this.transactions = transactions;
        this.audit = audit;
        this.json = json;
    }

    /** A contract that is already held must be as some revision of it was: a file changes only its account and site. */
    public ImportReport load(ContractSource source, ImportMode mode, Author author) {
        try (Spool spool = spools.open()) {
            return transactions.tentatively(() -> new Load(source, spool, mode, author).run(), ImportReport::isApplied);
        }
    }

    /** A contract, and the lines that it came from. */
    private record Joined(Contract contract, PlacementOrder placement, List<Integer> lines) {}

    private final class Load {
        private final ContractSource source;
        private final Author author;
        private final ImportReport report;
        private final ContractAccounts.Load placing;
        private final Catalog catalog = tariffs.current().catalog();
        private final CalendarDates calendars = new CalendarDates(store, catalog);
        private final Spool spool;
        private final List<Joined> batch = new ArrayList<>();
        private final List<String> batchHashes = new ArrayList<>();

        Load(ContractSource source, Spool spool, ImportMode mode, Author author) {
            this.spool = spool;
            this.source = source;
            this.author = author;
            this.report = new ImportReport(
                    mode,
                    ImportReport.Count.CONTRACTS_NEW,
                    ImportReport.Count.CONTRACTS_UNCHANGED,
                    ImportReport.Count.CONTRACTS_REFUSED);
            this.placing = accounts.load(source.name(), report, author);
        }

        ImportReport run() {
            source.read(catalog, this::gather, report);
            spool.drain(this::join, source::stored);
            storeBatch();
            if (report.count(ImportReport.Count.CONTRACTS_NEW) > 0 && report.isApplied()) {
                audit.record(ContractEvents.ofImport(
                        author, source.name().replaceFirst(".*[/\\\\]", ""), report, batchHashes));
            }
            placing.finish();
            return report;
        }

        private void gather(int line, String id, Supplier<ContractSource.Row> reader) {
            Tree record = Tree.of("line", line);
            try {
                ContractSource.Row row = reader.get();
                record.and("validFrom", row.validFrom())
                        .and("contract", ContractDocument.of(row.contract()))
                        .and("accountId", row.placement().accountId())
                        .and("site", row.placement().siteAddress());
            } catch (Refusal refusal) {
                if (refusal.code() == ErrorCode.AMBIGUOUS_INPUT) {
                    throw refusal;
                }
                refusal.problems().forEach(problem -> report.fault(at(line, problem)));
            }
            spool.add(
                    id.isBlank() ? "line " + line : Typed.printable(id),
                    json.write(record).getBytes(UTF_8));
        }

        private void join(List<byte[]> records) {
            List<Integer> lines = new ArrayList<>();
            List<ContractSource.Row> rows = new ArrayList<>();
            for (byte[] record : records) {
                json.read(new String(record, UTF_8)).read(ErrorCode.INTERNAL, node -> {
                    LocalDate validFrom = node.optional("validFrom", Node::day).orNull();
                    PlacementOrder placement = new PlacementOrder(
                            node.optional("accountId", Node::text).orNull(),
                            node.optional("site", Node::text).orNull());
                    node.optional("contract", ContractDocument::read)
                            .sound()
                            .ifPresent(contract -> rows.add(new ContractSource.Row(contract, validFrom, placement)));
                    return lines.add(node.required("line", Node.between(0, Integer.MAX_VALUE))
                            .get());
                });
            }
            if (rows.size() < lines.size()) {
                refuse(lines, List.of());
                return;
            }
            try {
                batch.add(new Joined(ContractRowsJoiner.join(rows), ContractRowsJoiner.placement(rows), lines));
            } catch (Refusal refusal) {
                refuse(lines, refusal.problems());
            }
            if (batch.size() >= AT_ONCE) {
                storeBatch();
            }
        }

        private void storeBatch() {
            Map<String, List<Contract>> known = new HashMap<>();
            for (ContractRevision revision : store.history(
                    batch.stream().map(joined -> joined.contract.id()).toList())) {
                known.computeIfAbsent(revision.stored().contract().id(), id -> new ArrayList<>())
                        .add(revision.stored().contract());
            }
            Map<SupplyPoint, List<Contract>> onPoint = new HashMap<>();
            for (StoredContract stored : store.onSupplyPoints(batch.stream()
                    .map(joined -> joined.contract.supplyPoint())
                    .distinct()
                    .toList())) {
                onPoint.computeIfAbsent(stored.contract().supplyPoint(), point -> new ArrayList<>())
                        .add(stored.contract());
            }
            Map<String, PlacementOrder> orders =
                    batch.stream().collect(toMap(joined -> joined.contract.id(), Joined::placement));
            Map<String, Problem> clashes = placing.refusals(
                    batch.stream()
                            .map(Joined::contract)
                            .filter(contract -> !known.containsKey(contract.id()))
                            .toList(),
                    orders);
            List<Joined> held = new ArrayList<>();
            List<ContractRevision> fresh = new ArrayList<>();
            Instant now = audit.now();
            for (Joined joined : batch) {
                List<Contract> revisions = known.get(joined.contract.id());
                List<Contract> others =
                        onPoint.computeIfAbsent(joined.contract.supplyPoint(), point -> new ArrayList<>());
                if (revisions != null) {
                    if (compare(joined, revisions) && !joined.placement.equals(PlacementOrder.NONE)) {
                        held.add(joined);
                    }
                } else if (clashes.containsKey(joined.contract.id())) {
                    refuse(joined.lines, List.of(clashes.get(joined.contract.id())));
                } else {
                    admit(joined, others).ifPresent(contract -> {
                        others.add(contract);
                        fresh.add(new ContractRevision(new StoredContract(contract, 1), now, author, Map.of()));
                    });
                }
            }
            // Stored even in a dry run, which is undone, so that later rows are checked against these.
            if (!fresh.isEmpty()) {
                store.addHashed(fresh).ifPresent(batchHashes::add);
                placing.added(fresh.stream().map(one -> one.stored().contract()).toList(), orders);
            }
            place(held);
            report.add(ImportReport.Count.CONTRACTS_NEW, fresh.size());
            batch.clear();
        }

        private void place(List<Joined> held) {
            Map<String, Problem> refused = held.isEmpty()
                    ? Map.of()
                    : placing.held(held.stream().collect(toMap(joined -> joined.contract.id(), Joined::placement)));
            for (Joined joined : held) {
                Problem problem = refused.get(joined.contract.id());
                if (problem != null) {
                    report.add(ImportReport.Count.CONTRACTS_UNCHANGED, -1);
                    refuse(joined.lines, List.of(problem));
                }
            }
        }

        /** Whether it is as some revision was. */
        private boolean compare(Joined joined, List<Contract> revisions) {
            if (revisions.stream()
                    .map(Contract::asWritten)
                    .anyMatch(revision -> CalendarDates.isAsWritten(revision, joined.contract))) {
                report.add(ImportReport.Count.CONTRACTS_UNCHANGED, 1);
                return true;
            }
            Map<String, @Nullable Object> held =
                    ContractDocument.of(revisions.get(revisions.size() - 1)).fields();
            Map<String, @Nullable Object> given =
                    ContractDocument.of(joined.contract).fields();
            List<String> differing = Stream.concat(held.keySet().stream(), given.keySet().stream())
                    .distinct()
                    .filter(key ->
                            !json.write(Tree.of(key, held.get(key))).equals(json.write(Tree.of(key, given.get(key)))))
                    .toList();
            refuse(
                    joined.lines,
                    List.of(Problem.of(
                            ErrorCode.CONTRACT_EXISTS,
                            "契約 {0} は登録済みで、{1} が違います。取り込みでは変更しません。API で変更か訂正をしてください。",
                            "Contract {0} is already held, and differs in {1}. An import changes no contract: change or correct it through the API.",
                            Typed.quote(joined.contract.id()),
                            differing)));
            return false;
        }

        private Optional<Contract> admit(Joined joined, List<Contract> others) {
            try {
                Contract contract = calendars.added(joined.contract);
                Admission admission = Admission.ofRunning(Eligibility.of(contract, others, catalog))
                        .beside(contract, others);
                Refusal.ifAny(admission.refusals());
                for (Problem warning : admission.warnings()) {
                    String rule = String.valueOf(warning.attributes().get("rule"));
                    // A doubtful rate or demand is one contract's own, so each is named.
                    String whose = BusinessRules.doubtsARate(rule) || BusinessRules.doubtsADemand(rule)
                            ? joined.contract.id()
                            : warning.attributes().get("plan");
                    report.warnOnce(whose + " " + rule, at(joined.lines.get(0), warning));
                }
                return Optional.of(contract);
            } catch (Refusal refusal) {
                refuse(joined.lines, refusal.problems());
                return Optional.empty();
            }
        }

        private void refuse(List<Integer> lines, List<Problem> problems) {
            report.add(ImportReport.Count.CONTRACTS_REFUSED, 1);
            lines.forEach(line -> report.reject(source.name(), line));
            problems.forEach(problem -> report.fault(at(lines.get(lines.size() - 1), problem)));
        }

        private Problem at(int line, Problem problem) {
            return problem.with("file", source.name()).with("line", line);
        }
    }
}
