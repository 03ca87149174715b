package org.ryokin.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ryokin.rest.http.Faults;
import org.ryokin.testing.Samples;
import org.slf4j.LoggerFactory;

class LogsTest {
    @Test
    void aFailureIsLoggedAsJsonWithoutTheDataThatItQuotes() {
        RuntimeException failure = new IllegalStateException("見本 髙子", new SQLException(Samples.point(1), "23505"));
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        PrintStream err = System.err;
        System.setErr(new PrintStream(log, true, UTF_8));
        try {
            Faults.log(LoggerFactory.getLogger(LogsTest.class), "A request failed", failure);
            LoggerFactory.getLogger("some.library").warn("Bad row {}", "見本 髙子", failure);
        } finally {
            System.setErr(err);
        }
        assertThat(log.toString(UTF_8)).doesNotContain("見本", Samples.point(1));
        List<JsonNode> lines = log.toString(UTF_8).lines().map(Cli::json).toList();
        assertThat(lines)
                .extracting(line -> line.get("message").asText())
                .containsExactly("A request failed", "Bad row {}");
        assertThat(lines.get(0).at("/causes/1/code").asText()).isEqualTo("23505");
    }
}
