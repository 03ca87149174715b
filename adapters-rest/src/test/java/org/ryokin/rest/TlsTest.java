package org.ryokin.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ryokin.testing.TestKeystore.PASSWORD;

import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ryokin.testing.TestKeystore;
import org.ryokin.testing.TestServer;

class TlsTest {

    @Test
    void theServerSpeaksHttpsWithTheKeystoreGiven(@TempDir Path folder) throws Exception {
        Path keystore = folder.resolve("server.p12");
        TestKeystore.write(keystore);
        KeyStore certificates = KeyStore.getInstance("PKCS12");
        certificates.load(null, null);
        certificates.setCertificateEntry(
                "server",
                KeyStore.getInstance(keystore.toFile(), PASSWORD.toCharArray()).getCertificate("server"));
        try (OutputStream out = Files.newOutputStream(folder.resolve("trust.p12"))) {
            certificates.store(out, PASSWORD.toCharArray());
        }
        assertThatThrownBy(() -> Tls.properties(folder.resolve("trust.p12"), PASSWORD, 0))
                .hasMessageContaining("with a key in it");

        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(KeyStore.getInstance(keystore.toFile(), PASSWORD.toCharArray()));
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        try (TestServer server = new TestServer(Tls.properties(keystore, PASSWORD, 0), null)) {
            assertThat(server.api.address()).startsWith("https://");
            HttpResponse<String> page = HttpClient.newBuilder()
                    .sslContext(tls)
                    .build()
                    .send(
                            HttpRequest.newBuilder(URI.create(server.api.address() + "/console/sign-in"))
                                    .build(),
                            HttpResponse.BodyHandlers.ofString());
            assertThat(page.headers().allValues("Set-Cookie"))
                    .isNotEmpty()
                    .allMatch(cookie -> cookie.contains("Secure"));
        }
    }
}
