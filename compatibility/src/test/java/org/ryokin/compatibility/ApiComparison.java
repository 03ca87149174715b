package org.ryokin.compatibility;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiParameter;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Today's public types beside a release's. */
record ApiComparison(PublicTypes released, PublicTypes today) {
    /** jOOQ writes these from the migrations, and they cannot carry a mark. */
    private static final String TABLES = "org.ryokin.persistence.schema.";

    /** What would stop a program written for the release from linking or compiling. */
    List<String> breaks() {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(
                released.classPath().stream().map(Path::toString).toList());
        options.setNewClassPath(today.classPath().stream().map(Path::toString).toList());
        return new JarArchiveComparator(options)
                .compare(archives(released), archives(today)).stream()
                        .filter(type -> released.promises(type.getFullyQualifiedName()))
                        .flatMap(type -> breaksOf(type).stream())
                        .sorted()
                        .toList();
    }

    /** What the release promised, and today's code marks internal. */
    List<String> withdrawn() {
        List<String> withdrawn = new ArrayList<>();
        released.promised().filter(type -> today.named(type.getName()) != null).forEach(type -> {
            Class<?> now = today.named(type.getName());
            if (PublicTypes.isInternal(now)) {
                withdrawn.add(type.getName());
                return;
            }
            Set<String> marked = markedMembers(now);
            marked.removeAll(markedMembers(type));
            PublicTypes.members(type)
                    .map(ApiComparison::signature)
                    .filter(marked::contains)
                    .forEach(member -> withdrawn.add(type.getName() + member));
        });
        return withdrawn;
    }

    /** The types that today's code newly promises, and the list does not cover. */
    List<String> unlisted(List<String> list) {
        return newlyPromised()
                .filter(type -> list.stream().noneMatch(entry -> covers(entry, type)))
                .toList();
    }

    /** The entries of the list that name no newly promised type. */
    List<String> needless(List<String> list) {
        List<String> types = newlyPromised().toList();
        return list.stream().filter(entry -> !types.contains(entry)).toList();
    }

    private Stream<String> newlyPromised() {
        return today.promised()
                .filter(type -> !released.promises(type.getName()))
                .map(Class::getCanonicalName)
                .filter(name -> !name.startsWith(TABLES));
    }

    private static boolean covers(String entry, String type) {
        return type.equals(entry) || type.startsWith(entry + ".");
    }

    private List<String> breaksOf(JApiClass type) {
        String name = type.getFullyQualifiedName();
        Class<?> before = released.named(name);
        Class<?> now = today.named(name);
        if (type.getNewClass().isEmpty() || now == null) {
            return List.of(name + ": gone from its module, or no longer public");
        }
        Map<String, JApiCompatibility> parts = new LinkedHashMap<>();
        parts.put("", type);
        parts.put(" extends " + type.getSuperclass().getSuperclassOld(), type.getSuperclass());
        type.getInterfaces().forEach(face -> parts.put(" implements " + face.getFullyQualifiedName(), face));
        type.getFields().forEach(field -> parts.put("#" + field.getName(), field));
        // japicmp also reports the constructors that only their own package could call.
        type.getConstructors().stream()
                .filter(made -> made.getAccessModifier()
                        .getOldModifier()
                        .filter(access -> access == AccessModifier.PUBLIC || access == AccessModifier.PROTECTED)
                        .isPresent())
                .forEach(made -> parts.put("#new" + parameters(made), made));
        List<Map.Entry<String, ? extends JApiCompatibility>> all = new ArrayList<>(parts.entrySet());
        type.getMethods().forEach(method -> all.add(Map.entry("#" + method.getName() + parameters(method), method)));

        Set<String> unpromised = markedMembers(before);
        List<String> breaks = new ArrayList<>();
        for (var part : all) {
            for (JApiCompatibilityChange change : part.getValue().getCompatibilityChanges()) {
                if (!unpromised.contains(part.getKey())
                        && (!change.isBinaryCompatible() || !change.isSourceCompatible())) {
                    breaks.add(name + part.getKey() + ": " + change.getType());
                }
            }
        }
        if (now.isSealed() && !before.isSealed() && !before.isEnum()) {
            breaks.add(name + ": now sealed");
        }
        return breaks;
    }

    private static Set<String> markedMembers(Class<?> type) {
        return PublicTypes.members(type)
                .filter(member -> PublicTypes.isMarked((AnnotatedElement) member))
                .map(ApiComparison::signature)
                .collect(Collectors.toSet());
    }

    private static String signature(Member member) {
        return "#"
                + (member instanceof Constructor ? "new" : member.getName())
                + (member instanceof Executable called
                        ? bracketed(Arrays.stream(called.getParameterTypes()).map(Class::getTypeName))
                        : "");
    }

    private static String parameters(JApiBehavior called) {
        return bracketed(called.getParameters().stream().map(JApiParameter::getType));
    }

    private static String bracketed(Stream<String> types) {
        return types.collect(Collectors.joining(", ", "(", ")"));
    }

    private static List<JApiCmpArchive> archives(PublicTypes types) {
        return types.jars().stream()
                .map(jar -> new JApiCmpArchive(jar.toFile(), "n.a."))
                .toList();
    }
}
