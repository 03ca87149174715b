package org.ryokin.bootstrap.serving;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Role;
import org.ryokin.application.audit.Author;
import org.ryokin.application.storage.Page;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.catalog.YamlCatalog;
import org.ryokin.domain.common.Text;
import org.ryokin.rest.RestServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ryokin demo}. */
@Command(
        name = "demo",
        description = "Serve the console and API on generated contracts, readings and bills, in a folder of their own.")
public final class DemoCommand implements Callable<Integer> {
    private static final String HOST = "127.0.0.1";
    private static final String KEY_NAME = "demo";

    private final Terminal terminal;

    @Option(names = "--port", paramLabel = "N", description = "Default: 8080, or any free port if that is taken.")
    @Nullable
    Integer port;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The demo's own folder. Default: ~/.ryokin/demo. Delete it to start afresh.")
    @Nullable
    Path data;

    DemoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        int chosen = port != null ? port : ApiServer.isFree(HOST, ApiServer.DEFAULT_PORT) ? ApiServer.DEFAULT_PORT : 0;
        ApiServer.requireFree(HOST, chosen);
        Path folder = data != null ? data : DataOptions.home(terminal).resolve("demo");
        try (Session session =
                Session.embedded(folder, YamlCatalog.shipped(), RestServer.properties(HOST, chosen), terminal)) {
            Platform platform = session.platform();
            Author author = terminal.author("demonstration");
            YearMonth month = new DemoData(session, author, terminal).load();
            Page.forEach(after -> platform.keys().list(after, 1000), key -> {
                if (key.name().equals(KEY_NAME)) {
                    platform.keys().revoke(key.id(), author);
                }
            });
            String key = platform.keys().create(KEY_NAME, Role.ADMIN, author).secret();
            ApiServer server = new ApiServer(session, terminal, HOST, null, new WorkerOptions().heartbeat());
            terminal.print(Text.of(
                    """
                    デモを {0} で公開しています。データはすべて架空で、{3} にあります。Ctrl-C で止まります。

                      コンソール  {0}{4}
                      API の説明  {0}/docs
                      キー        {1}

                    試してみるリクエスト:

                      curl -H 'Authorization: Bearer {1}' '{0}/v1/bills?month={2}&limit=3'
                    """,
                    """
                    The demo is at {0}. Its data is all made up, and lives in {3}. Ctrl-C stops it.

                      Console     {0}{4}
                      API manual  {0}/docs
                      Key         {1}

                    A request to try:

                      curl -H 'Authorization: Bearer {1}' '{0}/v1/bills?month={2}&limit=3'
                    """,
                    server.address(),
                    key,
                    month.toString(),
                    folder,
                    RestServer.signInLink(session.context(), key)));
            terminal.out().flush();
            Housekeeping.runUntilStopped(session);
            return Terminal.DONE;
        }
    }
}
