package dev.raze.editor.lsp.protocol;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.raze.editor.storage.disk.FileIdentity;
import dev.raze.editor.storage.process.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A server's options: what it needs to report errors and give hints at all, under what the user has set. */
final class ServerOptions {
    /** By the program's name, so that they hold in every language and beside the user's own. */
    private static final String BUILT_IN = """
            {
              "vscode-json-language-server": {"provideFormatter": true, "json": {"validate": {"enable": true}}},
              "vscode-css-language-server": {
                "provideFormatter": true, "css": {"validate": true}, "scss": {"validate": true}, "less": {"validate": true}
              },
              "vscode-html-language-server": {
                "provideFormatter": true, "css": {"validate": true}, "javascript": {},
                "html": {"validate": {"scripts": true, "styles": true}}
              },
              "typescript-language-server": {
                "preferences": {"includeInlayParameterNameHints": "literals", "includeInlayVariableTypeHints": true}
              },
              "vtsls": {
                "typescript": {"inlayHints": {"parameterNames": {"enabled": "literals"}, "variableTypes": {"enabled": true}}},
                "javascript": {"inlayHints": {"parameterNames": {"enabled": "literals"}}}
              },
              "prisma-language-server": {"prisma": {"enableDiagnostics": true}},
              "gopls": {"hints": {"parameterNames": true, "assignVariableTypes": true, "rangeVariableTypes": true}},
              "jdtls": {
                "extendedClientCapabilities": {"classFileContentsSupport": true},
                "java": {"signatureHelp": {"enabled": true}}
              }
            }
            """;

    private ServerOptions() {}

    /** It reads the disk. */
    static JsonObject of(ServerLaunch launch, Gson gson) {
        JsonObject all = JsonParser.parseString(BUILT_IN).getAsJsonObject();
        JsonObject options = Objects.requireNonNullElseGet(all.getAsJsonObject(launch.name()), JsonObject::new);
        merge(gson.toJsonTree(locations(launch)).getAsJsonObject(), options);
        merge(gson.toJsonTree(launch.options()).getAsJsonObject(), options);
        return options;
    }

    /** The options under a dotted name, or JSON's null. */
    static JsonElement section(JsonObject options, String name) {
        JsonElement section = options;
        for (String key : name.isEmpty() ? new String[0] : name.split("\\.", -1)) {
            section = section instanceof JsonObject table ? table.get(key) : null;
        }
        return section == null ? JsonNull.INSTANCE : section;
    }

    /** The options that name where something is installed. */
    private static Map<String, Object> locations(ServerLaunch launch) {
        if (launch.name().equals("astro-ls")) {
            return Stream.of(launch.root(), programOf(launch.command().get(0)), programOf("tsc"))
                    .flatMap(start -> modulesAbove(start, "typescript/lib"))
                    .findFirst()
                    .map(folder -> Map.<String, Object>of("typescript", Map.of("tsdk", folder)))
                    .orElse(Map.of());
        }
        if (launch.name().equals("typescript-language-server")) {
            // Vue's own server leaves the scripts in a component to this plug-in.
            return modulesAbove(programOf("vue-language-server"), "@vue/language-server")
                    .findFirst()
                    .map(folder ->
                            Map.of("name", "@vue/typescript-plugin", "location", folder, "languages", List.of("vue")))
                    .map(plugin -> Map.<String, Object>of("plugins", List.of(plugin)))
                    .orElse(Map.of());
        }
        return Map.of();
    }

    private static @Nullable Path programOf(String name) {
        List<String> command =
                name.contains("/") ? List.of(name) : Programs.standard().first(List.of(name), Path.of(""));
        return command == null ? null : FileIdentity.realLocation(Path.of(command.get(0)));
    }

    /** Where Node would look for a package, the nearest first. */
    private static Stream<String> modulesAbove(@Nullable Path start, String name) {
        return Stream.iterate(start, Objects::nonNull, Path::getParent)
                .map(folder -> folder.resolve("node_modules").resolve(name))
                .filter(Files::isDirectory)
                .map(Path::toString);
    }

    private static void merge(JsonObject from, JsonObject into) {
        from.asMap().forEach((key, value) -> {
            if (value instanceof JsonObject table && into.get(key) instanceof JsonObject known) {
                merge(table, known);
            } else {
                into.add(key, value);
            }
        });
    }
}
