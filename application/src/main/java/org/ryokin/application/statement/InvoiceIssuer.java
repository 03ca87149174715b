package org.ryokin.application.statement;

import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.application.storage.Labels;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.invoice.QualifiedInvoicePolicy;

/**
 * Who sends the statements.
 *
 * @param registrationNumber 登録番号, which a qualified invoice (適格請求書) must state
 */
public record InvoiceIssuer(
        String name,
        @Nullable String address,
        @Nullable String contact,
        @Nullable String registrationNumber) {
    public static InvoiceIssuer read(Node node) {
        Function<Node, String> line = value -> Labels.checked(value.text(), 200);
        Field<String> name = node.required("name", line);
        Field<String> address = node.optional("address", line);
        Field<String> contact = node.optional("contact", line);
        Field<String> number = node.optional("registrationNumber", InvoiceIssuer::number);
        return new InvoiceIssuer(name.get(), address.orNull(), contact.orNull(), number.orNull());
    }

    public Tree document() {
        return Tree.of("name", name)
                .and("address", address)
                .and("contact", contact)
                .and("registrationNumber", registrationNumber);
    }

    private static String number(Node node) {
        String number = Typed.plain(node.text()).replaceAll("[- ]", "").toUpperCase(Locale.ROOT);
        if (!QualifiedInvoicePolicy.isRegistrationNumber(number)) {
            throw Node.fault(
                            "登録番号は T と13桁の数字です（指定: {0}）。",
                            "A registration number is T and 13 digits, not {0}.", Typed.quote(node.text()))
                    .refusal();
        }
        return number;
    }
}
