package org.ryokin.rest.console;

import java.util.Map;
import org.ryokin.application.language.MessageBundle;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;

/** The words of the console's pages. A use case's refusal is not among them: it is written where it is thrown. */
final class ConsoleMessages {
    static final MessageBundle BUNDLE = MessageBundle.load(ConsoleMessages.class, "/ryokin/console/messages");

    private ConsoleMessages() {}

    static Text message(String key, Object... values) {
        return BUNDLE.text(key, values);
    }

    static Refusal refusal(ErrorCode code, String key, Object... values) {
        return new Problem(code, message(key, values), Map.of()).refusal();
    }
}
