package org.ryokin.application.account;

import java.util.List;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.common.Internal;

/** An account, with the ids of its contracts in order. */
@Internal
public record FoundAccount(Account account, List<String> contracts) {}
