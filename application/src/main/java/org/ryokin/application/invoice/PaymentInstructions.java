package org.ryokin.application.invoice;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.application.settings.Settings;
import org.ryokin.application.storage.Labels;
import org.ryokin.domain.common.Internal;

/** The setting that tells customers how to pay, such as the bank account for transfers (振込先). */
@Internal
public final class PaymentInstructions {
    private static final String SETTING = "payment-instructions";
    private static final int LONGEST = 300;
    private static final int MOST_LINES = 5;

    private final Settings settings;

    PaymentInstructions(Settings settings) {
        this.settings = settings;
    }

    public Optional<String> get() {
        return settings.get(SETTING, node -> node.optional("text", Node::text).orElse(""))
                .filter(text -> !text.isEmpty());
    }

    /** Holds for the invoices issued from now on. Null removes them. */
    public void set(@Nullable String text, Author author) {
        Tree value = Tree.of("text", text == null ? null : checked(text));
        settings.put(SETTING, value, value, author);
    }

    /** The text with plain line ends. Refuses what would not fit on an invoice. */
    public static String checked(String text) {
        List<String> lines = Labels.checked(text, LONGEST).strip().lines().toList();
        if (lines.size() > MOST_LINES) {
            throw Node.fault(
                            "お支払方法の案内は {0} 行までです（指定: {1} 行）。",
                            "Payment instructions have at most {0} lines, not {1}.", MOST_LINES, lines.size())
                    .refusal();
        }
        return String.join("\n", lines);
    }
}
