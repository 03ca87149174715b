package org.ryokin.application.account;

import java.time.Instant;
import org.ryokin.application.audit.Author;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.common.Internal;

/** One revision of an account, with who made it and why. */
@Internal
public record AccountRevision(Account account, Instant at, Author author) {}
