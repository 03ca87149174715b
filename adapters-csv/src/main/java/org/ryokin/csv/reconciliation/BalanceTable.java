package org.ryokin.csv.reconciliation;

import java.util.List;
import java.util.function.Consumer;
import org.ryokin.application.reconciliation.BalanceComparison;
import org.ryokin.csv.output.TableWriter;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;

/** Writes a comparison of balances: a row for each contract that either side has. */
@Internal
public record BalanceTable(TableWriter table, Language language) implements Consumer<BalanceComparison> {
    public static final List<String> HEADER =
            List.of("contract_id", "verdict", "difference", "their_balance", "our_balance", "remark");

    @Override
    public void accept(BalanceComparison one) {
        table.row(
                new TableWriter.Id(one.contractId()),
                one.verdict(),
                one.difference(),
                one.theirs(),
                one.ourBalance(),
                one.remark().in(language));
    }
}
