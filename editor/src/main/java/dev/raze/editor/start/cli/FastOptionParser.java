package dev.raze.editor.start.cli;

import org.jspecify.annotations.Nullable;

/**
 * Reads the commonest command lines without picocli, which takes longer to start than the editor takes to draw. It
 * reports no errors: whatever is unusual is left to {@link CommandLineParser}.
 */
final class FastOptionParser {
    private FastOptionParser() {}

    static @Nullable Options parse(String[] args) {
        Options options = new Options();
        int at = 0;
        while (at < args.length) {
            String arg = args[at++];
            if (isPlain(arg)) {
                options.files.add(arg);
            } else if (arg.equals("-i") && !options.inPlace) {
                options.inPlace = true;
            } else if (arg.equals("--diff") && !options.diff) {
                options.diff = true;
            } else if (arg.equals("-z") && !options.decompress) {
                options.decompress = true;
            } else if (arg.equals("--compare") && !options.compare) {
                options.compare = true;
            } else if (arg.equals("--follow") && !options.follow) {
                options.follow = true;
            } else if (arg.equals("--resume") && !options.resume) {
                options.resume = true;
            } else if (arg.equals("--check") && !options.check) {
                options.check = true;
            } else if (arg.equals("--lines") && !options.byLines) {
                options.byLines = true;
            } else if (arg.equals("-0") && !options.nulEnded) {
                options.nulEnded = true;
            } else if (at == args.length || !isPlain(args[at]) || !setValue(options, arg, args[at++])) {
                return null;
            }
        }
        return options;
    }

    private static boolean setValue(Options options, String flag, String value) {
        if (flag.equals("-e")) {
            options.lines.add(value);
        } else if (flag.equals("-f") && options.scriptFile == null) {
            options.scriptFile = value;
        } else if (flag.equals("-m") && options.macro == null) {
            options.macro = value;
        } else if (flag.equals("--language") && options.language == null) {
            options.language = value;
        } else if (flag.equals("--files-from") && options.filesFrom == null) {
            options.filesFrom = value;
        } else if (flag.equals("--arg")) {
            options.args.add(value);
        } else if (flag.equals("--glob")) {
            options.globs.add(value);
        } else {
            return false;
        }
        return true;
    }

    private static boolean isPlain(String arg) {
        return !arg.startsWith("-") || arg.equals("-");
    }
}
