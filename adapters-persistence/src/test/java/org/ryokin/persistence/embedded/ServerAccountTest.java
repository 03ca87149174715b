package org.ryokin.persistence.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class ServerAccountTest {

    @Test
    void rootRunsTheServerAsTheDataDirectorysOwnerWithNoNamespace(@TempDir Path folder) throws IOException {
        assumeTrue(
                Commands.run(folder, List.of("sh", "-c", "test $(id -u) = 0 && setpriv --reuid=65534 true"))
                        .isEmpty(),
                "only root can become another user");
        Files.setAttribute(Files.createDirectory(folder.resolve(Cluster.NAME)), "unix:uid", 65534);
        List<String> command = new ArrayList<>(new ServerAccount(folder).prefix());
        command.addAll(List.of("touch", folder.resolve("made").toString()));

        assertThat(Commands.run(folder, command)).isEmpty();
        assertThat(Files.getAttribute(folder.resolve("made"), "unix:uid")).isEqualTo(65534);
    }
}
