package org.ryokin.application.statement;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.billing.BillEvents;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.debit.MandateCodec;
import org.ryokin.application.history.WheelingLog;
import org.ryokin.application.tariff.LoadedCatalog;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.pricing.Wheeling;

/** What held when a bill was issued, read from the audit log's entries before the bill's own. */
final class DayOfIssue {
    private final Audit audit;
    private final Bill bill;
    private final List<AuditEntry> ofContract;
    private final Predicate<AuditEntry> before;

    DayOfIssue(Audit audit, Bill bill) {
        this.audit = audit;
        this.bill = bill;
        this.ofContract = audit.about("contract:" + bill.contractId());
        // Times cannot order the entries of a rehearsal, so they serve only where the bill's entry is missing.
        this.before = ofContract.stream()
                .filter(this::recordsTheBill)
                .findFirst()
                .<Predicate<AuditEntry>>map(own -> entry -> entry.sequence() < own.sequence())
                .orElse(entry -> !entry.at().isAfter(bill.issuedAt()));
    }

    Optional<InvoiceIssuer> issuer() {
        return last(audit.about("setting:" + Statements.ISSUER), entry -> true)
                .map(entry -> audit.read(entry, InvoiceIssuer::read));
    }

    boolean hadMandate() {
        String set = MandateCodec.ACTION + "set";
        String ended = MandateCodec.ACTION + "ended";
        return last(ofContract, entry -> List.of(set, ended).contains(entry.action()))
                .filter(entry -> entry.action().equals(set))
                .isPresent();
    }

    /** The figure for the first day supplied. */
    Optional<Wheeling> wheeling(LoadedCatalog catalog) {
        return Optional.ofNullable(bill.supplied())
                .map(Days::from)
                .flatMap(day ->
                        Wheeling.on(day, bill.supplyPoint().area(), new WheelingLog(audit).after(before, catalog)));
    }

    private Optional<AuditEntry> last(List<AuditEntry> entries, Predicate<AuditEntry> which) {
        return entries.stream().filter(before.and(which)).reduce((earlier, later) -> later);
    }

    private boolean recordsTheBill(AuditEntry entry) {
        return BillEvents.RECORDING.contains(entry.action())
                && audit.read(entry, detail -> {
                    detail.ignore(detail.keys());
                    return StoredFields.get(detail, "bill", StoredFields::whole) == bill.number();
                });
    }
}
