package dev.raze.editor.engine.text;

/** Explains an {@link OutOfMemoryError}. Large texts come onto the heap only for want of temporary space. */
public final class MemoryShortage {
    private MemoryShortage() {}

    public static String describe() {
        String memory = "out of memory (the limit is " + (Runtime.getRuntime().maxMemory() >> 20) + " MB)";
        String fault = Spool.fault();
        return fault == null
                ? memory + "; raise it as in RAZE_JAVA_OPTS=-Xmx8g"
                : "out of temporary space in " + fault + ", and then " + memory + "; set TMPDIR to a folder with room";
    }
}
