package org.ryokin.csv.contract;

import java.util.List;
import java.util.Objects;
import org.ryokin.application.contract.UnmetCondition;
import org.ryokin.csv.output.TableWriter;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.eligibility.Finding;

/** Writes the contracts that no longer meet a condition of their plan, a row for each condition. */
@Internal
public record UnmetConditionsExport(TableWriter table, Language language) {
    public static final List<String> HEADER =
            List.of("contract_id", "customer_name", "plan", "rule", "since", "clause", "message");

    public void write(UnmetCondition unmet) {
        Finding finding = unmet.finding();
        table.row(
                new TableWriter.Id(unmet.contract().id()),
                unmet.contract().customerName(),
                finding.plan(),
                finding.rule(),
                finding.day(),
                new TableWriter.Id(Objects.requireNonNullElse(unmet.clause(language), "")),
                finding.message().in(language));
    }
}
