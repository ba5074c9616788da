package dev.raze.editor.lsp.lifecycle;

import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.lsp.protocol.ServerLaunch;
import dev.raze.editor.storage.disk.FileIdentity;
import dev.raze.editor.storage.disk.XdgFolders;
import dev.raze.editor.storage.process.Programs;
import dev.raze.editor.workbench.core.Environment;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The server that a file would have, as found on disk.
 *
 * @param file with every link followed
 * @param launch null if none of the language's servers is installed
 */
record ServerChoice(Path file, Path project, @Nullable ServerLaunch launch, String languageId, boolean isTrusted) {
    /** It reads the disk. */
    static ServerChoice find(Path path, Language language, Environment environment) {
        Path file = FileIdentity.realLocation(path);
        ProjectRoot place = ProjectRoot.of(
                file,
                language.rootMarkers(),
                FileIdentity.realLocation(environment.folder()),
                FileIdentity.realLocation(XdgFolders.home()));
        List<String> command = Programs.standard().first(language.servers(), place.root());
        return new ServerChoice(
                file,
                place.project(),
                command == null ? null : new ServerLaunch(command, place.root(), language.serverOptions()),
                language.languageId(),
                new TrustStore(environment.state()).trusts(place.project()));
    }
}
