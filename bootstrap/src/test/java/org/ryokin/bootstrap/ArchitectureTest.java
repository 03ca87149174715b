package org.ryokin.bootstrap;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Json;
import org.ryokin.catalog.YamlCatalog;

/** Rules for the code that we write. What jOOQ and Micronaut generate is left out. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(file -> !file.contains("/persistence/schema/") && !file.contains("/$"))
            .withImportOption(file -> !file.contains("-tests.jar"))
            .importPackages("org.ryokin");
    private static final Pattern SYSTEM_TIME = Pattern.compile("""
            java.time.[\\w.]+\\.(now|dateNow)\\((java.time.ZoneId)?\\)
            | java.time.(Clock|InstantSource)\\.(system|tickMillis|tickSeconds|tickMinutes).*
            | java.lang.System\\.(currentTimeMillis|nanoTime).*
            | java.util.(Date|GregorianCalendar)\\.<init>\\(\\)
            | java.util.Calendar\\.getInstance.*
            | org.jooq.impl.DSL\\.(now|current(Date|Time|Instant|Local|Offset)).*
            | com.github.kagkarlsson.scheduler.SystemClock\\..*
            """, Pattern.COMMENTS);
    private static final String DOMAIN = "org.ryokin.domain..";
    private static final String APPLICATION = "org.ryokin.application..";

    @Test
    void theDomainKnowsOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage(DOMAIN)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(DOMAIN, "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void theApplicationKnowsNoFramework() {
        classes()
                .that()
                .resideInAPackage(APPLICATION)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(APPLICATION, DOMAIN, "java..", "javax.crypto..", "org.jspecify..")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"catalog", "csv", "documents", "persistence", "rest"})
    void onlyBootstrapKnowsAnAdapter(String adapter) {
        String own = "org.ryokin." + adapter + "..";
        classes()
                .that()
                .resideInAPackage(own)
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAnyPackage(own, "org.ryokin.bootstrap..")
                .check(PRODUCT);
    }

    @Test
    void documentsAndTheirTemplatesAreMadeFromTypedValuesAndNeverFromJson() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.ryokin.application.document..")
                .orShould()
                .callMethodWhere(DescribedPredicate.describe(
                        "it gives a JSON tree",
                        call -> call.getTarget()
                                .getRawReturnType()
                                .getPackageName()
                                .equals("org.ryokin.application.document")))
                .check(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("org.ryokin.documents", "ryokin.documents"));
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.ryokin.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void theDomainDoesNoIoAndReadsNoClock() {
        noClasses()
                .that()
                .resideInAPackage(DOMAIN)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio..", "java.net..", "java.sql..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Clock.class, File.class, InputStream.class, PrintStream.class)
                .orShould()
                .callMethodWhere(DescribedPredicate.describe(
                        "it reads the clock or the machine",
                        call -> Set.of("now", "currentTimeMillis", "getDefault", "systemDefault")
                                .contains(call.getName())))
                .check(PRODUCT);
    }

    /** Two deprecated members of 0.1.0 have no way to be handed the time. Only other deprecated members may use them. */
    @Test
    void onlyBootstrapReadsTheSystemsTime() {
        List<JavaAccess<?>> accesses = PRODUCT.stream()
                .filter(type -> !type.getPackageName().startsWith("org.ryokin.bootstrap"))
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .toList();
        assertThat(accesses)
                .filteredOn(ArchitectureTest::readsTheSystemsTime)
                .allMatch(access -> access.getOrigin().isAnnotatedWith(Deprecated.class))
                .extracting(access -> access.getOriginOwner().getSimpleName() + "."
                        + access.getOrigin().getName())
                .containsOnly("Ticker.system", "ChunkScheduler.start");
        assertThat(accesses)
                .filteredOn(access -> access.getTarget().getFullName().endsWith(".Ticker.system()"))
                .isNotEmpty()
                .allMatch(access -> access.getOrigin().isAnnotatedWith(Deprecated.class));
    }

    @Test
    void eachWayOfReadingTheSystemsTimeIsRecognised() {
        assertThat(new ClassFileImporter().importClass(ClockReader.class).getAccessesFromSelf())
                .filteredOn(ArchitectureTest::readsTheSystemsTime)
                .extracting(access -> access.getOrigin().getName())
                .hasSize(8)
                .containsOnly("forbidden");
    }

    @SuppressWarnings("JavaUtilDate")
    static final class ClockReader {
        List<Object> forbidden() {
            return List.of(
                    Instant.now(),
                    LocalDate.now(ZoneOffset.UTC),
                    Clock.systemUTC(),
                    InstantSource.system(),
                    System.currentTimeMillis(),
                    System.nanoTime(),
                    new Date(),
                    (InstantSource) Instant::now);
        }

        List<Object> allowed(Clock clock) {
            return List.of(LocalDate.now(clock), clock.instant(), new Date(0));
        }
    }

    private static boolean readsTheSystemsTime(JavaAccess<?> access) {
        return SYSTEM_TIME.matcher(access.getTarget().getFullName()).matches();
    }

    @Test
    void theCoreHasNoFloatingPoint() {
        Set<String> floating = Set.of("double", "float", "java.lang.Double", "java.lang.Float");
        noClasses()
                .that()
                .resideInAnyPackage(DOMAIN, APPLICATION)
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "it takes or gives floating point",
                        access -> access.getTarget().resolveMember().stream()
                                .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                                .map(JavaClass::getName)
                                .anyMatch(floating::contains)))
                .check(PRODUCT);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
                .allMatch(pack -> pack.isAnnotatedWith(NullMarked.class));
    }

    @Test
    void noJavaNamesAPlan() throws IOException {
        List<String> plans = YamlCatalog.shipped().load().catalog().planIds();
        try (Stream<Path> files = Files.find(Cli.ROOT, 12, (file, attributes) -> attributes.isRegularFile())) {
            List<Path> sources = files.map(Cli.ROOT::relativize)
                    .filter(file -> file.toString().matches("(?!benchmarks|examples|target).*src.main.*\\.java"))
                    .toList();
            assertThat(sources)
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Files.readString(Cli.ROOT.resolve(file)))
                            .as("%s", file)
                            .doesNotContain(plans));
        }
    }

    @Test
    void storedFormsOweNothingToTheApisJsonOrToString() {
        DescribedPredicate<JavaClass> codec = DescribedPredicate.describe(
                "a codec",
                type -> type.getName()
                        .matches("org.ryokin.application.(codec\\..*|.*(Codec|Encoder|Decoder|Events)(\\$.*)?)"));
        noClasses()
                .that(codec)
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org.ryokin.application..*Document")
                .orShould()
                .callMethodWhere(DescribedPredicate.describe(
                        "it writes a value as something else sees fit",
                        call -> (call.getName().equals("toString")
                                        && call.getTarget()
                                                .getRawParameterTypes()
                                                .isEmpty()
                                        && !call.getTargetOwner().getName().matches("java.*String(Builder|Joiner)"))
                                || (call.getTargetOwner().isEquivalentTo(Json.class)
                                        && !call.getName().equals("read"))
                                || (call.getTargetOwner().getName().startsWith("org.ryokin.application")
                                        && Set.of("document", "ofFields").contains(call.getName()))))
                .check(PRODUCT);
    }

    @Test
    void nothingDoesItsWorkWhileItHoldsTheAuditLog() {
        noClasses()
                .should()
                .callMethod(Audit.class, "record", Author.class, Function.class)
                .check(PRODUCT);
    }
}
