package org.ryokin.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ryokin.compatibility.Exchange.Likeness;

class AnswerComparisonTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SAME  | {"yen": 1}                   | {"yen": 2}                   | $.yen
            SAME  | {"yen": 1}                   | {"yen": "1"}                 | $.yen
            SAME  | {"bill": {"tax": null}}      | {"bill": {}}                 | $.bill.tax
            SAME  | {"items": [1]}               | {"items": [1, 2]}            | $.items[1]
            SAME  | {"yen": 1}                   | 1 yen                        | the body
            SAME  | id,yen/A,1                   | id,yen/A,2                   | row 2
            SAME  | id,yen                       | id,tax,yen                   | row 1
            SAME  | id,yen/A,1                   | id,yen/A,1/B,2               | row 3
            SAME  | <p>Due</p><p>1 yen</p>       | <p>Due</p><p>2 yen</p>       | text 2
            GROWN | {"items": [{"a": 1}]}        | {"items": [{"a": 2}]}        | $.items[0].a
            GROWN | {"items": [1, 2]}            | {"items": [2, 1]}            | $.items[1]
            SHAPE | {"items": [{"id": 1}]}       | {"items": [{"id": "1"}]}     | $.items[].id (NUMBER)
            SHAPE | {"code": "busy"}             | {"code": "late"}             | $.code ("busy")
            """)
    void findsADifference(Likeness likeness, String was, String is, String place) {
        assertThat(places(likeness, answer(0, was), answer(0, is))).containsExactly(place);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SAME  | {"items": [{"yen": 1}]}                | {"items": [{"tax": 0, "yen": 1}], "more": false}
            SAME  | id,yen/A,1                             | id,yen,tax/A,1,0
            SAME  | <style>p {}</style><p>1 yen</p>        | <style>b {}</style><div> <b>1  yen</b></div>
            GROWN | {"items": [1, 3], "nextCursor": "3"}   | {"items": [1, 2, 3, 4], "nextCursor": "4"}
            SHAPE | {"at": "noon"}                         | {"at": "dusk", "by": "me"}
            """)
    void passesWhatMayChange(Likeness likeness, String was, String is) {
        assertThat(places(likeness, answer(0, was), answer(0, is))).isEmpty();
    }

    @Test
    void findsAnotherStatusOrALostHeader() {
        assertThat(places(Likeness.SHAPE, answer(0, ""), answer(1, ""))).containsExactly("the status");
        assertThat(places(Likeness.SAME, new Answer(0, Map.of("ETag", "1"), "", ""), answer(0, "")))
                .containsExactly("ETag");
    }

    private static Answer answer(int status, String body) {
        return new Answer(status, Map.of(), body.startsWith("id,") ? body.replace('/', '\n') : body, "");
    }

    private static List<String> places(Likeness likeness, Answer was, Answer is) {
        return AnswerComparison.differences(new Exchange(Request.of("ryokin export bills"), likeness, was), is).stream()
                .map(Difference::place)
                .toList();
    }
}
