package org.ryokin.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

class SurfaceTest {
    private static final String API = """
            paths:
              /pay:
                post:
                  parameters: [{name: dry, in: query, schema: {type: boolean}}]
                  requestBody:
                    content:
                      json:
                        schema: {required: [yen], properties: {yen: {type: integer}, way: {enum: [cash, debit]}}}
                  responses:
                    "200": {content: {json: {schema: {$ref: "#/components/schemas/Entry"}}}}
            components:
              schemas:
                Entry: {required: [id], properties: {id: {type: string}, tax: {type: number}}}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            post:                  | put:                      | no longer: POST /pay
            name: dry              | name: dryRun              | no longer: POST /pay query:dry
            in: query              | in: query, required: true | newly: POST /pay requires query:dry
            required: [yen]        | required: [yen, way]      | newly: POST /pay takes json $ requires way
            yen: {type: integer}   | yen: {type: string}       | no longer: POST /pay takes json $.yen may be integer
            [cash, debit]          | [cash]                    | no longer: POST /pay takes json $.way may be "debit"
            ', tax: {type: number}'| ''                        | no longer: POST /pay answers 200 json $.tax
            tax: {type: number}    | tax: {type: [number, "null"]} | newly: POST /pay answers 200 json $.tax may be null
            required: [yen]        | required: [yen], not: {required: [way]} | newly: POST /pay takes json $ must not be {"required":["way"]}
            tax: {type: number}    | tax: {enum: [free]}       | newly: POST /pay answers 200 json $.tax may be string
            required: [id]         | required: []              | no longer: POST /pay answers 200 json $.id is always given
            """)
    void findsABreakInTheApi(String before, String after, String found) {
        assertThat(breaksOfApi(before, after)).containsExactly(found);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [cash, debit]        | [cash, debit, card]
            required: [yen]      | required: []
            yen: {type: integer} | yen: {type: [integer, string]}, card: {required: [number]}
            tax: {type: number}  | tax: {type: number}, levy: {type: integer}
            """)
    void passesAnAdditionToTheApi(String before, String after) {
        assertThat(breaksOfApi(before, after)).isEmpty();
    }

    @Test
    void aUnionIsTheSameWhetherItsSharedFieldsAreWrittenOnceOrInEach() {
        String body = "{required: [yen], properties: {yen: {type: integer}, way: {enum: [cash, debit]}}}";
        String once = API.replace(
                body,
                "{required: [why], properties: {why: {type: string}}, oneOf: [{properties: {type: {const: end}}}]}");
        String inEach = API.replace(
                body, "{oneOf: [{required: [why], properties: {type: {enum: [end]}, why: {type: string}}}]}");

        assertThat(breaks(once, inEach)).isEmpty();
        assertThat(breaks(once, inEach.replace(", why: {type: string}", "")))
                .containsExactly("no longer: POST /pay takes json $(end).why");
        assertThat(breaks(once, inEach.replace("[why]", "[why, when]")))
                .containsExactly("newly: POST /pay takes json $(end) requires when");
    }

    @Test
    void anAnswerMayBecomeAUnionWhoseDefaultAlternativesKeepItsPromises() {
        String union = API.substring(0, API.indexOf("Entry: ")) + """
                Entry:
                      x-default-types: [paid, refunded]
                      oneOf:
                        - {required: [id], properties: {type: {enum: [paid]}, id: {type: string}, tax: {type: number}}}
                        - {required: [id, type], properties: {type: {enum: [refunded]}, id: {type: string}}}
                        - {properties: {type: {enum: [noted]}, id: {type: integer}}}
                """;

        assertThat(breaks(API, union)).isEmpty();
        assertThat(breaks(API, union.replace("[id, type]", "[type]")))
                .containsExactly("no longer: POST /pay answers 200 json $.id is always given");
        assertThat(breaks(API, union.replace("[paid, refunded]", "[paid, noted]")))
                .contains("newly: POST /pay answers 200 json $.id may be integer");
    }

    @Test
    void findsABreakInTheCommands() {
        Surface released = commands(month());

        assertThat(released.breaksIn(commands(month().names("--bill-month"))))
                .containsExactly("no longer: bill --month");
        assertThat(released.breaksIn(commands(month().required(true)))).containsExactly("newly: bill requires --month");
        assertThat(released.breaksIn(commands(month().type(int.class))))
                .containsExactly("no longer: bill --month is text");
        assertThat(released.breaksIn(commands(month().type(String[].class).arity("2"))))
                .containsExactly("no longer: bill --month takes 1 value(s)");
        assertThat(released.breaksIn(commands(month().names("--month", "-m"), OptionSpec.builder("--json"))))
                .isEmpty();
    }

    private static List<String> breaksOfApi(String before, String after) {
        assertThat(API).contains(before);
        return breaks(API, API.replace(before, after));
    }

    private static List<String> breaks(String releasedApi, String laterApi) {
        Surface released = new Surface();
        Surface later = new Surface();
        OpenApiSurface.add(releasedApi, released);
        OpenApiSurface.add(laterApi, later);
        return released.breaksIn(later);
    }

    private static OptionSpec.Builder month() {
        return OptionSpec.builder("--month").type(String.class);
    }

    private static Surface commands(OptionSpec.Builder... options) {
        CommandSpec command = CommandSpec.create();
        for (OptionSpec.Builder option : options) {
            command.addOption(option.build());
        }
        Surface surface = new Surface();
        new CommandSurface(surface).add("bill", new CommandLine(command));
        return surface;
    }
}
