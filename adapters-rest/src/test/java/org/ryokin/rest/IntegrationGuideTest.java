package org.ryokin.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ryokin.testing.Api;
import org.ryokin.testing.Checkout;
import org.ryokin.testing.TestServer;

/** Sends every request in the guide, in order, and checks that each answer has what the guide shows. */
class IntegrationGuideTest {

    private record Message(String start, List<String> headers, String body) {
        static Message parse(String block) {
            String[] halves = block.split("\n\n", 2);
            List<String> head = halves[0].lines().toList();
            return new Message(
                    head.get(0),
                    head.stream()
                            .skip(1)
                            .flatMap(line -> Arrays.stream(line.split(": ", 2)))
                            .toList(),
                    halves.length > 1 ? halves[1] : null);
        }
    }

    @Test
    void itsRequestsGiveItsAnswers() throws IOException {
        List<Message> messages = Pattern.compile("(?s)```http\n(.*?)```")
                .matcher(Files.readString(Checkout.ROOT.resolve("docs/integration.md")))
                .results()
                .map(block -> Message.parse(block.group(1)))
                .toList();
        assertThat(messages).hasSizeGreaterThan(10);
        try (TestServer server = new TestServer()) {
            Api api = server.api.as(server.key("back-office"));
            for (int i = 0; i < messages.size(); i += 2) {
                Message request = messages.get(i);
                Message shown = messages.get(i + 1);
                Api.Answer answer = api.send(
                        request.start.split(" ", -1)[0],
                        request.start.split(" ", -1)[1],
                        request.body,
                        request.headers.toArray(String[]::new));
                assertHas(
                        answer.is(Integer.parseInt(shown.start.substring(0, 3))), Api.json(shown.body), request.start);
                for (int h = 0; h < shown.headers.size(); h += 2) {
                    assertThat(answer.header(shown.headers.get(h))).isEqualTo(shown.headers.get(h + 1));
                }
                if (answer.status() == 202) {
                    api.finished(answer);
                }
            }
        }
    }

    private static void assertHas(JsonNode actual, JsonNode shown, String where) {
        if (shown.isObject()) {
            shown.properties()
                    .forEach(field ->
                            assertHas(actual.path(field.getKey()), field.getValue(), where + " " + field.getKey()));
        } else if (shown.isArray()) {
            assertThat(actual).as(where).hasSameSizeAs(shown);
            IntStream.range(0, shown.size())
                    .forEach(i -> assertHas(actual.get(i), shown.get(i), where + "[" + i + "]"));
        } else {
            assertThat(actual.toString()).as(where).isEqualTo(shown.toString());
        }
    }
}
