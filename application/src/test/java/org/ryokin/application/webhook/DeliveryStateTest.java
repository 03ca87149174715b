package org.ryokin.application.webhook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ryokin.testing.TestClock;

class DeliveryStateTest {
    @Test
    void waitsGrowToAnHourAndTryingStopsAfterAboutThreeDays() {
        Instant now = TestClock.START;
        List<Long> waits = new ArrayList<>();
        DeliveryState state = DeliveryState.after(7);
        while (state.paused() == null) {
            state = state.failed(now, false);
            assertThat(state.isDue(now)).isFalse();
            waits.add(Duration.between(now, state.nextAttemptAt()).toSeconds());
            now = state.nextAttemptAt();
        }

        assertThat(waits).startsWith(2L, 5L, 15L, 60L, 300L, 900L, 1800L, 3600L, 3600L);
        assertThat(Duration.between(TestClock.START, now).toDays()).isEqualTo(3);
        assertThat(state.pausedIf(false)).isEqualTo(DeliveryState.after(7));
    }

    @Test
    void aSecondReplayWidensTheFirstOrIsRefused() {
        DeliveryState state = DeliveryState.after(50)
                .replaying(new DeliveryState.Replay(10, 40))
                .past(20)
                .replaying(new DeliveryState.Replay(4, 25));

        assertThat(state.replay()).isEqualTo(new DeliveryState.Replay(4, 40));
        assertThatThrownBy(() -> state.replaying(new DeliveryState.Replay(48, 49)))
                .hasMessageContaining("still going");
        assertThat(state.withoutReplay()).isEqualTo(DeliveryState.after(50));
        assertThat(state.past(40)).isEqualTo(DeliveryState.after(50));
    }
}
