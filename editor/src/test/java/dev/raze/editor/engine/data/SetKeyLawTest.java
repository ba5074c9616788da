package dev.raze.editor.engine.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** After a key is set or added, it reads back as given, all else reads as before, and no other byte has changed. */
class SetKeyLawTest {
    private static final int DOCUMENTS = Integer.getInteger("documents", 150);
    private static final long SEED = Long.getLong("seed", 1);

    private static final List<String> PIECES = List.of(
            "x", "é😀", " ", "\n", "\t", "\"", "'", "\\", "#", ": ", ",", "- ", "]]>", "<&", "$HOME", "`", "=", "{",
            "*", "?", "null", "'''");

    /** INI has no escapes. */
    private static final List<String> INI_PIECES = List.of("x", "é y", "a\nb", "\\", "=", ":", "%", "'", "a#");

    /** Strings that a careless writer would turn into something else. */
    private static final List<String> LOOKALIKES = List.of("", "1.10", "no", "true", "2020-01-01", "0x1F", "~", "1:30");

    private record Trial(String path, String value, String after) {}

    private final Random random = new Random(SEED);

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "JSONC")
    void holdsOnGeneratedDocuments(DataFormat format) throws Exception {
        GeneratedDocuments generator = new GeneratedDocuments(random);
        List<String> documents =
                Stream.generate(() -> generator.next(format)).limit(DOCUMENTS).toList();
        List<Map<String, JsonElement>> before = leaves(format, documents);
        List<Trial> trials = IntStream.range(0, DOCUMENTS)
                .mapToObj(i -> trial(format, documents.get(i), before.get(i)))
                .toList();
        List<Map<String, JsonElement>> after =
                leaves(format, trials.stream().map(Trial::after).toList());
        for (int i = 0; i < DOCUMENTS; i++) {
            Trial trial = trials.get(i);
            Map<String, JsonElement> expected = new TreeMap<>(before.get(i));
            expected.put(trial.path, new JsonPrimitive(trial.value));
            assertThat(after.get(i)).as("%s from%n%s", trial, documents.get(i)).isEqualTo(expected);
        }
    }

    private Trial trial(DataFormat format, String document, Map<String, JsonElement> leaves) {
        List<String> paths = List.copyOf(leaves.keySet());
        String topLevel = format == DataFormat.INI ? "\"k0\".\"\"" : "\"\"";
        String path = paths.isEmpty() ? topLevel : paths.get(random.nextInt(paths.size()));
        boolean adds = paths.isEmpty() || (path.endsWith("\"") && random.nextInt(3) == 0);
        if (adds) {
            path = path.replaceFirst("\"[^\"]*\"$", format == DataFormat.XML ? "\"@added\"" : "\"added\"");
        }
        JsonElement old = leaves.get(path);
        String value = value(
                format,
                old == null
                        || (old instanceof JsonPrimitive primitive
                                && primitive.isString()
                                && !old.getAsString().startsWith("1979")));
        KeySearch search = new KeySearch(format, Text.of(document), path, Progress.NONE);
        Change change = search.set(value, document.contains("\r") ? Ending.CRLF : Ending.LF);
        for (int part = 0; part < change.delta().size(); part++) {
            long from = change.delta().from(part);
            long to = change.delta().to(part);
            if (adds) {
                assertThat(to).as("an addition removes nothing").isEqualTo(from);
            } else if (!change.before().string(from, to).equals("/>")) {
                assertThat(search.ranges()).containsExactly(Selection.of(from, to));
            }
        }
        return new Trial(path, value, change.after().toString());
    }

    private String value(DataFormat format, boolean isString) {
        if (isString && random.nextInt(4) == 0) {
            return LOOKALIKES.get(random.nextInt(LOOKALIKES.size()));
        }
        List<String> pieces = format == DataFormat.INI ? INI_PIECES : PIECES;
        return random.ints(1 + random.nextInt(3), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
    }

    private static List<Map<String, JsonElement>> leaves(DataFormat format, List<String> documents) throws Exception {
        return IndependentParsers.read(format, documents).stream()
                .map(tree -> addLeaves(tree, "", new TreeMap<>()))
                .toList();
    }

    private static Map<String, JsonElement> addLeaves(JsonElement tree, String path, Map<String, JsonElement> leaves) {
        if (tree.isJsonObject()) {
            tree.getAsJsonObject()
                    .asMap()
                    .forEach((key, value) -> addLeaves(
                            value,
                            key.isEmpty() ? path : (path.isEmpty() ? "" : path + ".") + new Gson().toJson(key),
                            leaves));
        } else if (tree.isJsonArray()) {
            for (int i = 0; i < tree.getAsJsonArray().size(); i++) {
                addLeaves(tree.getAsJsonArray().get(i), path + "[" + i + "]", leaves);
            }
        } else {
            leaves.put(path, tree);
        }
        return leaves;
    }
}
