package org.ryokin.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ryokin.compatibility.Findings.requireNone;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Scripts and clients that were written against a release still find all that they use. */
class SurfaceGuardTest {

    @ParameterizedTest
    @MethodSource("org.ryokin.compatibility.Program#releases")
    void everyCommandRouteFieldAndCodeIsKept(Program release) throws Exception {
        Surface released = Surface.of(release);

        // One of each kind, so that a probe which has gone blind cannot pass.
        assertThat(released.offers())
                .contains(
                        "ryokin catalog publish --correction takes 1 value(s)",
                        "GET /v1/bills answers 200 application/json $.items[].total is always given",
                        "route POST /v1/payments allows BACK_OFFICE",
                        "code tampered of org.ryokin.domain.common.ErrorCode");
        List<String> breaks = released.breaksIn(Surface.of(Program.today()));
        List<String> misdescribed = Program.listed("misdescribed.txt").stream()
                .filter(line -> line.startsWith(release + " "))
                .map(line -> line.substring(line.indexOf(' ') + 1))
                .toList();
        requireNone(
                "Callers of release " + release + " would break",
                breaks.stream().filter(one -> !misdescribed.contains(one)).toList());
        requireNone(
                "These lines of misdescribed.txt are not needed",
                misdescribed.stream().filter(one -> !breaks.contains(one)).toList());
    }
}
