package org.ryokin.application.statement;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.invoice.InvoiceView;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.invoice.Invoice;

/**
 * All that a printed invoice shows.
 *
 * @param sites by contract
 * @param statement that of a separate invoice's bill, which is on the same paper
 */
@Internal
public record Paper(
        InvoiceView view, Map<String, Site> sites, @Nullable Statement statement) {
    public Invoice invoice() {
        return view.invoice();
    }

    public Site site(String contract) {
        return sites.getOrDefault(contract, Site.UNKNOWN);
    }

    /** Such as {@code invoice-2025-01-12.pdf}, for invoice 12. */
    public String fileName(Statement.Form form) {
        return "invoice-" + invoice().month() + "-" + invoice().number() + "." + form.code();
    }
}
