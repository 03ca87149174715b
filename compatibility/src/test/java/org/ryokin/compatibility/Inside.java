package org.ryokin.compatibility;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javassist.ClassPool;
import org.yaml.snakeyaml.Yaml;

/** Starts a program's JVM, with or without a class of the guards inside it. */
final class Inside {
    static final String MAIN = "org.ryokin.bootstrap.Main";

    private Inside() {}

    /** A JVM that takes no setting of Ryokin's from whoever runs the guards. */
    static ProcessBuilder java(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC"));
        command.addAll(List.of(arguments));
        ProcessBuilder process = new ProcessBuilder(command);
        process.environment().keySet().removeIf(name -> name.startsWith("RYOKIN_"));
        process.environment().put("LC_ALL", "C.UTF-8");
        return process;
    }

    /** Runs {@code guest} with the program's classes first on its class path. */
    static ProcessBuilder of(Program program, Class<?> guest, String... arguments) {
        String classPath = Stream.concat(
                        Stream.of(program.jar()),
                        Stream.of(guest, ClassPool.class, ObjectMapper.class, Yaml.class)
                                .map(Inside::home))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        ProcessBuilder process = java("-cp", classPath, guest.getName());
        process.command().addAll(List.of(arguments));
        return process;
    }

    static Path home(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Calls the program's {@code main}, which the guest has altered to end by throwing {@link Left}. */
    static Object callMain(String... arguments) throws ReflectiveOperationException {
        try {
            Class.forName(MAIN).getMethod("main", String[].class).invoke(null, (Object) arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Left left) {
                return left.with;
            }
            throw e;
        }
        throw new IllegalStateException(MAIN + " returned without an exit status");
    }

    /** Carries a value out of the program's {@code main}. */
    public static final class Left extends Error {
        private final transient Object with;

        public Left(Object with) {
            super(null, null, false, false);
            this.with = with;
        }
    }
}
