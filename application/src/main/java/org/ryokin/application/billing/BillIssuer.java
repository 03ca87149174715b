package org.ryokin.application.billing;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.audit.Author;
import org.ryokin.application.release.Release;
import org.ryokin.application.storage.WriteLocks;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.billing.DuePolicy;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.rating.Basis;
import org.ryokin.domain.receivables.Posting;
import org.ryokin.domain.tariff.GeneralTerms;

/** Carries decisions out: numbers and stores the bills, has them invoiced, updates the list of work, and writes the audit log. */
final class BillIssuer {
    private final BillStore bills;
    private final MonthStore months;
    private final BillWatcher watcher;
    private final BillInvoicer invoicer;
    private final Audit audit;
    private final Release release;
    private final Function<YearMonth, String> fingerprints;
    private final SharedForms forms = new SharedForms();

    BillIssuer(BillingPorts ports, Function<YearMonth, String> fingerprints) {
        this.bills = ports.bills();
        this.months = ports.months();
        this.watcher = ports.watcher();
        this.invoicer = ports.invoicer();
        this.audit = ports.audit();
        this.release = ports.release();
        this.fingerprints = fingerprints;
    }

    List<IssuedBill> carryOut(List<MonthDecision> decisions, @Nullable Long run, Author author) {
        if (decisions.isEmpty()) {
            return List.of();
        }
        Set<Tariffs.Content> tariffs = Collections.newSetFromMap(new IdentityHashMap<>());
        Map<String, Grounds> grounds = new HashMap<>();
        Map<String, String> texts = new HashMap<>();
        for (MonthDecision decision : decisions) {
            MonthDecision.Priced priced = decision.problem() == null ? decision.priced() : null;
            if (priced != null
                    && grounds.put(
                                    priced.resolved().grounds().hash(),
                                    priced.resolved().grounds())
                            == null) {
                tariffs.addAll(priced.resolved().tariffs());
                texts.putAll(priced.resolved().spotPrices());
            }
        }
        // Writing out the workings is the costliest step, so it is done before other runs are held up.
        SharedForms.Batch batch = forms.batch(texts);
        List<Optional<IssuedBill.Inputs>> inputs = decisions.stream()
                .map(decision -> Optional.ofNullable(decision.issues() ? decision.priced() : null)
                        .map(batch::inputs))
                .toList();

        Map<String, Contract> billed = new LinkedHashMap<>();
        decisions.stream()
                .filter(MonthDecision::issues)
                .forEach(decision -> billed.put(
                        decision.before().contractId(), decision.contract().contract()));
        BillInvoicer.Prepared invoices = invoicer.prepare(billed.values(), author);
        audit.locks().lock(WriteLocks.Shared.BILL_NUMBERS);
        Instant now = audit.clock().latestInstant();
        long number = bills.lastNumber();
        List<IssuedBill> issued = new ArrayList<>();
        List<Posting.Billed> postings = new ArrayList<>();
        List<MonthState> states = new ArrayList<>();
        List<AuditDraft> entries = new ArrayList<>();
        for (int i = 0; i < decisions.size(); i++) {
            MonthDecision decision = decisions.get(i);
            Author by = decision.author(author, release);
            IssuedBill bill = null;
            if (decision.issues()) {
                bill = new IssuedBill(
                        bill(decision, ++number, now),
                        decision.contract().revision(),
                        run,
                        inputs.get(i).orElse(null),
                        decision.release());
                issued.add(bill);
                postings.add(new Posting.Billed(bill.bill(), rules(decision)));
                entries.addAll(BillEvents.of(bill, by));
            }
            MonthState after = after(decision, bill, now);
            BillEvents.ofPending(decision.before(), after, by).ifPresent(entries::add);
            if (!after.equals(decision.before())) {
                states.add(after);
            }
        }
        bills.keep(tariffs, grounds.values(), fingerprints, texts);
        bills.add(issued);
        months.save(states);
        entries.addAll(tellLedgers(issued, now, author));
        audit.recordAll(entries, entry -> entry);
        invoices.invoice(postings, now);
        return issued;
    }

    /** Interest that follows from a release's correction has the release as its reason too. */
    private List<AuditDraft> tellLedgers(List<IssuedBill> issued, Instant now, Author author) {
        Set<String> corrected = issued.stream()
                .filter(one -> one.correctedByRelease() != null)
                .map(one -> one.bill().contractId())
                .collect(Collectors.toSet());
        List<AuditDraft> entries = new ArrayList<>();
        issued.stream()
                .map(IssuedBill::bill)
                .collect(Collectors.groupingBy(
                        bill -> corrected.contains(bill.contractId()) ? release.asReason(author) : author,
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((by, some) ->
                        watcher.issued(some, now, by).forEach(event -> entries.add(audit.draft(by, event))));
        return entries;
    }

    private static Posting.@Nullable Rules rules(MonthDecision decision) {
        MonthDecision.Priced priced = decision.priced();
        if (priced == null) {
            return null;
        }
        GeneralTerms terms = priced.resolved().period().generalTerms();
        return new Posting.Rules(
                terms.edition(),
                terms.payment(),
                terms.tax().value(),
                priced.resolved().period().untaxed());
    }

    private static MonthState after(MonthDecision decision, @Nullable IssuedBill issued, Instant now) {
        MonthState before = decision.before();
        MonthDecision.Priced priced = decision.problem() == null ? decision.priced() : null;
        MonthState.Live live = before.live();
        if (issued != null) {
            Bill bill = issued.bill();
            live = new MonthState.Live(
                    bill.number(),
                    bill.revision(),
                    decision.total(),
                    bill.supplied(),
                    priced == null ? "" : priced.digest(),
                    null);
        }
        if (live != null && priced != null) {
            live = live.foundRight(
                    priced.digest(), priced.resolved().period().meteredDays().from());
        }
        String grounds = priced == null ? null : priced.resolved().grounds().hash();
        // A month that was cancelled because it is not over stays on the list of work, to be billed when it is.
        boolean waits = live != null
                && live.supplied() == null
                && DuePolicy.isStillGoing(
                        decision.contract().contract(), before.month(), LocalDate.ofInstant(now, Dates.JST));
        return new MonthState(before.contractId(), before.month(), live, grounds, waits, decision.pending(now));
    }

    private static Bill bill(MonthDecision decision, long number, Instant now) {
        Contract contract = decision.contract().contract();
        MonthState.Live old = decision.before().live();
        MonthDecision.Priced priced = decision.priced();
        Basis basis = priced == null ? null : priced.calculation().basis();
        return new Bill(
                number,
                contract.id(),
                contract.customerName(),
                contract.supplyPoint(),
                decision.before().month(),
                old == null ? 1 : old.revision() + 1,
                old == null ? null : old.number(),
                basis == null ? null : basis.period().days(),
                basis == null ? null : basis.supplied(),
                priced == null ? Bill.Amounts.NOTHING : Bill.Amounts.of(priced.calculation()),
                decision.difference(),
                now,
                priced == null ? null : priced.due().day(),
                priced == null ? null : priced.due().rule());
    }
}
