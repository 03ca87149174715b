package org.ryokin.application.contract;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.application.document.Node;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Stage;

/** What the audit log says of contract revisions. */
@Internal
public final class ContractEvents {
    static final String CREATED = "contract.created";
    static final String ADOPTED = "contract.imported";
    static final String CHANGED = "contract.changed";
    static final String CORRECTED = "contract.corrected";
    private static final String FILE_IMPORTED = "contracts.imported";
    private static final String MANY_CORRECTED = "contracts.corrected";
    private static final String HASHES = "hashes";

    /** The actions that store revisions. */
    public static final Set<String> RECORDING =
            Set.of(CREATED, ADOPTED, CHANGED, CORRECTED, FILE_IMPORTED, MANY_CORRECTED);

    /**
     * The revisions that one entry records.
     *
     * @param batchHashes empty in the entries of release 0.1.0, which hashed no revision
     */
    public record Recorded(long revisions, List<String> batchHashes) {}

    private ContractEvents() {}

    static AuditDraft of(
            String action, @Nullable Contract before, ContractRevision revision, Optional<String> batchHash) {
        return AuditDraft.of(
                revision.author(),
                action,
                "contract:" + revision.stored().contract().id(),
                StoredObject.of("revision", revision.stored().revision())
                        .with("overrides", revision.overrides().isEmpty() ? null : revision.overrides())
                        .withAll(ratesChanged(before, revision.stored().contract()))
                        .with(HASHES, batchHash.map(List::of).orElse(null)));
    }

    /** The first day on which the negotiated rates differ from before, if there is one, and what they are then. */
    private static StoredObject ratesChanged(@Nullable Contract before, Contract after) {
        LocalDate end = after.supply().end();
        return Stream.concat(Stream.ofNullable(before), Stream.of(after))
                .flatMap(contract -> contract.stages().stream())
                .map(Stage::from)
                .filter(day -> !day.isBefore(after.start()) && (end == null || day.isBefore(end)))
                .sorted()
                .filter(day -> !rates(after, day).equals(rates(before, day)))
                .findFirst()
                .map(day -> StoredObject.of("ratesFrom", day)
                        .with("rates", rates(after, day).isEmpty() ? null : rates(after, day)))
                .orElseGet(StoredObject::new);
    }

    private static String rates(@Nullable Contract contract, LocalDate day) {
        return contract == null
                ? ""
                : TermsNotation.text(contract.stageOn(day).terms().special().ratesInYen());
    }

    static AuditDraft ofRestated(List<ContractRevision> revisions, Optional<String> batchHash) {
        return revisions.size() == 1
                ? of(CORRECTED, revisions.get(0).stored().contract(), revisions.get(0), batchHash)
                : AuditDraft.of(
                        revisions.get(0).author(),
                        MANY_CORRECTED,
                        "contracts",
                        StoredObject.of("contractsCorrected", revisions.size())
                                .with(HASHES, batchHash.map(List::of).orElse(null)));
    }

    static AuditDraft ofImport(Author author, String fileName, ImportReport report, List<String> batchHashes) {
        return AuditDraft.of(
                author,
                FILE_IMPORTED,
                "contracts",
                StoredObject.of("source", fileName)
                        .with("contractsNew", report.count(ImportReport.Count.CONTRACTS_NEW))
                        .with("contractsUnchanged", report.count(ImportReport.Count.CONTRACTS_UNCHANGED))
                        .with("contractsRefused", report.count(ImportReport.Count.CONTRACTS_REFUSED))
                        .with(HASHES, batchHashes.isEmpty() ? null : batchHashes));
    }

    public static Recorded read(Node detail) {
        detail.ignore(detail.keys());
        return new Recorded(
                detail.optional(detail.has("contractsNew") ? "contractsNew" : "contractsCorrected", StoredFields::whole)
                        .orElse(1L),
                StoredFields.list(detail, HASHES, Node::text));
    }
}
