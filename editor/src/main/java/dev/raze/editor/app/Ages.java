package dev.raze.editor.app;

import java.time.Duration;

/** Says how long ago something was. */
final class Ages {
    private Ages() {}

    /** The time is in milliseconds since 1970. */
    static String since(long time) {
        Duration age = Duration.ofMillis(Math.max(0, System.currentTimeMillis() - time));
        if (age.toMinutes() == 0) {
            return age.toSeconds() + " s ago";
        }
        if (age.toHours() == 0) {
            return age.toMinutes() + " min ago";
        }
        return age.toDays() < 2 ? age.toHours() + " h ago" : age.toDays() + " days ago";
    }
}
