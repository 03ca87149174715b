package org.ryokin.application.billing;

import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;

/** The port to the list of work: where each contract's bill months stand. */
public interface MonthStore {

    /** The states from a month on; for a contract with a month that needs correcting, all of them. */
    List<MonthState> states(Collection<String> contracts, YearMonth from);

    /** Stores these states. One with neither a bill nor anything pending is removed. */
    void save(List<MonthState> states);

    /** Months that are set aside or held, after a contract and month, in that order. */
    List<MonthState> pending(String afterContract, YearMonth afterMonth, @Nullable YearMonth month, int limit);

    /** What is set aside or held, by cause and month. Each count stops at {@code most}. */
    @Internal
    default List<PendingCause> pendingCauses(int most) {
        return List.of();
    }

    /** The bills of a month that wait for one cause, after a contract. */
    @Internal
    default List<MonthState> pendingFor(ErrorCode cause, YearMonth month, String afterContract, int limit) {
        return List.of();
    }

    /** The months that have stored grounds. */
    List<YearMonth> groundsMonths();

    /** A month's grounds that have not been judged under this fingerprint of catalog and prices. */
    List<Grounds> unjudgedGrounds(YearMonth month, String fingerprint, String afterHash, int limit);

    void judgeGrounds(Collection<String> hashes, String fingerprint, boolean outdated);

    /** Marks as stale every month that was last checked against outdated grounds. */
    void markOutdated();

    /** The grounds of the months that {@link #markOutdated} would mark. */
    @Internal
    default List<String> unmarkedOutdatedGrounds() {
        return List.of();
    }

    /** Nothing, where storage keeps no holds. */
    @Internal
    default Optional<HoldStore> holds() {
        return Optional.empty();
    }
}
