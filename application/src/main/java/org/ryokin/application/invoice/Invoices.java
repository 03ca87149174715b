package org.ryokin.application.invoice;

import org.ryokin.domain.common.Internal;

/** Issues and finds invoices. */
@Internal
public final class Invoices {}
