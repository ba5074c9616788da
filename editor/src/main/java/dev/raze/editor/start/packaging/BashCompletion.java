package dev.raze.editor.start.packaging;

import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The command line's model as a bash completion function. picocli's own offers no file names for arguments that are
 * strings, as those with a {@code :LINE} must be.
 */
final class BashCompletion {
    private BashCompletion() {}

    static String of(CommandSpec model) {
        return """
                # With no reply, bash completes file names itself.
                _%1$s() {
                  case $3 in
                    %2$s) compopt +o default 2>/dev/null; return ;;
                  esac
                  case $2 in
                    -*) COMPREPLY=($(compgen -W '%3$s' -- "$2")) ;;
                  esac
                }
                complete -o default -F _%1$s %1$s
                """.formatted(
                        model.name(),
                        names(
                                model,
                                "|",
                                option -> option.arity().max() > 0
                                        && !option.paramLabel().endsWith("FILE")),
                        names(model, " ", option -> true));
    }

    private static String names(CommandSpec model, String separator, Predicate<OptionSpec> wanted) {
        return model.options().stream()
                .filter(wanted)
                .flatMap(option -> Stream.of(option.names()))
                .collect(Collectors.joining(separator));
    }
}
