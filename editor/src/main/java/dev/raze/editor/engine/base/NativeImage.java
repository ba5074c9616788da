package dev.raze.editor.engine.base;

import org.graalvm.nativeimage.ImageInfo;

/**
 * Tells the native executable from a JVM. The image builder treats the answer as a constant, and leaves out the other
 * branch. A JVM lacks GraalVM's classes, so only code behind this test may use them.
 */
public final class NativeImage {
    public static final boolean ACTIVE = System.getProperty("org.graalvm.nativeimage.imagecode") != null;

    private NativeImage() {}

    /** False also in the builder, which runs static initialisers on its own JVM. */
    public static boolean canCallC() {
        return ACTIVE && ImageInfo.inImageRuntimeCode();
    }
}
