package org.ryokin.rest.http;

import io.micronaut.context.BeanProvider;
import io.micronaut.core.convert.ArgumentConversionContext;
import io.micronaut.core.type.Argument;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.bind.binders.PendingRequestBindingResult;
import io.micronaut.http.bind.binders.TypedRequestArgumentBinder;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Caller;

/**
 * Supplies a route's {@link Call} argument. It binds nothing without an authenticated caller, so the route cannot run.
 */
@Singleton
final class CallBinder implements TypedRequestArgumentBinder<Call> {
    private final BeanProvider<Platform> platform;

    private final WriteQueue writes;

    CallBinder(BeanProvider<Platform> platform, WriteQueue writes) {
        this.writes = writes;
        this.platform = platform;
    }

    @Override
    public Argument<Call> argumentType() {
        return Argument.of(Call.class);
    }

    @Override
    public BindingResult<Call> bind(ArgumentConversionContext<Call> context, HttpRequest<?> request) {
        // The caller is looked up lazily, because binding starts before AccessFilter has authenticated the request.
        return new PendingRequestBindingResult<>() {
            @Override
            public boolean isPending() {
                return false;
            }

            @Override
            public Optional<Call> getValue() {
                return request.getAttribute(Call.CALLER, Caller.class)
                        .map(caller -> new Call(request, caller, platform.get(), writes));
            }
        };
    }
}
