package org.ryokin.rest.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentityProviderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            application/at+jwt | roles                        | "roles": ["auditor"]                                 | [AUDITOR]
            application/JWT    | realm_access.roles           | "realm_access": {"roles": ["auditor"]}               | [AUDITOR]
            at+jwt             | resource_access.my.app.roles | "resource_access": {"my.app": {"roles": ["auditor"]}} | [AUDITOR]
            JWT                | https://a.example/roles      | "https://a.example/roles": "auditor other"           | [AUDITOR]
            JWT                | realm_access.roles           | "roles": ["admin"]                                   | []
            logout+jwt         | roles                        | "roles": ["auditor"]                                 | refused
            """)
    void tokensAreReadAsProvidersIssueThem(String type, String name, String claim, String roles, @TempDir Path folder)
            throws Exception {
        ECKey key = new ECKeyGenerator(Curve.P_256).generate();
        Path keys = Files.writeString(folder.resolve("keys.json"), new JWKSet(key).toString());
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.ES256)
                        .type(new JOSEObjectType(type))
                        .build(),
                JWTClaimsSet.parse("{\"iss\": \"i\", \"aud\": \"a\", \"sub\": \"s\", \"exp\": 2000, " + claim + "}"));
        token.sign(new ECDSASigner(key));
        assertThat(new IdentityProvider("i", "a", keys.toString(), name)
                        .authenticate(token.serialize(), Instant.ofEpochSecond(1000))
                        .map(caller -> caller.roles().toString())
                        .orElse("refused"))
                .isEqualTo(roles);
    }
}
