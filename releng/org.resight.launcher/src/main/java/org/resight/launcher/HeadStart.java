package org.resight.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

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
            SAXParserFactory.newInstance()
                    .newSAXParser()
                    .parse(new ByteArrayInputStream("<a b='c'/>".getBytes(UTF_8)), new DefaultHandler());
            Class.forName(REHEARSAL)
                    .asSubclass(Runnable.class)
                    .getConstructor()
                    .newInstance()
                    .run();
        } catch (ReflectiveOperationException
                | LinkageError
                | ParserConfigurationException
                | SAXException
                | IOException e) {
            // The installation is damaged, which the framework reports by the jar's name.
        }
    }
}
