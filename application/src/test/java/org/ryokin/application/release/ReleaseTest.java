package org.ryokin.application.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ryokin.domain.rating.RatingRules;
import org.ryokin.domain.receivables.AllocationOrder;

class ReleaseTest {
    @Test
    void itsVersionIsTheProjects() throws IOException {
        assertThat(Files.readString(Path.of("pom.xml")))
                .contains("<version>" + Release.CURRENT.version() + "</version>");
    }

    @Test
    void noRevisionOfTheRulesIsEverDropped() {
        Release release = Release.CURRENT;

        assertThat(release.ratingRules().stream().map(RatingRules::revision))
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(1, release.rating().revision())
                                .boxed()
                                .toList());
        assertThat(release.allocationOrders().stream().map(AllocationOrder::version))
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(1, release.allocation().version())
                                .boxed()
                                .toList());
    }

    @Test
    void versionsAreComparedAsNumbers() {
        Release release = new Release("0.9.0", List.of(), List.of());

        assertThat(Stream.of("0.8.9", "0.9.0", "0.9.1", "0.10.0", "1.0.0").filter(release::isOlderThan))
                .containsExactly("0.9.1", "0.10.0", "1.0.0");
    }
}
