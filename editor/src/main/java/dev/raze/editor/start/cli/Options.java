package dev.raze.editor.start.cli;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.features.files.Launch;
import dev.raze.editor.scripts.batch.ArgumentCheck;
import dev.raze.editor.scripts.batch.BatchOptions;
import dev.raze.editor.scripts.batch.FileList;
import dev.raze.editor.scripts.batch.OutputMode;
import dev.raze.editor.scripts.interpreter.Values;
import dev.raze.editor.storage.disk.Encoding;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line. The help, the man page and the shells' completion all come from these annotations. */
@Command(
        name = "raze",
        header = "Edit text in the terminal, or run an edit over many files.",
        customSynopsis = {
            "raze [+LINE] [FILE[:LINE[:COL]]...]",
            "       raze (-e SCRIPT | -f SCRIPT_FILE | -m NAME) [OPTION...] [FILE...]"
        },
        description = {
            "Without a script, raze opens the editor; press F1 there for help. A directory opens the file finder, and"
                    + " piped input becomes a buffer.",
            "With a script, it runs that on each file, or on standard input, and prints the results. A directory means"
                    + " the text files under it that git does not ignore."
        },
        descriptionHeading = "%n",
        parameterListHeading = "%n",
        sortOptions = false,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:Done.",
            "1:--check found a file to change, or the script made a report.",
            "2:Trouble of any kind."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  raze notes.txt:12",
            "  raze --diff -e 'replace /colou?r/i \"hue\"' src",
            "  raze -i -m tidy --glob '*.md' docs"
        })
public final class Options {
    @Option(names = "-e", paramLabel = "SCRIPT", description = "Run this script. Each further -e adds a line to it.")
    List<String> lines = new ArrayList<>();

    @Option(names = "-f", paramLabel = "SCRIPT_FILE", description = "Run the script in this file.")
    @Nullable
    String scriptFile;

    @Option(names = "-m", paramLabel = "NAME", description = "Run this saved macro.")
    @Nullable
    String macro;

    @Option(
            names = {"-i", "--in-place"},
            description = "Save each result to its file, if it changed.")
    boolean inPlace;

    @Option(names = "--diff", description = "Print a unified diff for patch -p1 or git apply; write nothing.")
    boolean diff;

    @Option(
            names = "--check",
            description =
                    "Print the name of each file that would change, and exit with 1. It writes nothing without -i.")
    boolean check;

    @Option(names = "--review", description = "Show every change in the review list, and save those that you accept.")
    boolean review;

    @Option(names = "--lines", description = "Run the script on each line by itself, and print each result at once.")
    boolean byLines;

    @Option(
            names = "--files-from",
            paramLabel = "FILE",
            description = "Take the files from this list, one to a line; - is standard input.")
    @Nullable
    String filesFrom;

    @Option(names = "-0", description = "The names in that list end in NUL, as git -z and find -print0 write them.")
    boolean nulEnded;

    @Option(
            names = "--glob",
            paramLabel = "PATTERN",
            description =
                    "In a directory or a list, take only these files, as in '*.{c,h}'; with ! in front, leave them out. May be repeated.")
    List<String> globs = new ArrayList<>();

    @Option(names = "--no-ignore", description = "In a directory, take the files that git ignores too.")
    boolean noIgnore;

    @Option(
            names = "--arg",
            paramLabel = "NAME=VALUE",
            description = "Give the script the value $NAME. May be repeated.")
    List<String> args = new ArrayList<>();

    @Option(
            names = "--undo-patch",
            paramLabel = "FILE",
            description = "With -i or --review, also write a patch that patch -p1 applies to take the run back.")
    @Nullable
    String undoPatch;

    @Option(names = "--summary", description = "Say on standard error how many files changed.")
    boolean summary;

    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "N",
            description = "Handle N files at once. Output keeps its order.")
    @Nullable
    Integer jobs;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Read and write in this encoding, not the detected one.")
    @Nullable
    String encoding;

    @Option(
            names = "--language",
            paramLabel = "NAME",
            description = "Take the text as this language, not the detected one.")
    @Nullable
    String language;

    @Option(
            names = {"-z", "--decompress"},
            description = "Run the script on the text inside gzip, xz, zstd and bzip2 files.")
    boolean decompress;

    @Option(names = "--compare", description = "Edit two files side by side, with their differences marked.")
    boolean compare;

    @Option(names = "--follow", description = "Keep showing the end of a file as it grows.")
    boolean follow;

    @Option(names = "--read-only", description = "Open the files for viewing.")
    boolean readOnly;

    @Option(names = "--resume", description = "Reopen the files, panes and cursors last used in this folder.")
    boolean resume;

    @Option(names = "--recover", description = "List the unsaved work that crashes have left, of any file.")
    boolean recover;

    @Option(names = "--tutor", description = "Open a five-minute tutorial, in a practice folder.")
    boolean tutor;

    @Option(names = "--health", description = "Say which language servers, formatters and clipboard tool are found.")
    boolean health;

    @Option(names = "--list-commands", description = "List every command.")
    boolean listCommands;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Parameters(paramLabel = "FILE", description = "A file, a directory, or - for standard input.")
    List<String> files = new ArrayList<>();

    boolean hasScript() {
        return !lines.isEmpty() || scriptFile != null || macro != null;
    }

    boolean readsStandardInput() {
        return (files.isEmpty() && filesFrom == null) || files.contains("-");
    }

    BatchOptions forBatch(@Nullable Encoding forced, InputStream in) {
        return new BatchOptions(
                lines,
                scriptFile,
                macro,
                mode(),
                files,
                filesFrom == null ? null : FileList.read(filesFrom, nulEnded, in),
                check,
                globs,
                jobs,
                forced,
                language == null ? null : Languages.BUILT_IN.require(language),
                decompress,
                values(),
                noIgnore,
                summary,
                undoPatch);
    }

    Launch forEditor() {
        Set<Launch.Extra> extras = new HashSet<>();
        if (compare) {
            extras.add(Launch.Extra.COMPARE);
        }
        if (follow) {
            extras.add(Launch.Extra.FOLLOW);
        }
        if (resume) {
            extras.add(Launch.Extra.RESUME);
        }
        if (recover) {
            extras.add(Launch.Extra.RECOVER);
        }
        return new Launch(TargetParser.parse(files), readOnly, encoding, language, extras);
    }

    /** Of two with one name the last counts, so that a wrapper can give a default. */
    private Map<String, String> values() {
        Map<String, String> values = new HashMap<>();
        for (String arg : args) {
            int equals = arg.indexOf('=');
            if (equals < 0) {
                throw new Failure("--arg needs NAME=VALUE, as in --arg " + arg + "=text");
            }
            if (ArgumentCheck.isGarbled(arg)) {
                throw new Failure("--arg " + arg.substring(0, equals) + ": the value is not UTF-8");
            }
            values.put(Values.checkName(arg.substring(0, equals)), arg.substring(equals + 1));
        }
        return values;
    }

    private OutputMode mode() {
        return inPlace
                ? OutputMode.IN_PLACE
                : diff || review ? OutputMode.DIFF : check ? OutputMode.CHECK : OutputMode.PRINT;
    }

    /** Refuses options that contradict each other or would have no effect. */
    void validate() {
        requireAtMostOne(flag(!lines.isEmpty(), "-e"), flag(scriptFile != null, "-f"), flag(macro != null, "-m"));
        requireAtMostOne(flag(inPlace, "-i"), flag(diff, "--diff"), flag(review, "--review"));
        requireAtMostOne(flag(check, "--check"), flag(review, "--review"));
        requireAtMostOne(flag(review, "--review"), flag(decompress, "-z"));
        List<String> forScripts = given(
                flag(inPlace, "-i"),
                flag(diff, "--diff"),
                flag(check, "--check"),
                flag(review, "--review"),
                flag(!globs.isEmpty(), "--glob"),
                flag(noIgnore, "--no-ignore"),
                flag(!args.isEmpty(), "--arg"),
                flag(summary, "--summary"),
                flag(undoPatch != null, "--undo-patch"),
                flag(byLines, "--lines"),
                flag(filesFrom != null, "--files-from"),
                flag(jobs != null, "-j"));
        if (!hasScript() && !forScripts.isEmpty()) {
            throw new Failure(forScripts.get(0) + " needs a script: give -e, -f or -m");
        }
        List<String> forWholeFiles = given(
                flag(inPlace, "-i"),
                flag(diff, "--diff"),
                flag(check, "--check"),
                flag(review, "--review"),
                flag(summary, "--summary"),
                flag(encoding != null, "--encoding"));
        if (byLines && !forWholeFiles.isEmpty()) {
            throw new Failure("--lines only prints, and cannot be used with " + forWholeFiles.get(0)
                    + "; use each-line in the script");
        }
        if (nulEnded && filesFrom == null) {
            throw new Failure("-0 needs --files-from");
        }
        if ("-".equals(filesFrom) && (readsStandardInput() || "-".equals(scriptFile))) {
            throw new Failure("standard input cannot hold both the list of files and the "
                    + (readsStandardInput() ? "text" : "script"));
        }
        if (hasScript() && readOnly) {
            throw new Failure("--read-only is for the editor; a script writes nothing without -i");
        }
        List<String> forEditor = given(
                flag(compare, "--compare"),
                flag(follow, "--follow"),
                flag(resume, "--resume"),
                flag(recover, "--recover"),
                flag(tutor, "--tutor"));
        if (hasScript() && !forEditor.isEmpty()) {
            throw new Failure(forEditor.get(0) + " is for the editor, and cannot be used with a script");
        }
        requireAtMostOne(flag(compare, "--compare"), flag(resume, "--resume"));
        if (compare && TargetParser.parse(files).size() != 2) {
            throw new Failure("--compare needs two files");
        }
        if (tutor && (forEditor.size() > 1 || !files.isEmpty() || readOnly || encoding != null || language != null)) {
            throw new Failure("--tutor opens its own files, and takes no other argument");
        }
        if ((inPlace || review) && readsStandardInput()) {
            throw new Failure((review ? "--review" : "-i") + " needs files to save to, and cannot save standard input");
        }
        if (undoPatch != null && !inPlace && !review) {
            throw new Failure("--undo-patch needs -i or --review, since nothing else changes a file");
        }
        if (!globs.isEmpty() && files.isEmpty() && filesFrom == null) {
            throw new Failure("--glob needs a directory to look in, such as .");
        }
        if ("-".equals(scriptFile) && readsStandardInput()) {
            throw new Failure("standard input cannot hold both the script and the text");
        }
        if (jobs != null && jobs < 1) {
            throw new Failure("-j needs a number of at least 1");
        }
        if (files.contains("")) {
            throw new Failure("a file's name cannot be empty");
        }
    }

    private static void requireAtMostOne(String... flags) {
        List<String> given = given(flags);
        if (given.size() > 1) {
            throw new Failure(given.get(0) + " and " + given.get(1) + " cannot be used together");
        }
    }

    private static String flag(boolean given, String name) {
        return given ? name : "";
    }

    private static List<String> given(String... flags) {
        List<String> given = new ArrayList<>(List.of(flags));
        given.removeAll(List.of(""));
        return given;
    }
}
