package org.ryokin.csv.contract;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
    public static final List<String> HEADER =
            ContractColumns.OWN.stream().map(Column::name).toList();

    /** The header for contracts that are written with their account and site. */
    @Internal
    public static final List<String> PLACED_HEADER = Stream.concat(
                    HEADER.stream(), Stream.of(ContractColumns.ACCOUNT.name(), ContractColumns.SITE.name()))
            .toList();

    /** Writes a contract under {@link #PLACED_HEADER}. */
    @Internal
    public void accept(Contract contract, Placement placement) {
        TableWriter placed = cells -> table.row(Stream.concat(
                        Arrays.stream(cells),
                        Stream.of(new TableWriter.Id(placement.accountId()), placement.siteAddress()))
                .toArray());
        new ContractsExport(placed, day).accept(contract);
    }

    @Override
    public void accept(Contract contract) {
        if (day == null) {
            contract.stages().forEach(stage -> write(contract, stage));
        } else {
            write(contract, contract.stageOn(day));
        }
    }

    private void write(Contract contract, Stage stage) {
        Terms terms = stage.terms();
        table.row(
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
