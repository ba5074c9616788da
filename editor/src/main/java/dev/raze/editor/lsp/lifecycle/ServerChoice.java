package dev.raze.editor.lsp.lifecycle;

import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.LanguageKey;
import dev.raze.editor.lsp.protocol.ServerLaunch;
import dev.raze.editor.storage.disk.FileIdentity;
import dev.raze.editor.storage.disk.XdgFolders;
import dev.raze.editor.storage.process.Programs;
import dev.raze.editor.storage.project.ProjectRoot;
import dev.raze.editor.storage.state.TrustStore;
import dev.raze.editor.workbench.core.Environment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The servers that a file would have, as found on disk.
 *
 * @param file with every link followed
 * @param launches those that are installed, the main one first
 */
record ServerChoice(Path file, Path project, List<ServerLaunch> launches, String languageId, boolean isTrusted) {
    /** It reads the disk. */
    static ServerChoice find(Path path, Language language, Environment environment) {
        Path file = FileIdentity.realLocation(path);
        ProjectRoot place = ProjectRoot.of(
                file,
                language.rootMarkers(),
                FileIdentity.realLocation(environment.folder()),
                FileIdentity.realLocation(XdgFolders.home()));
        List<ServerLaunch> launches = alternatives(language).stream()
                .map(commands -> Programs.standard().first(commands, place.root()))
                .filter(Objects::nonNull)
                .distinct()
                .map(command -> new ServerLaunch(command, place.root(), language.serverOptions()))
                .toList();
        return new ServerChoice(
                file,
                place.project(),
                launches,
                language.languageId(),
                new TrustStore(environment.state()).trusts(place.project()));
    }

    /** For each server of a language, the commands of which the first that is installed starts it. */
    static List<List<String>> alternatives(Language language) {
        List<List<String>> all = new ArrayList<>();
        if (!language.servers().isEmpty()) {
            all.add(language.servers());
        }
        // With server = [] the user wants none, so the built-in companions stay off too.
        if (!all.isEmpty() || language.isSetByUser(LanguageKey.ALSO_SERVERS)) {
            language.alsoServers().forEach(command -> all.add(List.of(command)));
        }
        return all;
    }
}
