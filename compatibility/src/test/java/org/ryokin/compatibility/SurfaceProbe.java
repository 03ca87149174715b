package org.ryokin.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javassist.ClassPool;
import javassist.CtClass;
import picocli.CommandLine;

/** Runs inside a program, and writes down its surface. Its arguments are the file to write, then the modules' jars. */
final class SurfaceProbe {
    private static final String HTTP = "io.micronaut.http.annotation.";

    private final Surface surface = new Surface();

    private SurfaceProbe() {}

    public static void main(String[] arguments) throws Exception {
        SurfaceProbe probe = new SurfaceProbe();
        probe.addCommands();
        probe.addOpenApi();
        for (String name : PublicTypes.classNames(
                Stream.of(arguments).skip(1).map(Path::of).toList())) {
            Class<?> type = Class.forName(name, false, ClassLoader.getSystemClassLoader());
            probe.addRoutes(type);
            probe.addCodes(type);
        }
        new ObjectMapper().writeValue(Path.of(arguments[0]).toFile(), probe.surface);
    }

    /** Takes the model just as {@code main} has assembled it, at the moment when it would be executed. */
    private void addCommands() throws Exception {
        CtClass picocli = ClassPool.getDefault().get("picocli.CommandLine");
        picocli.getDeclaredMethod("execute").setBody("throw new " + Inside.Left.class.getName() + "($0);");
        picocli.toClass(Class.forName("picocli.AutoComplete", false, ClassLoader.getSystemClassLoader()));
        new CommandSurface(surface).add("ryokin", (CommandLine) Inside.callMain());
    }

    private void addOpenApi() throws IOException, ReflectiveOperationException {
        // Release 0.1.0 has the description as one file.
        try (InputStream in = ClassLoader.getSystemResourceAsStream("ryokin/api/openapi.yaml")) {
            Object yaml = in != null
                    ? new String(in.readAllBytes(), UTF_8)
                    : Class.forName(
                                    "org.ryokin.rest.operations.ApiDescription",
                                    true,
                                    ClassLoader.getSystemClassLoader())
                            .getMethod("yaml")
                            .invoke(null);
            OpenApiSurface.add(yaml.toString(), surface);
        }
    }

    /** The routes that the server really has, described or not, and who may call them. */
    private void addRoutes(Class<?> type) throws ReflectiveOperationException {
        Optional<Object> base = value(type, HTTP + "Controller");
        for (Method method : base.isPresent() ? type.getDeclaredMethods() : new Method[0]) {
            for (String verb : List.of("Get", "Post", "Put", "Patch", "Delete")) {
                Optional<Object> path = value(method, HTTP + verb);
                if (path.isPresent()) {
                    String route = "route " + verb.toUpperCase(Locale.ROOT) + " "
                            + (base.get() + "/" + path.get())
                                    .replaceAll("\\{[^}]*}", "{}")
                                    .replaceAll("/+", "/")
                                    .replaceFirst("(?<=.)/$", "");
                    surface.offer(route);
                    for (Object role : (Object[])
                            value(method, "org.ryokin.rest.http.Allow").orElse(new Object[0])) {
                        surface.offer(route + " allows " + role);
                    }
                }
            }
        }
    }

    /** Error codes, warning codes and every other enum that has a spelling in files and on the wire. */
    private void addCodes(Class<?> type) throws ReflectiveOperationException {
        Class<?> coded = Class.forName("org.ryokin.domain.common.Coded");
        if (type.isEnum()
                && coded.isAssignableFrom(type)
                && Modifier.isPublic(type.getModifiers())
                && !PublicTypes.isInternal(type)) {
            for (Object constant : type.getEnumConstants()) {
                surface.offer("code " + coded.getMethod("code").invoke(constant) + " of " + type.getCanonicalName());
            }
        }
    }

    private static Optional<Object> value(AnnotatedElement element, String annotation)
            throws ReflectiveOperationException {
        for (Annotation found : element.getAnnotations()) {
            if (found.annotationType().getName().equals(annotation)) {
                return Optional.of(found.annotationType().getMethod("value").invoke(found));
            }
        }
        return Optional.empty();
    }
}
