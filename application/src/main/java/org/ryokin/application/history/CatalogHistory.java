package org.ryokin.application.history;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Tree;
import org.ryokin.application.release.Release;
import org.ryokin.application.release.ReleaseLog;
import org.ryokin.application.storage.Page;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.storage.WriteLocks;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.tariff.Edition;

/** Records each content of the catalog that billing is asked to work from. */
public final class CatalogHistory {
    private final HistoryStore store;
    private final Transactions transactions;
    private final Audit audit;
    private final Release release;

    public CatalogHistory(HistoryStore store, Transactions transactions, Audit audit) {
        this(store, transactions, audit, Release.CURRENT);
    }

    @Internal
    public CatalogHistory(HistoryStore store, Transactions transactions, Audit audit, Release release) {
        this.store = store;
        this.transactions = transactions;
        this.audit = audit;
        this.release = release;
    }

    /**
     * Records what is new in a catalog, and gives it. Where this release has mended a file that an earlier one shipped,
     * that is recorded as the release's correction, and needs nobody's word.
     *
     * @param asCorrection without it, any other change to a version that bills have used is refused
     */
    public List<Publication> publish(Tariffs.Snapshot catalog, boolean asCorrection, Author author) {
        return transactions.call(() -> {
            boolean newRelease = new ReleaseLog(release, audit).adopt(author);
            new WheelingLog(audit).recordIfChanged(catalog.loaded(), author);
            if (unpublished(catalog, latest(store.all().stream())).isEmpty()) {
                return List.of();
            }
            audit.locks().lock(WriteLocks.Shared.CATALOG);
            Map<Edition, Publication> believed = latest(store.all().stream());
            Set<Edition> mended = new HashSet<>(mendedByRelease(catalog, believed));
            if (!newRelease) {
                // Another build of the same release must not take a file back to a content that has already been
                // corrected.
                store.all().stream()
                        .filter(old -> mended.contains(old.version())
                                && catalog.content(old.version()).hash().equals(old.hash()))
                        .map(Publication::version)
                        .toList()
                        .forEach(mended::remove);
            }
            Set<Edition> used = store.used();
            Instant at = audit.now();
            List<Publication> added = unpublished(catalog, believed).stream()
                    .map(content -> new Publication(
                            content.edition(),
                            content.hash(),
                            believed.containsKey(content.edition()) && used.contains(content.edition()),
                            at,
                            mended.contains(content.edition()) ? release.asReason(author) : author))
                    .toList();
            List<Edition> changed = added.stream()
                    .filter(one -> one.correction() && !mended.contains(one.version()))
                    .map(Publication::version)
                    .toList();
            if (!asCorrection && !changed.isEmpty()) {
                throw Refusal.of(
                        ErrorCode.INVALID_CATALOG,
                        "請求に使われた版 {0} の内容が変わっています。ファイルを元に戻すか、訂正なら ryokin catalog publish --correction 理由 を実行してください。料金改定は新しい版にしてください。",
                        "The content of {0} has changed since bills used it. Put the file back, or if it mends a mistake, run 'ryokin catalog publish --correction REASON'. A revision of rates is a new version.",
                        changed);
            }
            added.forEach(one -> store.add(catalog.content(one.version()), one.correction(), one.at(), one.author()));
            added.stream()
                    .collect(Collectors.groupingBy(Publication::author, LinkedHashMap::new, Collectors.toList()))
                    .forEach((by, some) -> audit.record(PublicationCodec.write(
                            some, catalog.loaded().shipped().versions(), by)));
            return added;
        });
    }

    /** The hashes of the contents that came with some release of Ryokin, as far as this database has met them. */
    @Internal
    public Set<String> shippedHashes() {
        Set<String> hashes = new HashSet<>(PublicationCodec.SHIPPED_IN_FIRST_RELEASE);
        audit.about(PublicationCodec.SUBJECT)
                .forEach(entry -> hashes.addAll(audit.read(entry, PublicationCodec::readShipped)));
        return hashes;
    }

    /**
     * The publications that a question picks: with neither day, all of them.
     *
     * @param on keeps only the versions in force on this day
     * @param believedOn leaves out whatever was published after this day
     */
    public List<Publication> find(@Nullable LocalDate on, @Nullable LocalDate believedOn) {
        List<Publication> all = transactions.call(store::all);
        if (on == null && believedOn == null) {
            return all;
        }
        Collection<Publication> believed = latest(all.stream()
                        .filter(one -> believedOn == null
                                || !LocalDate.ofInstant(one.at(), Dates.JST).isAfter(believedOn)))
                .values();
        return on == null
                ? List.copyOf(believed)
                : List.copyOf(believed.stream()
                        .filter(one -> !one.version().effective().isAfter(on))
                        .collect(Collectors.toMap(
                                one -> one.version().kind() + " "
                                        + one.version().id(),
                                one -> one,
                                (a, b) -> a.version()
                                                .effective()
                                                .isAfter(b.version().effective())
                                        ? a
                                        : b,
                                TreeMap::new))
                        .values());
    }

    /** The bills that used a content, superseded ones too. */
    public Page<Bill> billsCiting(String hash, String after, int limit) {
        if (!hash.matches("[0-9a-f]{64}")) {
            throw Refusal.of(
                    ErrorCode.NOT_FOUND,
                    "{0} は料金表のハッシュ（16進64桁）ではありません。",
                    "{0} is not a content hash, which has 64 hex digits.",
                    Typed.quote(hash));
        }
        return transactions.call(
                () -> Page.of(limit, most -> store.billsCiting(hash, Page.number(after), most), Bill::number));
    }

    public static Tree document(Bill bill) {
        return Tree.of("number", bill.number())
                .and("contractId", bill.contractId())
                .and("billMonth", bill.month())
                .and("revision", bill.revision())
                .and("total", bill.amounts().total());
    }

    private static Map<Edition, Publication> latest(Stream<Publication> publications) {
        return publications.collect(
                Collectors.toMap(Publication::version, one -> one, (earlier, later) -> later, LinkedHashMap::new));
    }

    private static List<Tariffs.Content> unpublished(Tariffs.Snapshot catalog, Map<Edition, Publication> believed) {
        return catalog.contents().values().stream()
                .filter(content -> {
                    Publication old = believed.get(content.edition());
                    return old == null || !old.hash().equals(content.hash());
                })
                .sorted(Comparator.comparing(content -> content.edition().toString()))
                .toList();
    }

    /** The versions whose file came with Ryokin both when it was last published and now, so that any change is the release's. */
    private Set<Edition> mendedByRelease(Tariffs.Snapshot catalog, Map<Edition, Publication> believed) {
        Set<String> shipped = shippedHashes();
        return believed.values().stream()
                .filter(old -> shipped.contains(old.hash()))
                .map(Publication::version)
                .filter(catalog.loaded().shipped().versions()::contains)
                .collect(Collectors.toSet());
    }
}
