package dev.raze.editor.workbench.core;

import java.time.Duration;

/** Says how long ago something was. */
public final class Ages {
    private Ages() {}

    /** Both times are in milliseconds since 1970. */
    public static String between(long time, long now) {
        Duration age = Duration.ofMillis(Math.max(0, now - time));
        if (age.toMinutes() == 0) {
            return age.toSeconds() + " s ago";
        }
        if (age.toHours() == 0) {
            return age.toMinutes() + " min ago";
        }
        if (age.toDays() >= 61) {
            return age.toDays() < 730 ? age.toDays() * 12 / 365 + " months ago" : age.toDays() / 365 + " years ago";
        }
        return age.toDays() < 2 ? age.toHours() + " h ago" : age.toDays() + " days ago";
    }
}
