package org.resight.filter.occasions;

import java.util.List;

/** Consecutive occasions, counted from 0, with both ends included. */
record Span(int first, int last) {
    int size() {
        return last - first + 1;
    }

    <T> List<T> of(List<T> byOccasion) {
        return byOccasion.subList(first, last + 1);
    }
}
