package org.ryokin.csv.receivables;

import java.util.List;
import java.util.function.Consumer;
import org.ryokin.application.receivables.Balances;
import org.ryokin.csv.output.TableWriter;
import org.ryokin.domain.common.Internal;

/** Writes each contract's balance. */
@Internal
public record BalancesExport(TableWriter table) implements Consumer<Balances.Balance> {
    public static final List<String> HEADER =
            List.of("contract_id", "balance", "overdue", "overdue_since", "unclaimed", "account_id", "name");

    @Override
    public void accept(Balances.Balance one) {
        table.row(
                new TableWriter.Id(one.contractId()),
                one.balance(),
                one.overdue(),
                one.overdueSince(),
                one.unclaimed(),
                new TableWriter.Id(one.accountId()),
                one.name());
    }
}
