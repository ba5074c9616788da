package dev.raze.editor.engine.change;

import dev.raze.editor.engine.base.Failure;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads how far to travel through a history: "90s", "5m", "1h30m", "2 days". */
public final class Durations {
    private static final Pattern TERM = Pattern.compile(
            "\\G\\s*(\\d{1,9})\\s*(s(?:ec(?:ond)?s?)?|m(?:in(?:ute)?s?)?|h(?:(?:ou)?rs?)?|d(?:ays?)?|w(?:eeks?)?)\\s*");

    /** Keeps a sum's milliseconds within a long. */
    private static final Duration LONGEST = Duration.ofDays(1_000_000);

    private Durations() {}

    /**
     * The sum of one or more numbers with units.
     *
     * @throws Failure if the string is anything else
     */
    public static Duration parse(String string) {
        String lower = string.toLowerCase(Locale.ROOT);
        Matcher term = TERM.matcher(lower);
        Duration sum = Duration.ZERO;
        while (term.find() && sum.compareTo(LONGEST) <= 0) {
            sum = sum.plus(unit(term.group(2).charAt(0)).multipliedBy(Long.parseLong(term.group(1))));
            if (term.end() == lower.length()) {
                return sum;
            }
        }
        throw new Failure("'" + string + "' is not a time such as 30s, 5m, 2h, 1d or 1w");
    }

    private static Duration unit(char initial) {
        return switch (initial) {
            case 's' -> Duration.ofSeconds(1);
            case 'm' -> Duration.ofMinutes(1);
            case 'h' -> Duration.ofHours(1);
            case 'd' -> Duration.ofDays(1);
            default -> Duration.ofDays(7);
        };
    }
}
