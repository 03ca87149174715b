package org.ryokin.application.invoice;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.billing.GroundsCodec;
import org.ryokin.application.billing.IssuedBill;
import org.ryokin.application.billing.RatingInputs;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.invoice.Invoice.Reason;
import org.ryokin.domain.invoice.InvoicePolicy;

/** Tells why bills were corrected, by comparing what the old and the new one rest on. */
final class CorrectionReasons {
    private final InvoicePorts ports;
    private final Map<Long, IssuedBill> bills = new HashMap<>();
    private final Map<String, RatingInputs> grounds = new HashMap<>();

    CorrectionReasons(InvoicePorts ports, Collection<Bill> corrections) {
        this.ports = ports;
        List<Long> numbers = corrections.stream()
                .filter(bill -> bill.supersedes() != null)
                .flatMap(bill -> Stream.of(bill.number(), bill.supersedes()))
                .toList();
        if (!numbers.isEmpty()) {
            ports.bills()
                    .findAll(numbers)
                    .forEach(issued -> bills.put(issued.bill().number(), issued));
        }
    }

    /** One of the corrections, or a bill that one supersedes. */
    Bill bill(@Nullable Long number) {
        return requireNonNull(bills.get(number)).bill();
    }

    /** Why {@code last} stands in place of the bill that {@code first} superseded. */
    Set<Reason> of(Bill first, Bill last, Contract contract) {
        IssuedBill old = requireNonNull(bills.get(first.supersedes()));
        IssuedBill now = requireNonNull(bills.get(last.number()));
        IssuedBill.Inputs before = old.inputs();
        IssuedBill.Inputs after = now.inputs();
        if (after == null) {
            return EnumSet.of(
                    InvoicePolicy.isAwaited(contract, last.month()) ? Reason.MOVE_OUT_CALLED_OFF : Reason.NO_SUPPLY);
        }
        if (before == null) {
            return EnumSet.of(Reason.BILLED_AGAIN);
        }
        RatingInputs was = grounds(before);
        RatingInputs is = grounds(after);
        Set<Reason> reasons = EnumSet.noneOf(Reason.class);
        // Other days or terms bring other readings and prices with them, which are then no reasons of their own.
        if (!was.billed().equals(is.billed()) || !old.bill().supplyPoint().equals(last.supplyPoint())) {
            reasons.add(Reason.CONTRACT);
        } else if (now.correctedByRelease() == null
                && !(was.prices().equals(is.prices())
                        && was.tariffs().equals(is.tariffs())
                        && was.spotPrices().equals(is.spotPrices()))) {
            reasons.add(Reason.PRICES);
        }
        if (Objects.equals(old.bill().supplied(), last.supplied())
                && !before.blocks().equals(after.blocks())) {
            reasons.add(Reason.READINGS);
        }
        if (now.correctedByRelease() != null || reasons.isEmpty()) {
            reasons.add(Reason.RECALCULATED);
        }
        return reasons;
    }

    private RatingInputs grounds(IssuedBill.Inputs inputs) {
        return grounds.computeIfAbsent(
                inputs.grounds(), hash -> GroundsCodec.read(ports.bills().grounds(hash), ports.json()));
    }
}
