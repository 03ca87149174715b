package org.ryokin.application.billing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.billing.DuePolicy;
import org.ryokin.domain.billing.NextBillPolicy;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Change;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.MeterRecord;
import org.ryokin.domain.rating.Calculation;

/** Works out a contract's next bill, and writes nothing. */
@Internal
public final class BillPreviews {
    private final BillingPorts ports;

    /**
     * A bill that has not been issued.
     *
     * @param asIfEnding the day on which supply is taken to end, where the contract does not say so
     * @param liveBill the month's bill that stands, if it has one
     * @param difference what this would add to the month
     * @param held why it would not be issued, if it would be held
     * @param otherMonths the contract's other months that are unbilled or to be corrected
     * @param cancelsLiveBill whether the month is not over after all, so that billing now only cancels its bill
     */
    public record Preview(
            String contractId,
            YearMonth month,
            @Nullable LocalDate asIfEnding,
            Calculation calculation,
            @Nullable Long liveBill,
            long difference,
            @Nullable Problem held,
            List<YearMonth> otherMonths,
            boolean cancelsLiveBill) {

        /** What a clerk should know before the lines. */
        public List<Text> notes() {
            return Stream.of(
                            Text.of(
                                    "契約 {0} の{1}分の試算です。発行していません。",
                                    "A preview of contract {0} for {1}. Nothing was issued.", contractId, month),
                            asIfEnding == null
                                    ? null
                                    : Text.of(
                                            "{0} に供給が終わるものとして計算しています。",
                                            "It is worked out as if supply ended on {0}.", asIfEnding),
                            liveBill == null
                                    ? null
                                    : Text.of(
                                            "この月には請求 {0} があり、差額は {1} です。",
                                            "The month has bill {0}, and the difference is {1}.",
                                            String.valueOf(liveBill),
                                            Figures.yen(Money.of(difference))),
                            cancelsLiveBill
                                    ? new Text(
                                            "この月はまだ終わっていないため、今請求するとその請求を取り消し、終わってから請求し直します。",
                                            "The month is not over, so billing now cancels that bill. It is billed again once it is.")
                                    : null,
                            otherMonths.isEmpty()
                                    ? null
                                    : Text.of(
                                            "ほかに {0}分が未請求か訂正待ちです。",
                                            "These months are also to be billed or corrected: {0}.", otherMonths),
                            held == null ? null : held.message())
                    .filter(Objects::nonNull)
                    .toList();
        }
    }

    BillPreviews(BillingPorts ports) {
        this.ports = ports;
    }

    /**
     * No reading is guessed: a period that is still going is billed as if supply ended where its readings do.
     *
     * @param month null for the first that is unbilled or to be corrected; or, with {@code end}, for the last bill
     * @param end a move-out to try, as the first day not supplied
     */
    public Preview of(String id, @Nullable YearMonth month, @Nullable LocalDate end) {
        Tariffs.Snapshot tariffs = new Publisher(ports).reloadTariffs();
        return ports.transactions().call(() -> {
            StoredContract stored = Contracts.only(id, ports.contracts().find(List.of(id)));
            List<MonthState> states = ContractBilling.states(ports, id);
            Contract asked = endingOn(end, stored.contract(), tariffs);
            LocalDate today = ports.audit().today();
            List<YearMonth> open = openMonths(
                    new StoredContract(asked, stored.revision()),
                    states,
                    tariffs,
                    end == null || end.isBefore(today) ? today : end);
            YearMonth billMonth = month != null
                    ? month
                    : open.stream()
                            .filter(one -> asked.suppliedIn(one).isPresent())
                            .reduce((first, later) -> end == null ? first : later)
                            .orElseThrow(() -> nothingNext(id, open));
            Days days = asked.suppliedIn(billMonth)
                    .orElseThrow(() -> Refusal.of(
                            ErrorCode.NOTHING_TO_BILL,
                            "契約 {0} の{1}分は、供給がないか firstBillMonth より前のため、請求しません。",
                            "Contract {0} is not billed for {1}, which has no supply or comes before its firstBillMonth.",
                            Typed.quote(id),
                            billMonth));
            LocalDate soFar = end == null && days.to().isAfter(today) ? endOfReadings(asked, days) : null;

            BillingPass pass = new BillingPass(
                    ports,
                    tariffs,
                    ports.prices().inForce(),
                    Collections.max(List.of(today, days.to())),
                    days.to().isAfter(today) || end != null ? billMonth : null);
            MonthDecision decision = pass
                    .withTenureOf(asked)
                    .reassess(new StoredContract(endingOn(soFar, asked, tariffs), stored.revision()), billMonth, states)
                    .stream()
                    .filter(one -> one.before().month().equals(billMonth))
                    .findFirst()
                    .orElseThrow();
            MonthDecision.Priced priced = decision.priced();
            if (priced == null || decision.outcome() == Outcome.SET_ASIDE) {
                throw requireNonNull(decision.problem()).refusal();
            }
            MonthState.Live live = decision.before().live();
            return new Preview(
                    id,
                    billMonth,
                    end != null ? end : soFar,
                    priced.calculation(),
                    live == null ? null : live.number(),
                    decision.difference(),
                    new ContractBilling(ports)
                            .hold(id)
                            .map(BillingHold::problem)
                            .orElse(decision.problem()),
                    open.stream()
                            .filter(other -> !other.equals(billMonth)
                                    && asked.suppliedIn(other)
                                            .filter(its -> its.from().isAfter(today))
                                            .isEmpty())
                            .toList(),
                    decision.before().billed() == DuePolicy.Billed.LIVE
                            && DuePolicy.isStillGoing(asked, billMonth, today));
        });
    }

    /**
     * What billing would now do to a month that has been billed.
     *
     * @param total the right total, which is 0 if the bill is cancelled; null if it cannot be worked out
     * @param problem why the correction would wait
     */
    public record Correction(
            YearMonth month,
            long billed,
            @Nullable Long total,
            @Nullable Problem problem) {
        public long difference() {
            return total == null ? 0 : total - billed;
        }
    }

    /** Every billed month of a contract that is to be corrected or cancelled, in order. */
    public List<Correction> corrections(String id) {
        Tariffs.Snapshot tariffs = new Publisher(ports).reloadTariffs();
        return ports.transactions().call(() -> {
            StoredContract stored = Contracts.only(id, ports.contracts().find(List.of(id)));
            List<MonthState> states = ContractBilling.states(ports, id);
            YearMonth last = ContractBilling.lastBilled(states);
            return last == null
                    ? List.of()
                    : new BillingPass(ports, tariffs)
                            .reassess(stored, last, states).stream()
                                    .filter(one ->
                                            one.before().live() != null && (one.issues() || one.problem() != null))
                                    .map(one -> new Correction(
                                            one.before().month(),
                                            requireNonNull(one.before().live()).total(),
                                            one.issues() || one.outcome() == Outcome.HELD
                                                    ? Long.valueOf(one.total())
                                                    : null,
                                            one.problem()))
                                    .sorted(Comparator.comparing(Correction::month))
                                    .toList();
        });
    }

    /** The months that are pending, are to be corrected or have ended by a day with no bill; and the next to be billed. */
    private List<YearMonth> openMonths(
            StoredContract stored, List<MonthState> states, Tariffs.Snapshot tariffs, LocalDate by) {
        Set<YearMonth> open = new TreeSet<>();
        states.stream().filter(state -> state.pending() != null).forEach(state -> open.add(state.month()));
        YearMonth last = ContractBilling.lastBilled(states);
        if (last != null) {
            new BillingPass(ports, tariffs)
                    .reassess(stored, last, states).stream()
                            .filter(decision -> decision.issues() || decision.problem() != null)
                            .forEach(decision -> open.add(decision.before().month()));
        }
        NextBillPolicy.next(stored.contract(), last)
                .ifPresent(next -> Stream.iterate(
                                next,
                                month -> month.equals(next) || DuePolicy.hasEnded(stored.contract(), month, by),
                                month -> month.plusMonths(1))
                        .forEach(open::add));
        return List.copyOf(open);
    }

    private static Refusal nothingNext(String id, List<YearMonth> toCancel) {
        return toCancel.isEmpty()
                ? Refusal.of(
                        ErrorCode.NOTHING_TO_BILL,
                        "契約 {0} に未請求の供給はありません。請求済みの月を見るには料金月を指定してください。",
                        "Contract {0} has no supply that is unbilled. To see a month that has been billed, name it.",
                        Typed.quote(id))
                : Refusal.of(
                        ErrorCode.NOTHING_TO_BILL,
                        "契約 {0} に未請求の供給はありません。{1}分は供給がなくなったため、次の請求で取り消されます。",
                        "Contract {0} has no supply that is unbilled. Billing it will cancel {1}, which no longer has any.",
                        Typed.quote(id),
                        toCancel);
    }

    /** The day after the last whole day of readings. Nothing if there is no such day, or the readings reach the end. */
    private @Nullable LocalDate endOfReadings(Contract contract, Days days) {
        HalfHours values = new MeterRecord(
                        days,
                        ports.readings()
                                .blocks(Map.of(contract.supplyPoint(), days))
                                .getOrDefault(contract.supplyPoint(), List.of()))
                .values();
        return days.from()
                .datesUntil(days.to())
                .filter(day -> values.gaps(new Days(day, day.plusDays(1))).isEmpty())
                .max(Comparator.naturalOrder())
                .map(day -> day.plusDays(1))
                .filter(days.to()::isAfter)
                .orElse(null);
    }

    private static Contract endingOn(@Nullable LocalDate end, Contract contract, Tariffs.Snapshot tariffs) {
        return end == null || end.equals(contract.supply().end())
                ? contract
                : new Change.End(end, false).applyTo(contract, tariffs.catalog());
    }
}
