import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TimeZone;
import java.util.logging.LogManager;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.flywaydb.core.Flyway;
import org.jooq.codegen.GenerationTool;
import org.jooq.meta.jaxb.Configuration;
import org.jooq.meta.jaxb.Database;
import org.jooq.meta.jaxb.ForcedType;
import org.jooq.meta.jaxb.Generate;
import org.jooq.meta.jaxb.Generator;
import org.jooq.meta.jaxb.Target;
import org.postgresql.ds.PGSimpleDataSource;

/** Generates jOOQ's classes from the migrations, run on a throwaway PostgreSQL. jOOQ's own parser cannot read them. */
final class GenerateJooq {
    private static final String SERVER = "org.ryokin.persistence.embedded.EmbeddedDatabase";

    public static void main(String[] args) throws Exception {
        Path migrations = Path.of("src/main/resources/db/migration");
        Path stamp = Path.of(args[0], "generated-from.txt");
        StringBuilder inputs = new StringBuilder(Files.readString(Path.of("src/build/GenerateJooq.java")));
        try (Stream<Path> files = Files.list(migrations)) {
            for (Path file : files.sorted().toList()) {
                inputs.append(Files.readString(file));
            }
        }
        if (Files.exists(stamp) && Files.readString(stamp).contentEquals(inputs)) {
            return;
        }
        LogManager.getLogManager().reset();
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
        Path work = Files.createTempDirectory(Files.createDirectories(Path.of("target/postgres")), "schema");
        try (AutoCloseable postgres = startPostgres(work)) {
            Object address = call(postgres, "address");
            PGSimpleDataSource source = new PGSimpleDataSource();
            source.setUrl((String) call(address, "url"));
            source.setUser((String) call(address, "user"));
            source.setPassword((String) call(address, "password"));
            Flyway.configure()
                    .dataSource(source)
                    .locations("filesystem:" + migrations)
                    .load()
                    .migrate();
            try (Connection connection = source.getConnection()) {
                GenerationTool tool = new GenerationTool();
                tool.setConnection(connection);
                tool.run(new Configuration().withGenerator(generator(args[0])));
            }
        } catch (InvocationTargetException refused) {
            System.err.println("The build runs PostgreSQL to generate its classes, and cannot here. "
                    + refused.getCause().getMessage());
            System.exit(1);
        }
        try (Stream<Path> all = Files.walk(work)) {
            all.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
        Files.writeString(stamp, inputs);
    }

    /** Ryokin's own embedded server, so that the build works wherever the program does. It is not compiled yet. */
    private static AutoCloseable startPostgres(Path work) throws Exception {
        String libraries = System.getProperty("java.class.path");
        Path classes = Files.createDirectory(work.resolve("classes"));
        String[] arguments = {
            "-proc:none",
            "-nowarn",
            "-Xprefer:source",
            "-encoding",
            "UTF-8",
            "-cp",
            libraries,
            "-sourcepath",
            "src/main/java",
            "-d",
            classes.toString(),
            "src/main/java/" + SERVER.replace('.', '/') + ".java"
        };
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments) != 0) {
            throw new IllegalStateException(SERVER + " does not compile");
        }
        List<URL> path = new ArrayList<>(List.of(classes.toUri().toURL()));
        for (String library : libraries.split(File.pathSeparator)) {
            path.add(Path.of(library).toUri().toURL());
        }
        return (AutoCloseable) new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())
                .loadClass(SERVER)
                .getMethod("open", Path.class)
                .invoke(null, work);
    }

    private static Object call(Object target, String method) throws ReflectiveOperationException {
        return target.getClass().getMethod(method).invoke(target);
    }

    private static Generator generator(String folder) {
        return new Generator()
                .withDatabase(new Database()
                        .withInputSchema("public")
                        .withOutputSchemaToDefault(true)
                        .withExcludes("flyway_schema_history|scheduled_tasks|.*_early|.*_late")
                        .withIncludeRoutines(false)
                        .withIncludeUDTs(false)
                        .withForcedTypes(new ForcedType().withName("INSTANT").withIncludeTypes("(?i)timestamp.*zone")))
                .withGenerate(
                        new Generate().withRecords(false).withRelations(false).withIndexes(false))
                .withTarget(new Target()
                        .withPackageName("org.ryokin.persistence.schema")
                        .withDirectory(folder));
    }
}
