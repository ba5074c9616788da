package dev.raze.editor.lsp.symbols;

/** What other places a name can lead to. */
enum Relation {
    DEFINITION("definition", "Definitions:"),
    TYPE_DEFINITION("type definition", "Type definitions:"),
    IMPLEMENTATION("implementation", "Implementations:"),
    REFERENCE("reference", "References:");

    final String word;
    final String title;

    Relation(String word, String title) {
        this.word = word;
        this.title = title;
    }
}
