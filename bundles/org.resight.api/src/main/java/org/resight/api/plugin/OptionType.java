package org.resight.api.plugin;

/** What kind of value an option takes, which tells a form what field to show. More kinds may be added. */
public enum OptionType {
    FLAG,
    INTEGER,
    NUMBER,
    TEXT,
    /** One of {@link Option#choices()}. */
    CHOICE,
    /** A model formula, such as {@code ~ age + (1|year)}. */
    FORMULA,
    TEXT_LIST,
    NUMBER_LIST,
    /** Names with a text for each. */
    TEXT_MAP,
    /** Nested lists and maps whose leaves are texts. The plugin checks their shape. */
    TREE
}
