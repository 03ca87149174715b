package org.ryokin.application.account;

import org.ryokin.domain.account.Placement;
import org.ryokin.domain.common.Internal;

/**
 * A contract's placement, from one of the contract's revisions on.
 *
 * @param erases whether it erased the site addresses before it
 */
@Internal
public record PlacementRevision(Placement placement, int revision, boolean erases) {}
