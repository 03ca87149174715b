package org.ryokin.application.invoice;

import org.jspecify.annotations.Nullable;
import org.ryokin.domain.invoice.Invoice;

/** What the retailer says of itself on every invoice. Either part is null where it is not set. */
record Letterhead(Invoice.@Nullable Issuer issuer, @Nullable String instructions) {}
