package dev.raze.editor.lsp.symbols;

import dev.raze.editor.lsp.protocol.Capability;

/** What other places a name can lead to. */
enum Relation {
    DEFINITION("definition", "Definitions:", Capability.DEFINITION),
    TYPE_DEFINITION("type definition", "Type definitions:", Capability.TYPE_DEFINITION),
    IMPLEMENTATION("implementation", "Implementations:", Capability.IMPLEMENTATION),
    REFERENCE("reference", "References:", Capability.REFERENCES),
    CALLER("caller", "Callers:", Capability.CALL_HIERARCHY);

    final String word;
    final String title;
    final Capability capability;

    Relation(String word, String title, Capability capability) {
        this.word = word;
        this.title = title;
        this.capability = capability;
    }

    /** Whether a single place is shown in a list too, and not gone to. */
    boolean isListed() {
        return this == REFERENCE || this == CALLER;
    }
}
