package org.ryokin.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ryokin.compatibility.Findings.requireNone;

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
        requireNone("Callers of release " + release + " would break", released.breaksIn(Surface.of(Program.today())));
    }
}
