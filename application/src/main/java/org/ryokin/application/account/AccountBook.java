package org.ryokin.application.account;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.contract.ContractFilter;
import org.ryokin.domain.common.Internal;

/** The port to searching and writing accounts. */
@Internal
public interface AccountBook {

    /** The ids after one, in order, of the accounts that some words find, or of all. */
    List<String> search(ContractFilter.@Nullable Words words, String after, int limit);

    /** An account's stored revisions, oldest first. */
    List<AccountRevision> history(String id);

    /** Every placement of some contracts, oldest first. */
    List<PlacementRevision> placementHistory(Collection<String> contracts);

    /** The account that has each of some {@linkplain SearchKeys#payerCode payer codes}. */
    Map<String, String> payers(Collection<String> payerKeys);

    /** Holds off other changes to some accounts, once their contracts are locked, until the transaction ends. */
    void lock(Collection<String> ids);

    /** Adds revisions, and gives the hash under which they are kept. Refuses an id or payer code that has just been taken. */
    String add(List<AccountRevision> revisions);

    /** Adds placements, and gives the hash under which they are kept. */
    String place(List<PlacementRevision> placements);

    /** The ids after one, in order, of the accounts that are not stored though another contract has been put in them. */
    List<String> unopened(String after, int limit);

    ErasureStore erasure();
}
