package dev.raze.editor.storage.git;

/**
 * What a list says of a commit.
 *
 * @param time when it was written, in milliseconds since 1970
 */
public record CommitSummary(String id, String author, long time, String subject) {
    private static final int SHORT_ID = 7;

    /** Git gives seconds, or nothing for a date that it cannot read. */
    static CommitSummary of(String id, String author, String seconds, String subject) {
        Git.expect(id.length() >= SHORT_ID);
        return new CommitSummary(
                id, author, seconds.matches("\\d{1,15}") ? Long.parseLong(seconds) * 1000 : 0, subject);
    }

    public String shortId() {
        return shorten(id);
    }

    public static String shorten(String id) {
        return id.substring(0, SHORT_ID);
    }
}
