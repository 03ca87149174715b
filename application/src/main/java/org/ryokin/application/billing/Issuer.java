package org.ryokin.application.billing;

import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Json;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.rating.Basis;

/** Carries decisions out: numbers and stores the bills, updates the list of work, and writes the audit log. */
final class Issuer {
    private final BillStore bills;
    private final MonthStore months;
    private final BillWatcher watcher;
    private final Audit audit;
    private final Json json;
    private final Function<YearMonth, String> fingerprints;

    Issuer(BillingPorts ports, Function<YearMonth, String> fingerprints) {
        this.bills = ports.bills();
        this.months = ports.months();
        this.watcher = ports.watcher();
        this.audit = ports.audit();
        this.json = ports.json();
        this.fingerprints = fingerprints;
    }

    List<IssuedBill> carryOut(List<Decision> decisions, @Nullable Long run, Author author) {
        if (decisions.isEmpty()) {
            return List.of();
        }
        Set<Tariffs.Content> tariffs = Collections.newSetFromMap(new IdentityHashMap<>());
        Map<String, Grounds> grounds = new HashMap<>();
        Map<String, String> texts = new HashMap<>();
        Forms forms = new Forms(json, texts);
        for (Decision decision : decisions) {
            Decision.Priced priced = decision.problem() == null ? decision.priced() : null;
            if (priced != null
                    && grounds.put(
                                    priced.resolved().grounds().hash(),
                                    priced.resolved().grounds())
                            == null) {
                tariffs.addAll(priced.resolved().tariffs());
                texts.putAll(priced.resolved().spotPrices());
            }
        }
        // The workings are written out before the lock is taken, since that is the costliest step.
        List<Optional<IssuedBill.Inputs>> inputs = decisions.stream()
                .map(decision -> Optional.ofNullable(decision.issues() ? decision.priced() : null)
                        .map(forms::inputs))
                .toList();

        List<IssuedBill> issued = new ArrayList<>();
        // Numbers are given while the audit log is locked, so they have no gaps and follow the order of commit.
        audit.record(author, now -> {
            List<Audit.Event> events = new ArrayList<>();
            List<MonthState> states = new ArrayList<>();
            long number = bills.lastNumber();
            for (int i = 0; i < decisions.size(); i++) {
                Decision decision = decisions.get(i);
                MonthState.Live live = decision.before().live();
                if (decision.issues()) {
                    IssuedBill bill = new IssuedBill(
                            bill(decision, ++number, now),
                            decision.contract().revision(),
                            run,
                            inputs.get(i).orElse(null));
                    issued.add(bill);
                    events.addAll(BillEvents.of(bill));
                    Decision.Priced priced = decision.priced();
                    live = new MonthState.Live(
                            number,
                            bill.bill().revision(),
                            decision.total(),
                            bill.bill().supplied(),
                            priced == null ? "" : priced.digest(),
                            null);
                }
                Decision.Priced checked = decision.priced();
                if (live != null && checked != null && decision.problem() == null) {
                    live = live.readingFrom(
                            checked.resolved().period().meteredDays().from());
                }
                MonthState after = after(decision, live, now);
                BillEvents.ofPending(decision.before(), after).ifPresent(events::add);
                if (!after.equals(decision.before())) {
                    states.add(after);
                }
            }
            bills.keep(tariffs, grounds.values(), fingerprints, texts);
            bills.add(issued);
            months.save(states);
            events.addAll(watcher.issued(issued.stream().map(IssuedBill::bill).toList(), now, author));
            return events;
        });
        return issued;
    }

    private static MonthState after(Decision decision, MonthState.@Nullable Live live, Instant now) {
        MonthState before = decision.before();
        Decision.Priced priced = decision.priced();
        String grounds = decision.problem() == null && priced != null
                ? priced.resolved().grounds().hash()
                : null;
        return new MonthState(before.contractId(), before.month(), live, grounds, false, decision.pending(now));
    }

    private static Bill bill(Decision decision, long number, Instant now) {
        Contract contract = decision.contract().contract();
        MonthState.Live old = decision.before().live();
        Decision.Priced priced = decision.priced();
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
                priced == null ? null : priced.dueDate());
    }
}
