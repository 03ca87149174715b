package org.ryokin.rest.access;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.access.Caller;
import org.ryokin.application.access.Role;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.rest.http.Faults;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Accepts JWTs that a retailer's identity provider has signed with a private key. */
public final class IdentityProvider {
    private static final Logger LOG = LoggerFactory.getLogger(IdentityProvider.class);

    /** For connecting, and again for reading. The library's own half second is too short for a distant provider. */
    private static final int KEY_SET_WAIT_MILLIS = 5_000;

    private static final int MAX_KEY_SET_BYTES = 1 << 20;

    private final DefaultJWTProcessor<Presented> processor = new DefaultJWTProcessor<>();
    private final String rolesClaim;

    /** When a token was presented, by the machine's clock. */
    private record Presented(Instant at) implements SecurityContext {}

    /**
     * Tokens must have the issuer and audience, a subject and an expiry.
     *
     * @param keys the provider's JWK set: an https URL, or a file
     */
    public IdentityProvider(String issuer, String audience, String keys, String rolesClaim) {
        this.rolesClaim = rolesClaim;
        Set<JWSAlgorithm> algorithms = new HashSet<>(JWSAlgorithm.Family.RSA);
        algorithms.addAll(JWSAlgorithm.Family.EC);
        processor.setJWSTypeVerifier(new DefaultJOSEObjectTypeVerifier<>(
                JOSEObjectType.JWT,
                new JOSEObjectType("application/jwt"),
                new JOSEObjectType("at+jwt"),
                new JOSEObjectType("application/at+jwt"),
                null));
        processor.setJWSKeySelector(new JWSVerificationKeySelector<>(algorithms, keySource(keys)));
        processor.setJWTClaimsSetVerifier((claims, presented) -> new DefaultJWTClaimsVerifier<Presented>(
                audience, new JWTClaimsSet.Builder().issuer(issuer).build(), Set.of("sub", "exp")) {
            @Override
            protected Date currentTime() {
                return Date.from(presented.at());
            }
        }.verify(claims, presented));
    }

    Optional<Caller> authenticate(String token, Instant now) {
        try {
            JWTClaimsSet claims = processor.process(token, new Presented(now));
            Object claimed = claim(claims.getClaims(), rolesClaim);
            Collection<?> names = claimed instanceof Collection<?> list
                    ? list
                    : List.of(String.valueOf(claimed).split(" "));
            Set<Role> roles = Arrays.stream(Role.values())
                    .filter(role -> names.contains(role.code()))
                    .collect(Collectors.toSet());
            return Optional.of(new Caller("jwt:" + Typed.printable(String.valueOf(claims.getSubject())), roles));
        } catch (KeySourceException unreachable) {
            Faults.log(LOG, "A token was refused, because the key set at --jwt-keys could not be fetched", unreachable);
            return Optional.empty();
        } catch (ParseException | BadJOSEException | JOSEException rejected) {
            return Optional.empty();
        }
    }

    /** The claim of a name. Failing that, its dots lead into nested claims, as in Keycloak's realm_access.roles. */
    private static @Nullable Object claim(Map<?, ?> claims, String name) {
        Object found = claims.get(name);
        for (int dot = name.indexOf('.'); found == null && dot >= 0; dot = name.indexOf('.', dot + 1)) {
            if (claims.get(name.substring(0, dot)) instanceof Map<?, ?> nested) {
                found = claim(nested, name.substring(dot + 1));
            }
        }
        return found;
    }

    private static JWKSource<Presented> keySource(String keys) {
        try {
            return keys.startsWith("https://")
                    ? JWKSourceBuilder.<Presented>create(
                                    URI.create(keys).toURL(),
                                    new DefaultResourceRetriever(
                                            KEY_SET_WAIT_MILLIS, KEY_SET_WAIT_MILLIS, MAX_KEY_SET_BYTES))
                            .retrying(true)
                            .build()
                    : new ImmutableJWKSet<>(JWKSet.parse(Files.readString(Path.of(keys))));
        } catch (IOException | ParseException | IllegalArgumentException e) {
            throw Refusal.of(
                    ErrorCode.INVALID_SETTING,
                    "{0} は https の URL でも、読める JWK セットのファイルでもありません。",
                    "{0} is neither an https URL nor a readable file of a JWK set.",
                    Typed.quote(keys));
        }
    }
}
