package org.ryokin.csv.receivables;

import java.util.List;
import java.util.function.Consumer;
import org.ryokin.application.receivables.BadDebts;
import org.ryokin.csv.output.TableWriter;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.receivables.BadDebt;
import org.ryokin.domain.receivables.BadDebtChange;

/** Writes what was written off and recovered, with a row for each rate of tax. */
@Internal
public record WriteOffsExport(TableWriter table) implements Consumer<BadDebts.Listed> {
    public static final List<String> HEADER = List.of(
            "contract_id",
            "day",
            "event",
            "write_off",
            "written_off_on",
            "tax_class",
            "tax_percent",
            "amount",
            "tax",
            "account_id",
            "name");

    @Override
    public void accept(BadDebts.Listed one) {
        BadDebtChange change = one.change();
        BadDebt.Part part = change.part();
        Exact percent = part.treatment().percent();
        table.row(
                new TableWriter.Id(one.contractId()),
                change.day(),
                change.kind().code(),
                change.entry(),
                change.writtenOffOn(),
                part.treatment().taxClass().code(),
                percent == null ? null : percent.decimal().orElseThrow(),
                part.amount(),
                part.knownTax(),
                new TableWriter.Id(one.accountId()),
                one.name());
    }
}
