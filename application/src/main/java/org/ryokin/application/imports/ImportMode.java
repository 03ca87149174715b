package org.ryokin.application.imports;

/**
 * How an import treats its input.
 *
 * @param dryRun check everything, and store nothing
 * @param skipInvalid store the sound records even where others are faulty; otherwise it is all or nothing
 */
public record ImportMode(boolean dryRun, boolean skipInvalid) {
    public static final ImportMode ALL_OR_NOTHING = new ImportMode(false, false);
}
