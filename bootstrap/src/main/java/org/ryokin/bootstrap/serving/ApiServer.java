package org.ryokin.bootstrap.serving;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.webhook.Deliveries;
import org.ryokin.bootstrap.receivables.StatementCommand;
import org.ryokin.bootstrap.storage.Session;
import org.ryokin.bootstrap.terminal.Terminal;
import org.ryokin.csv.debit.ZenginRequest;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.persistence.webhook.WebhookScheduler;
import org.ryokin.rest.RestServer;
import org.ryokin.rest.Tls;
import org.ryokin.rest.access.IdentityProvider;
import org.ryokin.rest.billing.RunMetrics;

/** Starts the API, the console, a worker for the billing runs that they start, and deliveries to webhooks. */
final class ApiServer {
    static final int DEFAULT_PORT = 8080;

    private final String address;

    ApiServer(
            Session session,
            Terminal terminal,
            String host,
            @Nullable IdentityProvider identityProvider,
            Duration heartbeat) {

        this.address = (Tls.isOn(session.context()) ? "https://" : "http://")
                + (host.contains(":") ? "[" + host + "]" : host) + ":"
                + RestServer.start(
                        session.context(),
                        session.platform(),
                        session.files(),
                        StatementCommand.printer(terminal),
                        new ZenginRequest(),
                        identityProvider);
        Worker.start(session, heartbeat, session.context().getBean(RunMetrics.class));
        session.beforeClosing(session.context()
                .getBean(WebhookScheduler.class)
                .start(
                        session.context().getBean(Deliveries.class),
                        heartbeat,
                        session.platform().audit().clock()::machineTime));
    }

    /** Refuses a taken port before anything slow is started. */
    static void requireFree(String host, int port) {
        if (!isFree(host, port)) {
            throw Refusal.of(
                    ErrorCode.INVALID_SETTING,
                    "{0} のポート {1} で待ち受けできません。ほかのプログラムが使っていないか確認するか、--port や --host を変えてください。",
                    "Port {1} on {0} cannot be listened on. Another program may have it: choose another --port or --host.",
                    Typed.quote(host),
                    port);
        }
    }

    static boolean isFree(String host, int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getByName(host))) {
            return socket.isBound();
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    String address() {
        return address;
    }
}
