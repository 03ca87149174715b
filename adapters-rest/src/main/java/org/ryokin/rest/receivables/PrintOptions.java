package org.ryokin.rest.receivables;

import io.micronaut.http.HttpResponse;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.statement.Statement;
import org.ryokin.domain.common.Language;

/** The form and language in which a query asks for a paper. */
record PrintOptions(Statement.Form form, Language language) {
    static PrintOptions read(Node query, Statement.Form usual) {
        Field<Statement.Form> form = query.optional("format", Node.oneOf(Statement.Form.class));
        Field<Boolean> english = query.optional("english", Node::flag);
        return new PrintOptions(form.orElse(usual), english.orElse(false) ? Language.EN : Language.JA);
    }

    HttpResponse<?> answer(byte[] page) {
        return form == Statement.Form.PDF
                ? HttpResponse.ok(page).contentType("application/pdf")
                : HttpResponse.ok(page)
                        .contentType("text/html; charset=utf-8")
                        .header("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'");
    }
}
