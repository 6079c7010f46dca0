package org.resight.charts;

import java.util.List;
import java.util.stream.Collectors;

/** Writes a drawing as an SVG element that refers to nothing outside itself, for a file or a page. */
public final class Svg {
    private final StringBuilder out = new StringBuilder();

    private Svg() {}

    /** {@code description} is what a screen reader says of it. */
    public static String of(Drawing drawing, String description) {
        Svg svg = new Svg();
        svg.open("svg")
                .text("xmlns", "http://www.w3.org/2000/svg")
                .text("role", "img")
                .text("aria-label", description);
        svg.number("width", drawing.width()).number("height", drawing.height());
        svg.text("viewBox", "0 0 " + drawing.width() + " " + drawing.height());
        svg.text("font-family", "'" + String.join("','", Drawing.FONTS) + "',sans-serif");
        svg.out.append(" stroke-linejoin=\"round\">\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
        for (Mark mark : drawing.marks()) {
            svg.write(mark);
            svg.out.append('\n');
        }
        return svg.out.append("</svg>").toString();
    }

    private void write(Mark mark) {
        if (mark instanceof Mark.Line line) {
            open("polyline").points(line.spots()).text("fill", "none").colour("stroke", line.colour());
            number("stroke-width", line.width());
            if (!line.dashes().isEmpty()) {
                text(
                        "stroke-dasharray",
                        line.dashes().stream().map(String::valueOf).collect(Collectors.joining(" ")));
            }
            out.append("/>");
        } else if (mark instanceof Mark.Area area) {
            open("polygon").points(area.spots()).colour("fill", area.colour());
            if (area.opacity() < 1) {
                number("fill-opacity", area.opacity());
            }
            out.append("/>");
        } else if (mark instanceof Mark.Dot dot) {
            open("circle")
                    .number("cx", dot.centre().x())
                    .number("cy", dot.centre().y());
            number("r", dot.radius()).colour("fill", dot.colour()).out.append("/>");
        } else if (mark instanceof Mark.Text text) {
            write(text);
        } else if (mark instanceof Mark.Reading reading) {
            Box box = reading.region();
            open("rect").number("x", box.left()).number("y", box.top());
            number("width", box.width()).number("height", box.height());
            out.append(" fill-opacity=\"0\"><title>");
            escape(reading.text());
            out.append("</title></rect>");
        }
    }

    private void write(Mark.Text text) {
        open("text");
        if (text.upward()) {
            text("transform", "rotate(-90)")
                    .number("x", -text.at().y())
                    .number("y", text.at().x());
        } else {
            number("x", text.at().x()).number("y", text.at().y());
        }
        number("font-size", text.size()).colour("fill", text.colour());
        if (text.anchor() > 0) {
            text("text-anchor", text.anchor() < 1 ? "middle" : "end");
        }
        if (text.bold()) {
            text("font-weight", "bold");
        }
        out.append('>');
        escape(text.text());
        out.append("</text>");
    }

    private Svg open(String element) {
        out.append('<').append(element);
        return this;
    }

    private Svg text(String attribute, String value) {
        out.append(' ').append(attribute).append("=\"");
        escape(value);
        out.append('"');
        return this;
    }

    private Svg colour(String attribute, int colour) {
        out.append(' ').append(attribute).append("=\"#");
        out.append(Integer.toHexString(0x1000000 | colour), 1, 7).append('"');
        return this;
    }

    private Svg number(String attribute, double value) {
        out.append(' ').append(attribute).append("=\"");
        tenths(value);
        out.append('"');
        return this;
    }

    private Svg points(List<Spot> spots) {
        out.append(" points=\"");
        String gap = "";
        for (Spot spot : spots) {
            out.append(gap);
            tenths(spot.x());
            out.append(',');
            tenths(spot.y());
            gap = " ";
        }
        out.append('"');
        return this;
    }

    private void tenths(double value) {
        long tenths = Math.round(Math.abs(value) * 10);
        out.append(value < 0 ? "-" : "").append(tenths / 10);
        if (tenths % 10 != 0) {
            out.append('.').append(tenths % 10);
        }
    }

    /** XML has no way to write most control characters, so they become the replacement character. */
    private void escape(String text) {
        for (int i = 0; i < text.length(); ) {
            int letter = text.codePointAt(i);
            i += Character.charCount(letter);
            boolean allowed = (letter >= ' ' || letter == '\n' || letter == '\t' || letter == '\r')
                    && Character.getType(letter) != Character.SURROGATE
                    && letter != 0xFFFE
                    && letter != 0xFFFF;
            switch (letter) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                default -> out.appendCodePoint(allowed ? letter : 0xFFFD);
            }
        }
    }
}
