package org.ryokin.compatibility;

import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The types in some jars that another program can name. */
final class PublicTypes {
    private static final String INTERNAL = "org.ryokin.domain.common.Internal";

    /** What Micronaut, jte and JMH generate for their own runtimes to call. */
    private static final Pattern GENERATED =
            Pattern.compile(".*\\.\\$[^.]*|.*\\$Intercepted|.*\\.Jte[^.]*Generated|.*\\.jmh_generated\\..*");

    private final List<Path> jars;
    private final List<Path> classPath;
    private final Map<String, Class<?>> types = new TreeMap<>();

    PublicTypes(List<Path> jars, List<Path> classPath) throws IOException, ClassNotFoundException {
        this.jars = jars;
        this.classPath = classPath;
        List<URL> urls = new ArrayList<>();
        for (Path jar : classPath) {
            urls.add(jar.toUri().toURL());
        }
        ClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        for (String name : classNames(jars)) {
            Class<?> type = Class.forName(name, false, loader);
            if (isReachable(type)) {
                types.put(name, type);
            }
        }
    }

    static PublicTypes of(Program program) throws IOException, ClassNotFoundException {
        return new PublicTypes(List.copyOf(program.modules().values()), program.classPath());
    }

    /** The classes in the jars, public or not, but for the generated ones. */
    static List<String> classNames(List<Path> jars) throws IOException {
        List<String> names = new ArrayList<>();
        for (Path jar : jars) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                zip.stream()
                        .map(ZipEntry::getName)
                        .filter(entry -> entry.endsWith(".class") && !entry.endsWith("-info.class"))
                        .map(entry -> entry.replaceFirst("\\.class$", "").replace('/', '.'))
                        .filter(name -> !GENERATED.matcher(name).matches())
                        .forEach(names::add);
            }
        }
        return names;
    }

    List<Path> jars() {
        return jars;
    }

    List<Path> classPath() {
        return classPath;
    }

    /** Null if there is no such public type. */
    Class<?> named(String name) {
        return types.get(name);
    }

    /** The types that are not marked internal. */
    Stream<Class<?>> promised() {
        return types.values().stream().filter(type -> !isInternal(type));
    }

    boolean promises(String name) {
        return types.containsKey(name) && !isInternal(types.get(name));
    }

    /** The constructors, methods and fields that another program can use. */
    static Stream<Member> members(Class<?> type) {
        return Stream.<Member[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Arrays::stream)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic());
    }

    static boolean isInternal(Class<?> type) {
        return type != null && (isMarked(type) || isInternal(type.getEnclosingClass()));
    }

    static boolean isMarked(AnnotatedElement element) {
        return Arrays.stream(element.getDeclaredAnnotations())
                .anyMatch(annotation -> annotation.annotationType().getName().equals(INTERNAL));
    }

    private static boolean isReachable(Class<?> type) {
        return type == null || (isVisible(type.getModifiers()) && isReachable(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
