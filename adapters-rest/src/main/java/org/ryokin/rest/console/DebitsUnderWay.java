package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.util.List;
import java.util.function.Predicate;
import org.ryokin.application.Platform;
import org.ryokin.application.debit.Debit;
import org.ryokin.domain.account.WayToPay;

/** What a clerk needs to know of debits that have no result yet. */
final class DebitsUnderWay {
    private DebitsUnderWay() {}

    /** Warns of each debit that some work affects and that the bank will take even so, because its file is fixed. */
    static void warn(PageBuilder page, List<String> contracts, Predicate<Debit> affected) {
        page.platform.debits().history().underWay(contracts).values().stream()
                .flatMap(List::stream)
                .filter(debit -> debit.fetched() && !debit.withdrawn() && affected.test(debit))
                .forEach(debit -> page.notice(
                        "warning",
                        message("money.still-debited", debit.contractId(), debit.day(), PageBuilder.yen(debit.yen()))));
    }

    /** Whether a debit will be dropped when its file is finalised, because its mandate no longer serves. */
    static boolean willBeDropped(Platform platform, Debit debit) {
        String contract = debit.contractId();
        return !debit.fetched()
                && (platform.mandates()
                                .find(contract)
                                .filter(debit.item().mandate()::equals)
                                .isEmpty()
                        || platform.mandates().isVoid(contract)
                        || Customer.ofContract(platform, contract).account().paysBy(true) != WayToPay.DEBIT);
    }
}
