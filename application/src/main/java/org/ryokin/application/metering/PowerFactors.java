package org.ryokin.application.metering;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.ContractStore;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.document.Tree;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.metering.PowerFactor;
import org.ryokin.domain.supply.SupplyPoint;

/** Records and shows the power factors of high-voltage contracts, one for each bill month. */
@Internal
public final class PowerFactors {
    private final ReadingStore readings;
    private final ContractStore contracts;
    private final Tariffs tariffs;
    private final Transactions transactions;
    private final Audit audit;

    /** A bill month's power factor, for a contract that is named by its id, its supply point or both. */
    public record Entry(
            @Nullable String contractId, @Nullable SupplyPoint supplyPoint, YearMonth month, PowerFactor.Value value) {}

    /** Power factors on their way in. */
    public interface Source {
        /** What the audit log calls it, such as a file's name. */
        String name();

        /** Gives each entry to the sink, and each fault to the report. The sink refuses an entry that cannot be stored. */
        void read(Consumer<Entry> sink, ImportReport report);
    }

    /** A bill month, and the measurement that stands for it. */
    public record OfMonth(YearMonth month, PowerFactor measured) {
        public Tree document() {
            return Tree.of("billMonth", month)
                    .and("powerFactor", measured.value().percent())
                    .and("activeKwh", measured.value().activeKwh())
                    .and("reactiveKvarh", measured.value().reactiveKvarh())
                    .and("firstDay", measured.days().from())
                    .and("lastDay", measured.days().last())
                    .and("id", measured.id());
        }
    }

    public PowerFactors(
            ReadingStore readings, ContractStore contracts, Tariffs tariffs, Transactions transactions, Audit audit) {
        this.readings = readings;
        this.contracts = contracts;
        this.tariffs = tariffs;
        this.transactions = transactions;
        this.audit = audit;
    }

    /** Stores what is new or different, in one transaction. The next run corrects the bills that rest on the old values. */
    public ImportReport record(Source source, ImportMode mode, Author author) {
        ImportReport report = new ImportReport(
                mode, ImportReport.Count.POWER_FACTORS_STORED, ImportReport.Count.POWER_FACTORS_UNCHANGED);
        PlanVoltages voltages = new PlanVoltages(tariffs.current().catalog());
        return transactions.call(() -> {
            PowerFactorWriter writer = new PowerFactorWriter(readings, audit, report);
            source.read(entry -> writer.add(placed(entry, voltages)), report);
            if (report.isApplied()) {
                readings.lockForDelivery();
            }
            writer.store(source.name(), author);
            return report;
        });
    }

    /** Stores one, or refuses it. {@code from} says in the audit log how it came. */
    public ImportReport record(
            String contractId, YearMonth month, PowerFactor.Value value, String from, Author author) {
        return record(
                new Source() {
                    @Override
                    public String name() {
                        return from;
                    }

                    @Override
                    public void read(Consumer<Entry> sink, ImportReport report) {
                        sink.accept(new Entry(contractId, null, month, value));
                    }
                },
                ImportMode.ALL_OR_NOTHING,
                author);
    }

    /** Whether a contract is billed on measured power factors. */
    public boolean areMeasuredFor(Contract contract) {
        return new PlanVoltages(tariffs.current().catalog()).isHigh(contract);
    }

    /** What stands for each of a contract's bill months, in order. */
    public List<OfMonth> of(String contractId) {
        return transactions.call(() -> {
            Contract contract = contract(contractId);
            HeldPowerFactors held = new HeldPowerFactors(
                    readings, Stream.of(contract), tariffs.current().catalog());
            return held.all(contract).stream()
                    .map(measured -> YearMonth.from(measured.days().last()))
                    .flatMap(month -> IntStream.rangeClosed(-2, 2).mapToObj(month::plusMonths))
                    .distinct()
                    .sorted()
                    .filter(month -> isDated(contract, month))
                    .flatMap(
                            month -> held
                                    .in(contract.periodOf(month), contract)
                                    .map(measured -> new OfMonth(month, measured))
                                    .stream())
                    .toList();
        });
    }

    private PowerFactorWriter.Given placed(Entry entry, PlanVoltages voltages) {
        YearMonth month = entry.month;
        Contract contract = entry.contractId != null
                ? contract(entry.contractId)
                : supplying(requireNonNull(entry.supplyPoint), month);
        if (entry.supplyPoint != null && !entry.supplyPoint.equals(contract.supplyPoint())) {
            throw Refusal.of(
                    ErrorCode.INVALID_VALUE,
                    "この供給地点は契約 {0} のものではありません。どちらかを直してください。",
                    "The supply point is not that of contract {0}. Mend one or the other.",
                    Typed.quote(contract.id()));
        }
        if (!voltages.isHigh(contract)) {
            throw Refusal.of(
                    ErrorCode.INVALID_TERMS,
                    "契約 {0} は低圧で、毎月の力率は使いません。低圧の力率は契約内容（powerFactor）で指定してください。",
                    "Contract {0} is at low voltage, where no monthly power factor is used. Its power factor is one of its terms (powerFactor).",
                    Typed.quote(contract.id()));
        }
        Days period = contract.periodOf(month).days();
        Days supplied = contract.supply()
                .within(period)
                .filter(days -> !days.from().isAfter(audit.today()))
                .orElseThrow(() -> Refusal.of(
                        ErrorCode.INVALID_PERIOD,
                        "契約 {0} の{1}分（{2}）は、供給がないか、まだ始まっていません。料金月を確認してください。",
                        "Contract {0} has no supply in {1} ({2}), or those days have not come. Check the bill month.",
                        Typed.quote(contract.id()),
                        month,
                        period.text()));
        return new PowerFactorWriter.Given(
                new PowerFactor(0, contract.supplyPoint(), supplied, Block.UNNUMBERED, entry.value),
                period,
                contract.id(),
                month);
    }

    private Contract contract(String id) {
        return Contracts.only(id, contracts.find(List.of(id))).contract();
    }

    private Contract supplying(SupplyPoint point, YearMonth month) {
        List<Contract> found = contracts.onSupplyPoints(List.of(point)).stream()
                .map(StoredContract::contract)
                .filter(contract -> isDated(contract, month)
                        && contract.supply()
                                .within(contract.periodOf(month).days())
                                .isPresent())
                .toList();
        if (found.isEmpty()) {
            throw Refusal.of(
                    ErrorCode.NOT_FOUND,
                    "この供給地点に{0}分の契約はありません。先に契約と検針日を登録してください。",
                    "No contract has this supply point in {0}. Record the contract and its reading dates first.",
                    month);
        }
        if (found.size() > 1) {
            throw Refusal.of(
                    ErrorCode.INVALID_VALUE,
                    "この供給地点には{0}分の契約が複数あります（{1}）。contract_id で指定してください。",
                    "More than one contract has this supply point in {0}: {1}. Give the contract_id.",
                    month,
                    found.stream().map(Contract::id).map(Typed::quote).toList());
        }
        return found.get(0);
    }

    private static boolean isDated(Contract contract, YearMonth month) {
        return contract.readingDateFor(month).isPresent()
                && contract.readingDateFor(month.minusMonths(1)).isPresent();
    }
}
