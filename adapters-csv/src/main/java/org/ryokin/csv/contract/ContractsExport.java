package org.ryokin.csv.contract;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.ryokin.csv.table.TableWriter;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.contract.Stage;
import org.ryokin.domain.contract.Terms;
import org.ryokin.domain.supply.Equipment;

/** Writes contracts in our own layout, a row for each, with the terms that hold on a day. */
public final class ContractsExport implements Consumer<Contract> {
    public static final List<String> HEADER =
            Arrays.stream(ContractColumn.values()).map(ContractColumn::header).toList();

    private final TableWriter table;
    private final LocalDate day;

    public ContractsExport(TableWriter table, LocalDate day) {
        this.table = table;
        this.day = day;
    }

    @Override
    public void accept(Contract contract) {
        Stage stage = contract.stageOn(day);
        Terms terms = stage.terms();
        table.row(
                contract.id(),
                contract.customerName(),
                contract.supplyPoint(),
                terms.plan(),
                terms.capacity(),
                contract.start(),
                contract.schedule().dayIn(YearMonth.from(day)).orElse(null),
                terms.equipment().stream().map(Equipment::toString).collect(joining(";")),
                contract.supply().end(),
                contract.supply().includeEndDay() ? true : null,
                stage.from().equals(contract.start()) ? null : stage.from(),
                contract.firstBillMonth(),
                ContractCells.text(contract.schedule().dates()),
                ContractCells.text(contract.reliefs()),
                String.join(";", terms.options()),
                ContractCells.text(stage.facts()));
    }
}
