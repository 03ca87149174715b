package org.ryokin.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ryokin.compatibility.Findings.requireNone;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs that were written against a release's classes still link and compile. */
class ApiGuardTest {
    private final Program today = Program.today();

    static Stream<Arguments> releasedModules() {
        return Program.releases().stream()
                .flatMap(release -> release.modules().keySet().stream().map(module -> Arguments.of(release, module)));
    }

    @ParameterizedTest(name = "{1} {0}")
    @MethodSource("releasedModules")
    void aModuleKeepsWhatWasPublic(Program release, String module) throws Exception {
        assertThat(today.modules()).as("Today's modules").containsKey(module);
        ApiComparison api = new ApiComparison(typesOf(release, module), typesOf(today, module));

        assertThat(api.released().promised()).isNotEmpty();
        requireNone(
                module + " breaks what was public in " + release + ". Keep it, as a deprecated delegate if need be",
                Stream.concat(api.breaks().stream(), api.withdrawn().stream().map(name -> name + ": now @Internal"))
                        .toList());
    }

    @Test
    void aNewPublicTypeIsInternalOrDeliberatelyPromised() throws Exception {
        List<Program> releases = Program.releases();
        Program last = releases.get(releases.size() - 1);
        ApiComparison api = new ApiComparison(PublicTypes.of(last), PublicTypes.of(today));
        List<String> list = Program.listed("promised-types.txt");

        requireNone(
                "These public types are new since " + last
                        + ". Mark each @Internal, or promise it in compatibility/promised-types.txt",
                api.unlisted(list));
        requireNone(
                "These lines of compatibility/promised-types.txt name no new, unmarked public type",
                api.needless(list));
    }

    private static PublicTypes typesOf(Program program, String module) throws Exception {
        Path jar = program.modules().get(module);
        return new PublicTypes(List.of(jar), program.classPath());
    }
}
