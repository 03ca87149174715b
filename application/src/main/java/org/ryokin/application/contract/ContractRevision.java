package org.ryokin.application.contract;

import java.time.Instant;
import java.util.Map;
import org.ryokin.application.audit.Author;

/**
 * One revision of a contract, with who made it and why.
 *
 * @param overrides the reason for each rule that was set aside, by the rule's id
 */
public record ContractRevision(StoredContract stored, Instant at, Author author, Map<String, String> overrides) {}
