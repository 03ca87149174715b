package org.ryokin.application.contract;

import org.ryokin.domain.contract.Contract;

/** A contract as of a revision, which counts from 1 and rises with each change. */
public record StoredContract(Contract contract, int revision) {}
