package dev.raze.editor.storage.repository;

import java.util.ArrayList;
import java.util.List;

/** A pattern for relative paths, by the rules of .gitignore: a slash anchors it, and {@code **} spans folders. */
public final class PathPattern {
    private static final NamePattern ANY_FOLDERS = new NamePattern("*");

    private final List<NamePattern> names = new ArrayList<>();
    private final boolean anchored;

    /** Throws {@link IllegalArgumentException} if it is malformed. */
    public PathPattern(String pattern) {
        anchored = pattern.indexOf('/') >= 0;
        for (int at = pattern.startsWith("/") ? 1 : 0; at <= pattern.length(); ) {
            NamePattern name = new NamePattern(pattern.substring(at));
            if (anchored && name.length() == 2 && pattern.startsWith("**", at)) {
                names.add(ANY_FOLDERS);
                if (at + 2 == pattern.length()) {
                    names.add(name);
                }
            } else {
                names.add(name);
            }
            at += name.length() + 1;
        }
    }

    public boolean matches(String path) {
        if (!names.get(names.size() - 1).matches(path, path.lastIndexOf('/') + 1, path.length())) {
            return false;
        }
        return !anchored || matchesWhole(path);
    }

    /** Only the latest {@code **} ever needs to take more, so this cannot backtrack exponentially. */
    @SuppressWarnings("ReferenceEquality") // ANY_FOLDERS is a marker.
    private boolean matchesWhole(String path) {
        int next = 0;
        int retryNext = -1;
        int retryAt = 0;
        for (int at = 0; at < path.length(); ) {
            if (next < names.size() && names.get(next) == ANY_FOLDERS) {
                retryNext = ++next;
                retryAt = at;
            } else if (next < names.size() && names.get(next).matches(path, at, endOfName(path, at))) {
                next++;
                at = endOfName(path, at) + 1;
            } else if (retryNext >= 0) {
                next = retryNext;
                retryAt = endOfName(path, retryAt) + 1;
                at = retryAt;
            } else {
                return false;
            }
        }
        return next == names.size();
    }

    private static int endOfName(String path, int from) {
        int slash = path.indexOf('/', from);
        return slash < 0 ? path.length() : slash;
    }
}
