package org.ryokin.bootstrap.serving;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ryokin.bootstrap.storage.DataOptions;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.domain.common.Text;
import org.ryokin.rest.RestServer;
import org.ryokin.rest.Tls;
import org.ryokin.rest.access.IdentityProvider;
import org.ryokin.rest.webhook.WebhookWiring;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ryokin serve}. */
@Command(name = "serve", description = "Serve the REST API and the console.", sortOptions = false)
public final class ServeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--port", paramLabel = "N", description = "Default: 8080. 0 takes any free port.")
    int port = ApiServer.DEFAULT_PORT;

    @Option(names = "--host", paramLabel = "ADDRESS", description = "The address to listen on. Default: 127.0.0.1.")
    String host = "127.0.0.1";

    @Option(
            names = "--tls-keystore",
            paramLabel = "FILE",
            description =
                    "Speak HTTPS, with the key and certificates in this PKCS#12 file. Its password is RYOKIN_TLS_PASSWORD.")
    @Nullable
    Path keystore;

    @Option(
            names = "--webhook-allow",
            paramLabel = "RANGE",
            split = ",",
            description = "Let webhooks go to an address or range that is not public, such as 10.1.0.0/16.")
    List<String> webhookRanges = new ArrayList<>();

    @Mixin
    WorkerOptions work = new WorkerOptions();

    @Mixin
    DataOptions data = new DataOptions();

    @CommandLine.ArgGroup(exclusive = false, heading = "To accept your identity provider's JWTs as well as keys:%n")
    @Nullable
    Jwt jwt;

    static final class Jwt {
        @Option(
                names = "--jwt-issuer",
                paramLabel = "ISSUER",
                required = true,
                description = "The iss that tokens must have.")
        String issuer = "";

        @Option(
                names = "--jwt-audience",
                paramLabel = "AUDIENCE",
                required = true,
                description = "The aud that tokens must have.")
        String audience = "";

        @Option(names = "--jwt-keys", paramLabel = "URL|FILE", required = true, description = "The provider's JWK set.")
        String keys = "";

        @Option(
                names = "--jwt-roles-claim",
                paramLabel = "CLAIM",
                description = "The claim that lists roles. Default: roles.")
        String rolesClaim = "roles";
    }

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        IdentityProvider provider =
                jwt == null ? null : new IdentityProvider(jwt.issuer, jwt.audience, jwt.keys, jwt.rolesClaim);
        ApiServer.requireFree(host, port);
        Map<String, Object> properties = new HashMap<>(RestServer.properties(host, port));
        properties.putAll(WebhookWiring.allowing(webhookRanges));
        if (keystore != null) {
            properties.putAll(Tls.properties(
                    keystore, terminal.setting("RYOKIN_TLS_PASSWORD").orElse(""), port));
        }
        try (Session session = data.open(terminal, properties)) {
            ApiServer server = new ApiServer(session, terminal, host, provider, work.heartbeat());
            terminal.print(Text.of(
                    "{0} で待ち受けています（API の説明: {0}/docs）",
                    "Listening on {0} (the API is described at {0}/docs)", server.address()));
            if (session.platform().keys().list("", 1).items().isEmpty()) {
                terminal.tell(new Text(
                        "キーがまだありません。ryokin key create --role admin で作ってください。",
                        "There is no key yet. Make one with: ryokin key create --role admin"));
            }
            terminal.out().flush();
            Housekeeping.runUntilStopped(session);
            return Terminal.DONE;
        }
    }
}
