package org.resight.workbench.workspace;

/** Something to tell the user in a coloured box. An empty text hides the box. */
public record Message(Tone tone, String text) {
    public static final Message NONE = new Message(Tone.PLAIN, "");

    /** What the colour says. The words must say it too. */
    public enum Tone {
        PLAIN,
        GOOD,
        WARNING,
        BAD
    }

    public static Message plain(String text) {
        return new Message(Tone.PLAIN, text);
    }

    public static Message good(String text) {
        return new Message(Tone.GOOD, text);
    }

    public static Message warning(String text) {
        return new Message(Tone.WARNING, text);
    }

    public static Message bad(String text) {
        return new Message(Tone.BAD, text);
    }
}
