package dev.raze.editor.features.run;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a command's output as it grows, and lists the places in it that are in files which exist. It reads the disk. */
final class ProblemScanner {
    private static final int LONGEST_LINE = 1000;
    private static final int MOST_PROBLEMS = 100_000;
    private static final String WORD = "('[^']+'|\"[^\"]+\"|[^\\s;&]+)";
    private static final Pattern CD = Pattern.compile("^\\(?\\s*cd\\s+" + WORD + "\\s*(?:&&|;)");
    private static final Pattern MAKE = Pattern.compile("^\\S+: (Entering|Leaving) directory [`'‘](.*)['’]$");

    /** grep leaves out the name when it searches one file, which is then the last word of the command. */
    private static final Pattern GREP = Pattern.compile("\\b(?:[ef]?grep|rg) [^|;&]*? " + WORD + "\\s*$");

    private static final Pattern LINE_ALONE = Pattern.compile("^(\\d{1,15}):");

    /** @param offset of the line in the output that names it */
    record Problem(long offset, Path file, PlaceMention place, String message) {}

    /** Where relative names start, the likeliest first. */
    private final Deque<Path> folders = new ArrayDeque<>();

    private final List<Problem> problems = new ArrayList<>();
    private final Set<List<Object>> seen = new HashSet<>();
    private final @Nullable String searchedFile;
    private final GoPackages goPackages = new GoPackages();
    private final Map<Path, List<Path>> javaModules = new HashMap<>();
    private long scanned;
    private String lineAbove = "";

    ProblemScanner(String command, Path folder) {
        folders.push(folder);
        Matcher cd = CD.matcher(command);
        if (cd.find()) {
            enter(unquoted(cd.group(1)));
        }
        Matcher grep = GREP.matcher(command);
        searchedFile = grep.find() ? unquoted(grep.group(1)) : null;
    }

    /** All so far. The last line waits until it is whole, and a Go test's for its package's name, unless the output has ended. */
    synchronized List<Problem> scan(Text output, boolean hasEnded, Progress progress) {
        Map<Path, Boolean> files = new HashMap<>();
        long end = hasEnded ? output.length() : output.at(output.length()).lineStart();
        for (Text at = output.at(Math.min(scanned, end)); scanned < end && problems.size() < MOST_PROBLEMS; ) {
            progress.report(scanned, end);
            String line = lineOf(at);
            String goPackage = GoPackages.isTestLine(line) ? goPackages.packageOf(at, end) : null;
            if (goPackage == null && !hasEnded && GoPackages.isTestLine(line) && line.contains("_test.go:")) {
                break;
            }
            if (line.indexOf(':') >= 0 || line.contains("File \"")) {
                read(line, at, foldersFor(line, goPackage, progress), files);
            }
            lineAbove = line;
            scanned = at.nextLineStart();
            at = at.at(scanned);
        }
        return List.copyOf(problems);
    }

    /** Where the names in a line may start, the likeliest first. */
    private List<Path> foldersFor(String line, @Nullable String goPackage, Progress progress) {
        List<Path> likely = new ArrayList<>(folders);
        if (goPackage != null) {
            likely.addAll(0, GoPackages.foldersOf(goPackage, folders.getFirst()));
        } else if (PlaceMention.isJavaFrame(line)) {
            likely.addAll(javaModules.computeIfAbsent(folders.getFirst(), root -> JavaModules.under(root, progress)));
        }
        return likely;
    }

    private void read(String line, Text at, List<Path> starts, Map<Path, Boolean> files) {
        Matcher make = MAKE.matcher(line);
        if (make.matches() && make.group(1).equals("Entering")) {
            enter(make.group(2));
        } else if (make.matches()) {
            folders.removeFirstOccurrence(resolve(folders.getLast(), make.group(2)));
        }
        for (PlaceMention place : mentionsIn(line, at)) {
            for (Path folder : starts) {
                Path file = resolve(folder, place.name());
                if (files.computeIfAbsent(file, Files::isRegularFile)) {
                    add(new Problem(at.lineStart(), file, place, messageOf(line.strip())));
                    return;
                }
            }
        }
    }

    private List<PlaceMention> mentionsIn(String line, Text at) {
        List<PlaceMention> mentions = new ArrayList<>();
        Matcher alone = LINE_ALONE.matcher(line);
        if (searchedFile != null && alone.find()) {
            mentions.add(PlaceMention.ofLine(searchedFile, alone.group(1)));
        }
        long below = at.lineNumber() + 2;
        mentions.addAll(PlaceMention.in(line, below < at.lineCount() ? lineOf(at.atLine(below)) : ""));
        return mentions;
    }

    /** Maven says everything twice, and gcc adds notes at the place of an error. */
    private void add(Problem problem) {
        boolean isNewPlace = seen.add(List.of(problem.file, problem.place.line(), problem.place.column()));
        boolean isRepeated =
                problem.message.startsWith("[") && !seen.add(List.of(problem.file, problem.place, problem.message));
        if (!isRepeated && (isNewPlace || !problem.message.contains(": note: "))) {
            problems.add(problem);
        }
    }

    /** rustc has the place on a line of its own, below the message. */
    private String messageOf(String line) {
        return line.startsWith("--> ") ? lineAbove.strip() : line;
    }

    private void enter(String name) {
        folders.push(resolve(folders.getFirst(), name));
    }

    private static String unquoted(String word) {
        return word.replaceFirst("^(['\"])(.*)\\1$", "$2");
    }

    static Path resolve(Path folder, String name) {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException notAName) {
            return folder;
        }
    }

    static String lineOf(Text at) {
        return at.string(at.lineStart(), Math.min(at.lineEnd(), at.lineStart() + LONGEST_LINE));
    }
}
