package org.ryokin.bootstrap.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ryokin.application.audit.Author;
import org.ryokin.application.storage.Heap;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** The standard streams, the environment, the clock and the language. Results go out as UTF-8 whatever the locale. */
public final class Terminal {
    public static final int DONE = 0;
    public static final int REFUSED = 1;
    static final int WRONG_USAGE = 2;

    private final InputStream in;
    private final OutputStream rawOut;
    private final PrintWriter out;
    private final PrintWriter err;
    private final Map<String, String> environment;
    private final Clock clock;
    private Language language;

    public Terminal(InputStream in, OutputStream out, OutputStream err, Map<String, String> environment) {
        this(in, out, err, environment, Clock.systemUTC());
    }

    @Internal
    public Terminal(InputStream in, OutputStream out, OutputStream err, Map<String, String> environment, Clock clock) {
        this.clock = clock;
        this.in = in;
        this.rawOut = out;
        this.out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(out, UTF_8)));
        this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
        this.environment = environment;
        // The variables come first: the JVM falls back to English where the locale that they name is not installed.
        String locale = Stream.of("RYOKIN_LANG", "LC_ALL", "LC_MESSAGES", "LANG")
                .flatMap(name -> setting(name).stream())
                .findFirst()
                .orElse(Locale.getDefault().getLanguage());
        this.language = locale.toLowerCase(Locale.ROOT).startsWith("ja") ? Language.JA : Language.EN;
    }

    public InputStream in() {
        return in;
    }

    public PrintWriter out() {
        return out;
    }

    public PrintWriter err() {
        return err;
    }

    /** The machine's clock, from which everything in this process takes the time. */
    @Internal
    public Clock clock() {
        return clock;
    }

    public Language language() {
        return language;
    }

    public void speak(Language chosen) {
        language = chosen;
    }

    /** An environment variable that is set and not empty. */
    public Optional<String> setting(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
    }

    /** Whether standard error is a terminal. Java 17 cannot find that out, so the launcher sets a variable. */
    boolean isInteractive() {
        return setting("RYOKIN_TERMINAL").isPresent();
    }

    /** The person at this terminal, for the audit log. */
    public Author author(String reason) {
        return new Author("cli:" + setting("RYOKIN_ACTOR").orElse(System.getProperty("user.name")), reason);
    }

    /** Prints a line of the result. */
    public void print(String line) {
        out.append(line).append('\n');
    }

    public void print(Text line) {
        print(line.in(language));
    }

    /** Prints a file's bytes as they are. */
    public void printFile(Path file) {
        out.flush();
        try (InputStream bytes = Files.newInputStream(file)) {
            bytes.transferTo(rawOut);
            rawOut.flush();
        } catch (IOException e) {
            throw Refusal.of(
                    ErrorCode.UNWRITABLE_FILE,
                    "結果を標準出力に書き込めませんでした。",
                    "The result could not be written to standard output.");
        }
    }

    /** Prints a message on standard error, apart from the result. */
    public void tell(Text message) {
        out.flush();
        err.append(message.in(language)).append('\n').flush();
    }

    public void tell(Problem problem) {
        tell(Text.of("エラー [{0}] {1}", "error [{0}] {1}", problem.code().code(), problem.located()));
    }

    /** Reports what a command threw. Only a fault in Ryokin itself has a stack trace, and only on request. */
    public int failed(Throwable failure) {
        Optional<Refusal> refusal = failure instanceof Refusal own ? Optional.of(own) : Heap.outgrownBy(failure);
        if (refusal.isPresent()) {
            refusal.get().problems().forEach(this::tell);
        } else if (setting("RYOKIN_DEBUG").isPresent()) {
            failure.printStackTrace(err);
        } else {
            tell(Text.of(
                    "エラー [internal] 予期しない障害です: {0}（RYOKIN_DEBUG=1 で詳細を表示）",
                    "error [internal] Something unexpected failed: {0} (set RYOKIN_DEBUG=1 for detail)",
                    Typed.printable(failure.toString())));
        }
        return REFUSED;
    }

    public int wrongUsage(ParameterException wrong) {
        err.println(Typed.printable(String.valueOf(wrong.getMessage())));
        CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
        tell(Text.of(
                "使い方: {0} --help",
                "For usage, run: {0} --help",
                wrong.getCommandLine().getCommandSpec().qualifiedName()));
        return WRONG_USAGE;
    }

    /** Flushes the output, and gives the exit status. Output that could not be written whole makes it a failure. */
    public int finish(int status) {
        if (out.checkError()) {
            tell(new Text("エラー: 結果を標準出力に書き込めませんでした。", "error: The result could not be written to standard output."));
            return status == DONE ? REFUSED : status;
        }
        err.flush();
        return status;
    }
}
