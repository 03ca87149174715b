package org.ryokin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DebitCommandTest {
    private static final String BANK = " --bank 9998 --branch 123 --account 1234567 --holder MIHON";

    @Test
    void aClerkIsToldWhatIsLeftOutAndWhatTheBankMustStillStop(@TempDir Path folder) throws IOException {
        try (Retailer retailer = new Retailer()) {
            retailer.clock.set(Instant.parse("2024-12-11T03:00:00Z"));
            for (int number = 1; number <= 2; number++) {
                retailer.sign(number, "2024-11-10");
                retailer.deliver(number, "2024-11-10", "2024-12-10", "0.25");
                done(retailer, "account-mandate C-" + number + BANK);
            }
            retailer.bill("2024-12");
            done(retailer, "collector --consignor-code 42" + BANK);
            Path file = folder.resolve("request.txt");
            String request = "request --month 2024-12 --on 2024-12-27 --arrears";

            assertThat(json(done(retailer, request + " --dry-run --output", file))
                            .get("items")
                            .asInt())
                    .isEqualTo(2);
            assertThat(file).doesNotExist();
            assertThat(done(retailer, request).err()).contains("ryokin debit show 1 --output FILE");
            assertThat(done(retailer, "withdraw 1 C-1 --reason asked").err()).isEmpty();
            assertThat(debit(retailer, "show 1 --output", folder.resolve("missing/request.txt"))
                            .status())
                    .isEqualTo(1);
            assertThat(retailer.api.get("/v1/debit-requests/1").get("fetched").asBoolean())
                    .isFalse();
            assertThat(json(done(retailer, "show 1 --output", file))
                            .at("/leftOut/0/code")
                            .asText())
                    .isEqualTo("withdrawn");
            assertThat(Files.size(file))
                    .as("a header, one debit, a trailer and an end")
                    .isEqualTo(4 * 122);

            assertThat(done(retailer, "mandate C-2 --end").err()).contains("request 1 has been fetched", "\"C-2\"");
            assertThat(json(done(retailer, "show 1")).at("/warnings/0/code").asText())
                    .isEqualTo("mandate-ended");
            assertThat(done(retailer, "cancel 1 --reason asked").err()).contains("ask the bank to stop");
            assertThat(debit(retailer, "result 1", file).err()).contains("This is a request file");
            assertThat(json(done(retailer, "history C-2"))
                            .at("/items/0/withdrawn")
                            .asBoolean())
                    .isTrue();
            assertThat(json(done(retailer, "failures")).get("items"))
                    .as("what a clerk stopped has not failed")
                    .isEmpty();
        }
    }

    private static Cli debit(Retailer retailer, String words, Path... files) {
        return retailer.cli(Stream.concat(Stream.of(("debit " + words).split(" ")), Stream.of(files))
                .toArray());
    }

    private static Cli done(Retailer retailer, String words, Path... files) {
        Cli run = debit(retailer, words, files);
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private static JsonNode json(Cli run) {
        return Cli.json(run.out());
    }
}
