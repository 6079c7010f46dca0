package org.resight.importer.mark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the comments at the top of a MARK file say of it. The format itself has no place for these facts. */
record Remarks(String text) {
    private static final Pattern GROUP_NAME = Pattern.compile(
            "(?i)\\b(?:group ?|glabel ?\\( ?)(\\d{1,4})\\)? ?[=:] ?(?:\"([^\"\\n]{1,200})\"|([\\p{L}\\d][\\p{L}\\d_-]{0,80}))");
    private static final Pattern OTHER_TYPE = Pattern.compile(
            "(?i)known.fates?|dead.recover\\w+|live.dead|burnham model|barker model|occupancy|robust.design|\\bLDLD\\w*|nest survival");

    OptionalInt groups() {
        return count("groups?");
    }

    OptionalInt occasions() {
        return count("occasions");
    }

    /** From "groups=2", or from "2 groups". */
    private OptionalInt count(String noun) {
        Matcher set = Pattern.compile("(?i)\\b" + noun + " ?= ?(\\d{1,5})\\b").matcher(text);
        Matcher said = Pattern.compile("(?i)(?<![\\w=.])(\\d{1,5}) " + noun + "\\b(?! ?\\d)(?! ?=)")
                .matcher(text);
        Matcher found = set.find() ? set : said.find() ? said : null;
        return found == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(found.group(1)));
    }

    /** From "Group 1=Males Group 2=Females"; none unless each of the groups has a name of its own. */
    List<String> groupNames(int groups) {
        Map<Integer, String> names = new HashMap<>();
        GROUP_NAME
                .matcher(text)
                .results()
                .forEach(name ->
                        names.putIfAbsent(Integer.valueOf(name.group(1)), name.group(name.group(2) == null ? 3 : 2)));
        List<String> listed = IntStream.rangeClosed(1, groups)
                .mapToObj(names::get)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return listed.size() == groups && names.size() == groups ? listed : List.of();
    }

    /** The items of a setting as the exporter writes it: covariates=weight,wing. */
    List<String> setting(String key) {
        Matcher setting = Pattern.compile("\\b" + key + "=(\\S+)").matcher(text);
        return setting.find() ? List.of(setting.group(1).split(",", -1)) : List.of();
    }

    /** The words that name another of MARK's types of data. */
    Optional<String> otherType() {
        return OTHER_TYPE.matcher(text).results().map(MatchResult::group).findFirst();
    }
}
