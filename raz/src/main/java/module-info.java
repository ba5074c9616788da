/** The Random Access Zipper, a persistent sequence. It needs the JDK alone. */
module dev.raze.raz {
    requires static org.jspecify;

    exports dev.raze.raz;
}
