package dev.raze.editor.storage.git;

import dev.raze.editor.engine.base.BinarySearch;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The commit that last changed each line of a text. */
public final class Blame {
    /** By the first line of each run of lines with one commit, from 0. A run that is not committed has none. */
    private final TreeMap<Long, Optional<CommitSummary>> runs = new TreeMap<>();

    private final Map<String, CommitSummary> commits = new HashMap<>();

    /** The lines that start after a lone CR, in order. To git they go on the line before. */
    private final long[] continuations;

    private Blame(Text text) {
        continuations = LongStream.range(1, text.lineCount())
                .filter(line -> text.lines().get(line - 1).ending() == Ending.CR)
                .toArray();
    }

    /** The text need not be saved. The bytes are what saving it would write. */
    public static Blame of(Git git, String name, Text text, Text bytes, Progress progress) {
        if (git.head() == null) {
            throw new Failure("there is no commit yet");
        }
        if (git.read(progress, "ls-files", "-z", "--with-tree=HEAD", "--", Git.literal(name))
                        .length()
                == 0) {
            throw new Failure("git does not track " + name);
        }

        Text output = git.feed(
                progress,
                bytes,
                "blame",
                "--incremental",
                "--no-textconv",
                "--encoding=UTF-8",
                "--contents=-",
                "--",
                name);
        return parse(text, output);
    }

    static Blame parse(Text text, Text output) {
        Blame blame = new Blame(text);
        Iterator<String> lines = List.of(output.toString().split("\n", 0)).iterator();
        while (output.length() > 0 && lines.hasNext()) {
            blame.readRun(lines);
        }
        return blame;
    }

    /** Null for a line that is not committed. O(log lines). */
    public @Nullable CommitSummary at(long line) {
        long gitLine = line - BinarySearch.first(continuations.length, index -> continuations[index] > line);
        Map.Entry<Long, Optional<CommitSummary>> run = runs.floorEntry(gitLine);
        return run == null ? null : run.getValue().orElse(null);
    }

    public Collection<CommitSummary> commits() {
        return commits.values();
    }

    /** A run is "ID OLD-LINE LINE COUNT", then tags up to "filename". Only a commit's first run has its other tags. */
    private void readRun(Iterator<String> lines) {
        String[] header = lines.next().split(" ", 0);
        Git.expect(header.length > 2 && header[2].matches("\\d{1,18}"));
        Map<String, String> tags = new HashMap<>();
        while (!tags.containsKey("filename")) {
            String[] tag = Git.next(lines).split(" ", 2);
            tags.put(tag[0], tag.length > 1 ? tag[1] : "");
        }
        if (!header[0].matches("0+")) {
            commits.computeIfAbsent(
                    header[0],
                    id -> CommitSummary.of(
                            id,
                            tags.getOrDefault("author", ""),
                            tags.getOrDefault("author-time", ""),
                            tags.getOrDefault("summary", "")));
        }
        runs.put(Long.parseLong(header[2]) - 1, Optional.ofNullable(commits.get(header[0])));
    }
}
