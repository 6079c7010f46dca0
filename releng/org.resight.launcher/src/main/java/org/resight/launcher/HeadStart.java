package org.resight.launcher;

/** Lets another core take the parsers through their slow first use while the framework starts. */
final class HeadStart {
    /** A runnable of a built-in bundle. It is named, since the launcher depends on none of those. */
    private static final String REHEARSAL = "org.resight.workflow.run.Rehearsal";

    private HeadStart() {}

    static void begin() {
        Thread thread = new Thread(HeadStart::rehearse, "resight-head-start");
        thread.setDaemon(true);
        thread.start();
    }

    private static void rehearse() {
        try {
            Class.forName(REHEARSAL)
                    .asSubclass(Runnable.class)
                    .getConstructor()
                    .newInstance()
                    .run();
        } catch (ReflectiveOperationException | LinkageError e) {
            // The installation is damaged, which the framework reports by the jar's name.
        }
    }
}
