package org.ryokin.application.proof;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.ryokin.application.contract.ContractCodec;
import org.ryokin.application.debit.MandateCodec;
import org.ryokin.domain.common.Internal;

/** The port to what a verification needs and no other work does: rows exactly as they are stored, and what rows there are. */
@Internal
public interface RowInventory {
    /** A contract revision, and the hash that was stored beside it. */
    record HashedRevision(ContractCodec.Row row, String hash) {}

    /** The contract revisions that were stored under each of some batch hashes. */
    Map<String, List<HashedRevision>> revisions(Collection<String> batchHashes);

    long countRevisions();

    /** The contracts whose own row does not have the number, supply point and days of their last revision. */
    List<String> contractsUnlikeLastRevision(int limit);

    /** The contracts that have a revision with no hash after one that has a hash. */
    List<String> contractsWithLateUnhashedRevision(int limit);

    /** Those of some mandate rows that exist, by id. */
    Map<Long, MandateCodec.Row> mandates(Collection<Long> ids);

    /** The ids of the mandate rows after one, in order. */
    List<Long> mandateIds(long after, int limit);

    /** The ids of the ledger entries after one, in order. */
    List<Long> ledgerEntryIds(long after, int limit);

    /** The ids after one, in order, of the mandate rows whose bank account has been erased. */
    List<Long> erasedMandateIds(long after, int limit);

    AccountInventory accounts();

    AccountInventory placements();
}
