package org.resight.formats.animals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.resight.api.BadInputException;
import org.resight.api.Finding;
import org.resight.api.Findings;
import org.resight.api.Words;
import org.resight.api.data.Animal;
import org.resight.api.data.CaptureHistory;
import org.resight.api.data.Deaths;
import org.resight.api.data.Importer;
import org.resight.api.data.Occasion;
import org.resight.api.plugin.Option;
import org.resight.api.plugin.Options;

/**
 * MARK's live-dead pairs (LDLD): two entries an occasion, for "seen alive at it" and "found dead before the next". It
 * sees every row first, since only their pattern tells pairs from twice as many live occasions.
 */
public final class Pairs {

    public static final Option<Boolean> LIVE_DEAD = Option.flag(
            Importer.LIVE_DEAD,
            "Whether histories are live-dead pairs (LDLD), as for recoveries and known fates. Otherwise the model or their pattern decides.");

    private static final int ENOUGH_DEATHS = 10;
    private static final int ENOUGH_RETURNS = 20;
    private static final int ODD_ONE_IN = 10;
    private static final int SHOWN = 8;

    private final Events events;
    private final List<Integer> oddRows = new ArrayList<>();
    private String firstFault = "";
    private int length;
    /** Rows that end with a death before the last interval, where a live history could have gone on. */
    private int endings;
    /** Rows that begin at a later occasion, or go on from one. */
    private int returns;

    private int resighted;

    public Pairs(Events events) {
        this.events = events;
    }

    /** Whether the options say that histories are pairs. With a code for "found dead", they are none. */
    public static Optional<Boolean> told(Options options) {
        return options.find(DeadCode.DEAD).isPresent() ? Optional.of(false) : options.find(LIVE_DEAD);
    }

    /** Takes note of one row's cells, after {@link Events#add} has. */
    public void add(List<String> cells, int row) {
        length = cells.size();
        if (length % 2 != 0) {
            return;
        }
        int[] marks = new int[length];
        int count = 0;
        int death = -1;
        for (int j = 0; j < length; j++) {
            if (events.isMark(cells.get(j))) {
                death = death < 0 && j % 2 == 1 ? count : death;
                marks[count++] = j;
            }
        }
        int alive = death < 0 ? count : death;
        String fault = "";
        if (death == 0) {
            fault = "is found dead in interval " + (marks[0] / 2 + 1) + " before it was ever seen alive";
        } else if (death > 0 && death + 1 < count) {
            fault = "is " + (marks[death + 1] % 2 == 0 ? "seen alive at occasion " : "found dead again in interval ")
                    + (marks[death + 1] / 2 + 1) + ", after its death in interval " + (marks[death] / 2 + 1);
        } else if (death > 0
                && cells.get(marks[death]).equals("2")
                && !cells.get(marks[death - 1]).equals("2")) {
            fault = "has a 2 for a death in interval " + (marks[death] / 2 + 1)
                    + ". That is Barker's code for a live resighting, which no model here fits";
        }
        if (!fault.isEmpty()) {
            firstFault = oddRows.isEmpty() ? fault : firstFault;
            oddRows.add(row);
            return;
        }
        endings += death > 0 && marks[death] < length - 1 ? 1 : 0;
        returns += alive > 0 && (marks[0] > 0 || (alive > 1 && count > 2)) ? 1 : 0;
        resighted += alive > 1 ? 1 : 0;
    }

    /**
     * Ends the first pass: whether the rows are pairs. Impossible ones are then refused.
     *
     * @param told what the user or the file says, if anything
     * @param named whether a comment names a kind of data that comes in pairs
     */
    public boolean settle(Optional<Boolean> told, boolean named, Findings findings) {
        if (!told.orElseGet(() -> length % 2 == 0 && (named ? fitsPattern() : mustBePairs()))) {
            return false;
        }
        String otherwise = " If they are no pairs, set the option live_dead: false";
        if (length % 2 != 0) {
            throw new BadInputException(
                    "its histories have " + length + " entries, but live-dead pairs (LDLD) have two for each occasion."
                            + " If one code means 'found dead', name it with the option 'dead', as in dead: 2."
                            + otherwise + ".");
        }
        if (!oddRows.isEmpty()) {
            throw new BadInputException("its histories were read as live-dead pairs (LDLD), and this animal "
                            + firstFault + ". "
                            + (oddRows.size() == 1
                                    ? "Correct or remove the row."
                                    : "Correct or remove the " + Words.count(oddRows.size(), "impossible row") + ": "
                                            + Words.some(oddRows, SHOWN) + ".")
                            + otherwise
                            + (fitsPattern() ? "." : ", or name a code for 'found dead' with the option 'dead'."))
                    .in("row " + oddRows.get(0));
        }
        if (told.isEmpty()) {
            findings.add(Finding.note(
                    "live-dead-assumed",
                    "The histories were read as " + length / 2
                            + " live-dead pairs (LDLD), since a mark in an even place always ends them."
                            + " If they are " + length + " live occasions, set the option live_dead: false."));
        }
        return true;
    }

    private boolean fitsPattern() {
        return oddRows.size() <= Math.max(endings >= ENOUGH_DEATHS / 2 ? 1 : 0, endings / ODD_ONE_IN);
    }

    /** One cohort that is rarely seen twice also ends at its even marks, but it ends at its odd ones too. */
    private boolean mustBePairs() {
        boolean enough = endings >= Math.min(ENOUGH_DEATHS, Math.max(length / 2 - 1, 4))
                || (endings > 0 && returns >= ENOUGH_RETURNS);
        return enough && fitsPattern() && (returns > 2 * oddRows.size() || resighted == 0);
    }

    /** Each occasion twice, for {@link Events#settle}. */
    public static List<Occasion> doubled(List<Occasion> occasions) {
        return occasions.stream()
                .flatMap(occasion -> Stream.of(occasion, occasion))
                .toList();
    }

    /** The occasions of the live entries. */
    public static List<Occasion> halved(List<Occasion> doubled) {
        return IntStream.range(0, doubled.size() / 2)
                .mapToObj(t -> doubled.get(2 * t))
                .toList();
    }

    /** An animal whose history holds pairs, with the live entries as its history and the other as its death. */
    public static Animal folded(Animal animal, List<Occasion> occasions) {
        CaptureHistory both = animal.history();
        Animal alive = animal.withHistory(new CaptureHistory(IntStream.range(0, occasions.size())
                .mapToObj(t -> both.event(2 * t))
                .toList()));
        int last = both.lastSeen().orElse(0);
        return last % 2 == 0 ? alive : found(alive, last / 2, occasions);
    }

    /** The animal, found dead in an interval; refused if it cannot have been. */
    public static Animal found(Animal animal, int interval, List<Occasion> occasions) {
        int last = animal.history().lastSeen().orElse(-1);
        String fault = "";
        if (last < 0) {
            fault = "was never seen alive";
        } else if (last > interval) {
            fault = "is seen alive later, in " + occasions.get(last).label();
        } else if (animal.lostOnCapture()) {
            fault = "is also marked as lost on capture";
        } else if (interval
                >= Deaths.of(occasions.subList(occasions.size() - 1, occasions.size()))
                                .intervals()
                        + occasions.size()
                        - 1) {
            fault = "the interval after the last occasion has the length 0";
        }
        if (!fault.isEmpty()) {
            throw new BadInputException("the animal is found dead, but " + fault + ". Correct or remove the row.")
                    .in("row " + animal.row());
        }
        return Deaths.foundAfter(occasions.get(interval), animal);
    }

    /** An animal's events as a file of pairs holds them. */
    public static List<String> written(List<String> alive, OptionalInt death) {
        return IntStream.range(0, alive.size())
                .boxed()
                .flatMap(t ->
                        Stream.of(alive.get(t), death.orElse(-1) == t ? CaptureHistory.SEEN : CaptureHistory.UNSEEN))
                .toList();
    }
}
