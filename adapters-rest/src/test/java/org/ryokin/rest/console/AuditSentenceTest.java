package org.ryokin.rest.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.receivables.LedgerCodec;
import org.ryokin.csv.json.JacksonJson;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.receivables.AdjustmentPolicy;
import org.ryokin.domain.receivables.Posting;
import org.ryokin.testing.Checkout;
import org.ryokin.testing.TestPlatform;

/** The audit log as sentences. */
class AuditSentenceTest {
    /** A literal such as "contract.created". */
    private static final Pattern ACTION = Pattern.compile("\"([a-z][a-z-]*\\.[a-z][a-z-]*)\"");

    /** The literal that ends an action whose start is a prefix. */
    private static final Pattern ENDING =
            Pattern.compile("(?:record\\(|edit\\(\\s*id,|MandateCodec\\.draft\\()\\s*\"([a-z-]+)\"");

    @Test
    void everyActionInTheCodeHasASentence() throws IOException {
        Set<String> actions = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Checkout.ROOT.resolve("application/src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String code = Files.readString(file);
                String folder = file.getParent().getFileName().toString();
                if (folder.equals("webhook") || folder.equals("debit")) {
                    ENDING.matcher(code)
                            .results()
                            .forEach(end ->
                                    actions.add((folder.equals("debit") ? "mandate." : "webhook.") + end.group(1)));
                }
                if (code.contains("Audit")) {
                    ACTION.matcher(code).results().forEach(action -> actions.add(action.group(1)));
                }
            }
        }
        Arrays.stream(Posting.Kind.values()).forEach(kind -> actions.add(LedgerCodec.ENTRY_ACTION + kind.code()));

        Stream.of(Posting.Kind.values())
                .filter(kind ->
                        AdjustmentPolicy.isReversible(new Posting.Entry(1, kind, null, LocalDate.EPOCH, 1, null, null)))
                .forEach(kind -> actions.add(LedgerCodec.reversalOf(kind)));

        assertThat(actions).contains("key.created", "webhook.rotated", "mandate.set");
        actions.removeAll(AuditSentence.BUNDLE.keys());
        assertThat(actions).as("actions that sentences_*.properties lack").isEmpty();
    }

    @Test
    void bothLanguagesTellTheSameFields() {
        Pattern field = Pattern.compile("\\{[\\w:]+}");
        for (String action : AuditSentence.BUNDLE.keys()) {
            Text both = AuditSentence.BUNDLE.text(action);
            assertThat(field.matcher(both.ja())
                            .results()
                            .map(MatchResult::group)
                            .sorted()
                            .toList())
                    .as(action)
                    .isEqualTo(field.matcher(both.en())
                            .results()
                            .map(MatchResult::group)
                            .sorted()
                            .toList());
        }
    }

    @Test
    void fieldsAreWordedAndThoseThatAreAbsentLeftOut() {
        String paid = "{\"amount\": -12000, \"day\": \"2025-01-05\"%s}";
        assertThat(said("ledger.payment", paid.formatted(""), Language.EN))
                .isEqualTo("Recorded a payment of 12,000 yen on contract C-1, paid on 2025-01-05.");
        assertThat(said("ledger.payment", paid.formatted(", \"billMonth\": \"2024-12\""), Language.JA))
                .isEqualTo("契約 C-1 に 12,000円の入金（2025-01-05、2024年12月分）を記録しました。");
        assertThat(said("setting.changed", "{\"name\": \"$1 [{today}]\"}", Language.EN))
                .endsWith(", to $1 [{today}].");
        assertThat(said("later.release", "{}", Language.EN)).isEqualTo("later.release contract:C-1");
    }

    private static String said(String action, String detail, Language language) {
        return AuditSentence.of(
                AuditEntry.after(null, Instant.EPOCH, TestPlatform.AUTHOR, action, "contract:C-1", detail),
                new JacksonJson(),
                language);
    }
}
