package org.ryokin.rest.event;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import org.ryokin.application.Platform;
import org.ryokin.application.access.Role;
import org.ryokin.application.event.Event;
import org.ryokin.application.event.EventFeed;
import org.ryokin.application.event.EventFilter;
import org.ryokin.rest.http.Allow;
import org.ryokin.rest.http.Call;

@Controller(value = "/v1", produces = MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class EventRoutes {
    private final EventFeed feed;

    EventRoutes(Platform platform) {
        this.feed = new EventFeed(platform.audit());
    }

    @Get("/events")
    @Allow({Role.BACK_OFFICE, Role.AUDITOR})
    HttpResponse<?> events(Call call) {
        return call.withList("type")
                .<Event>feed(
                        node -> {
                            EventFilter filter = node.optional("type", value -> EventFilter.parse(value.text()))
                                    .orElse(EventFilter.BILLS);
                            return (after, limit) -> feed.list(filter, after, limit);
                        },
                        Event::sequence,
                        Event::document);
    }
}
