import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.logging.LogManager;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.jooq.codegen.GenerationTool;
import org.jooq.meta.jaxb.Configuration;
import org.jooq.meta.jaxb.Database;
import org.jooq.meta.jaxb.ForcedType;
import org.jooq.meta.jaxb.Generate;
import org.jooq.meta.jaxb.Generator;
import org.jooq.meta.jaxb.Target;

/** Generates jOOQ's classes from the migrations, run on a throwaway PostgreSQL. jOOQ's own parser cannot read them. */
final class GenerateJooq {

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
        Path work = Files.createDirectories(Path.of("target/postgres").toAbsolutePath());
        try (EmbeddedPostgres postgres = EmbeddedPostgres.builder()
                        .setOverrideWorkingDirectory(work.toFile())
                        .setLocaleConfig("locale", "C")
                        .setServerConfig("listen_addresses", "127.0.0.1")
                        .setPGStartupWait(java.time.Duration.ofMinutes(1))
                        .start();
                Connection connection = postgres.getPostgresDatabase().getConnection()) {
            Flyway.configure()
                    .dataSource(postgres.getPostgresDatabase())
                    .locations("filesystem:" + migrations)
                    .load()
                    .migrate();
            GenerationTool tool = new GenerationTool();
            tool.setConnection(connection);
            tool.run(new Configuration().withGenerator(generator(args[0])));
        }
        Files.writeString(stamp, inputs);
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
