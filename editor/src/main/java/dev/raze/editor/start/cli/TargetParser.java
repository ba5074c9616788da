package dev.raze.editor.start.cli;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.features.files.Launch.Target;
import dev.raze.editor.features.files.PlaceParser;
import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code +LINE FILE} and {@code FILE:LINE:COL}. A file that exists under the whole name always wins. */
final class TargetParser {

    private TargetParser() {}

    /** A +LINE goes with the file after it, or else the one before it, or else standard input. */
    static List<Target> parse(List<String> args) {
        List<Target> targets = new ArrayList<>();
        Target pending = null;
        for (String arg : args) {
            Target place = arg.startsWith("+") && !exists(arg) ? split("+:".concat(arg.substring(1))) : null;
            if (place != null && place.path().equals("+")) {
                if (pending != null) {
                    throw new Failure("only one +LINE can go with a file");
                }
                pending = place;
            } else {
                targets.add(pending == null ? split(arg) : placed(split(arg).path(), pending));
                pending = null;
            }
        }
        if (pending != null) {
            targets.add(placed(
                    targets.isEmpty() ? "-" : targets.remove(targets.size() - 1).path(), pending));
        }
        return targets;
    }

    private static Target split(String arg) {
        return PlaceParser.parse(arg, TargetParser::exists);
    }

    private static Target placed(String path, Target place) {
        return new Target(path, place.line(), place.column());
    }

    private static boolean exists(String name) {
        return new File(name).exists();
    }
}
