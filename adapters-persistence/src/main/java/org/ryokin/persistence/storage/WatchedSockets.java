package org.ryokin.persistence.storage;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import javax.net.SocketFactory;
import org.ryokin.domain.common.Internal;

/** Makes one connection's sockets. The driver builds it from text alone, so it finds its watch by a key. */
@Internal
public final class WatchedSockets extends SocketFactory {
    private static final String KEY = "ryokinWatch";
    private static final Map<String, Watch> OFFERED = new ConcurrentHashMap<>();

    private final Watch watch;

    public WatchedSockets(Properties settings) {
        this.watch = requireNonNull(OFFERED.get(settings.getProperty(KEY)));
    }

    /** The driver's settings for a watched connection. A URL's own settings outrank them. */
    static Properties offer(Watch watch, Properties login) {
        String key = UUID.randomUUID().toString();
        OFFERED.put(key, watch);
        Properties settings = new Properties();
        settings.putAll(login);
        settings.setProperty(KEY, key);
        settings.setProperty("socketFactory", WatchedSockets.class.getName());
        settings.setProperty("tcpKeepAlive", "true");
        return settings;
    }

    static void withdraw(Watch watch) {
        OFFERED.values().remove(watch);
    }

    @Override
    public Socket createSocket() throws IOException {
        return WatchedSocket.under(watch);
    }

    @Override
    public Socket createSocket(String host, int port) throws IOException {
        throw onlyUnconnected();
    }

    @Override
    public Socket createSocket(String host, int port, InetAddress local, int localPort) throws IOException {
        throw onlyUnconnected();
    }

    @Override
    public Socket createSocket(InetAddress host, int port) throws IOException {
        throw onlyUnconnected();
    }

    @Override
    public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) throws IOException {
        throw onlyUnconnected();
    }

    private static SocketException onlyUnconnected() {
        return new SocketException("The driver connects its own sockets");
    }
}
