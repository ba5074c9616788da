package dev.raze.editor.lsp.protocol;

import org.eclipse.lsp4j.ServerCapabilities;
import org.jspecify.annotations.Nullable;

/** Picks one thing out of what a server has announced. */
public interface Capability {
    Capability ANY = announced -> true;

    /** Null or false if the server lacks it. */
    @Nullable
    Object in(ServerCapabilities announced);
}
