package org.ryokin.rest.http;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.server.netty.NettyHttpRequest;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.timeout.IdleStateEvent;
import io.netty.handler.timeout.IdleStateHandler;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import org.ryokin.domain.common.Internal;

/** The server hangs up on a connection that is silent for five minutes, even if the silence is its own. */
@Internal
public final class IdleTimeout {
    private IdleTimeout() {}

    /** Does work of any length for a request that has been read whole, and keeps its connection open meanwhile. */
    public static <T> T suspendedFor(HttpRequest<?> request, Supplier<T> work) {
        if (!(request instanceof NettyHttpRequest<?> netty)) {
            return work.get();
        }
        ChannelPipeline pipeline = netty.getChannelHandlerContext().pipeline();
        ChannelHandlerContext timer = pipeline.context(IdleStateHandler.class);
        if (timer == null) {
            return work.get();
        }
        Patience patience = new Patience();
        try {
            pipeline.addAfter(timer.name(), null, patience);
        } catch (NoSuchElementException hungUp) {
            return work.get();
        }
        try {
            return work.get();
        } finally {
            // On the connection's own thread, where a client that hangs up cannot empty the pipeline in between.
            timer.executor().execute(() -> {
                if (pipeline.context(patience) != null) {
                    pipeline.remove(patience);
                    ((IdleStateHandler) timer.handler()).resetWriteTimeout();
                }
            });
        }
    }

    private static final class Patience extends ChannelInboundHandlerAdapter {
        @Override
        public void userEventTriggered(ChannelHandlerContext context, Object event) {
            if (!(event instanceof IdleStateEvent)) {
                context.fireUserEventTriggered(event);
            }
        }
    }
}
