package org.ryokin.application.history;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.application.document.Node;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.pricing.Wheeling;
import org.ryokin.domain.supply.Area;

/**
 * Keeps the reference figures 託送料金相当額 in the audit log whenever billing finds them changed, so that a reprint shows
 * what the first print did. Until the first entry, the figures are the first that Ryokin shipped.
 */
@Internal
public final class WheelingLog {
    private static final String SUBJECT = "catalog:wheeling";
    private static final LocalDate FIRST_SHIPPED = LocalDate.of(2024, 4, 1);

    private final Audit audit;

    public WheelingLog(Audit audit) {
        this.audit = audit;
    }

    /** The figures as they stood after some of the log's entries. */
    public List<Wheeling> after(Predicate<AuditEntry> past, LoadedCatalog catalog) {
        return audit.about(SUBJECT).stream()
                .filter(past)
                .reduce((earlier, later) -> later)
                .map(entry -> audit.read(entry, detail -> StoredFields.list(detail, "wheeling", WheelingLog::read)))
                .orElseGet(() -> catalog.shipped().wheeling().stream()
                        .filter(figure -> figure.from().equals(FIRST_SHIPPED))
                        .toList());
    }

    void recordIfChanged(LoadedCatalog catalog, Author author) {
        if (!Set.copyOf(catalog.wheeling()).equals(Set.copyOf(after(entry -> true, catalog)))) {
            audit.record(AuditDraft.of(
                    author,
                    "catalog.wheeling-changed",
                    SUBJECT,
                    StoredObject.of(
                            "wheeling",
                            catalog.wheeling().stream().map(WheelingLog::write).toList())));
        }
    }

    private static StoredObject write(Wheeling figure) {
        return StoredObject.of("area", figure.area())
                .with("from", figure.from())
                .with("through", figure.through())
                .with("yenPerKwh", figure.yenPerKwh());
    }

    private static Wheeling read(Node node) {
        return new Wheeling(
                StoredFields.get(node, "area", Node.oneOf(Area.class)),
                StoredFields.get(node, "from", Node::day),
                StoredFields.find(node, "through", Node::day),
                StoredFields.get(node, "yenPerKwh", Node::decimal));
    }
}
