package org.ryokin.compatibility;

/** A request, a release's answer to it, and how closely a later answer must follow that one. */
record Exchange(Request request, Likeness likeness, Answer answer) {

    enum Likeness {
        /** The same, but for new JSON fields and trailing CSV columns. */
        SAME,
        /** A list that grows with use or with a release. Every item is still there, the same and in order. */
        GROWN,
        /** The same status, codes, fields and types. For answers that hold the time, or a secret. */
        SHAPE
    }
}
