package org.ryokin.csv.contract;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.contract.TermsNotation;
import org.ryokin.csv.output.TableWriter;
import org.ryokin.csv.table.Column;
import org.ryokin.domain.account.Placement;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.supply.Equipment;

/**
 * Writes contracts in our own layout.
 *
 * @param day writes one row for each contract, with its terms on this day; if null, one row for each stage of its terms
 */
public record ContractsExport(TableWriter table, @Nullable LocalDate day) implements Consumer<Contract> {
    public static final List<String> HEADER = header(List.of());

    /** The header for contracts that are written with their account and site. */
    @Internal
    public static final List<String> PLACED_HEADER = header(List.of(ContractColumns.ACCOUNT, ContractColumns.SITE));

    /** Writes a contract under {@link #PLACED_HEADER}. */
    @Internal
    public void accept(Contract contract, Placement placement) {
        write(contract, Arrays.asList(new TableWriter.Id(placement.accountId()), placement.siteAddress()));
    }

    @Override
    public void accept(Contract contract) {
        write(contract, List.of());
    }

    private static List<String> header(List<Column> placement) {
        return Stream.of(ContractColumns.OWN, placement, ContractColumns.BUSINESS)
                .flatMap(List::stream)
                .map(Column::name)
                .toList();
    }

    private void write(Contract contract, List<@Nullable Object> placement) {
        for (Stage stage : day == null ? contract.stages() : List.of(contract.stageOn(day))) {
            table.row(Stream.of(own(contract, stage), placement, business(contract, stage.terms()))
                    .flatMap(List::stream)
                    .toArray());
        }
    }

    private static List<@Nullable Object> business(Contract contract, Terms terms) {
        String code = contract.scheduleCode();
        return Arrays.asList(
                TermsNotation.text(terms.special().ratesInYen()),
                TermsNotation.text(terms.standby()),
                contract.readOnFirst() ? true : null,
                TermsNotation.text(contract.earlierDemand()),
                code == null ? null : new TableWriter.Id(code),
                Objects.toString(contract.dueRule(), ""));
    }

    private static List<@Nullable Object> own(Contract contract, Stage stage) {
        Terms terms = stage.terms();
        return Arrays.asList(
                new TableWriter.Id(contract.id()),
                contract.customerName(),
                contract.supplyPoint(),
                terms.plan(),
                terms.capacity(),
                contract.start(),
                contract.schedule().day(),
                terms.equipment().stream().map(Equipment::toString).collect(joining(";")),
                contract.supply().end(),
                contract.supply().includeEndDay() ? true : null,
                stage.from().equals(contract.start()) ? null : stage.from(),
                contract.firstBillMonth(),
                ContractCells.text(contract.schedule().laterDays()),
                ContractCells.text(contract.schedule().dates()),
                ContractCells.text(contract.reliefs()),
                String.join(";", terms.options()),
                stage.awaiting().stream().map(Equipment::toString).collect(joining(";")),
                ContractCells.text(stage.facts()),
                terms.powerFactor());
    }
}
