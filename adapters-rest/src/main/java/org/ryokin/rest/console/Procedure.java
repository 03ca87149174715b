package org.ryokin.rest.console;

/** Something that a clerk does with a form (手続き). {@link FormFlow} takes it through its steps. */
interface Procedure {
    /** Asks the form's questions, and gives the work that their answers describe. It changes nothing itself. */
    Work ask(Form form);

    /** The use cases behind a form. They run once to be shown and undone, and again when the clerk confirms. */
    interface Work {
        /**
         * Does the work, and gives the address of the page that shows its result.
         *
         * @param effects takes what the work does. It must be the same both times, so it names no new number
         */
        String perform(PageBuilder effects);
    }
}
