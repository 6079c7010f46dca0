package org.resight.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.resight.api.data.Dataset;
import org.resight.workflow.run.FirstAssessment;
import org.resight.workflow.run.Inspection;

/** Follows the readers' advice word for word. In a file, a tilde ends a line. */
class AdviceTest {
    @TempDir
    Path folder;

    /** Each row has a file, any options that it starts with, the advice, and the animals and numbers seen after it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    a.csv | id,t1,t2,t3~A,1,2,2~B,2,1,2~C,2,1,1 | | unseen: 2 | 3: 1 2 1
    a.csv | id,t1,t2,t3~A,1,2,2~B,2,1,2~C,2,1,1 | | unseen: 1 | 3: 2 1 2
    a.csv | id,t1,t2,t3~A,1,2,2~B,2,1,2~C,2,1,1 | | unseen: 0 | 3: 3 3 3
    a.csv | id,t1,t2,t3~A,,2,2~B,2,1,2~C,2,1,1 | | blank: unseen | 3: 2 3 3
    a.csv | id,t1,t2,t3~A,1,Z,0~B,0,Z,1~C,1,Z,1 | | not_sampled: Z | 3: 2 0 2
    a.csv | id,t1,t2,t3~A,1,9,0~B,9,1,1~C,1,0,1~D,9,1,1 | | not_sampled: 9 | 4: 2 2 3
    a.csv | id,t1,t2,t3~A,21.5,0,22.1~B,0,19.25,0.0~C,0.5,20,0 | | events: seen | 3: 2 2 1
    a.csv | id,t1,t2,t3~A,1,dead,0~B,1,1,1~C,0,1,dead | | dead: dead | 3: 2 2 1
    a.csv | id,t1,t2,t3~A,1,dead,0~B,1,1,1~C,0,1,dead | | live_dead: false | 3: 2 3 2
    a.csv | ch,sex~1100,F~110,M~1,F | | length: 4 | 3: 1 2 1 1
    a.csv | ch,n~110,5~011,2 | | columns: {freq: n} | 7: 5 7 2
    a.csv | tag,ch,freq~a,110,5~b,011,2 | | columns: {id: none} | 7: 5 7 2
    a.csv | tag,ch,freq~a,110,5~b,011,2 | | columns: {freq: none} | 2: 1 2 1
    a.csv | id,ch~a,110~,011 | | columns: {id: none} | 2: 1 2 1
    a.csv | id,sex,ch~a,1,110~b,2,011 | | sex_codes: {1: female, 2: male} | 2: 1 2 1
    a.csv | id,pond,river,lake~A,1,0,1~B,0,1,1 | | occasions: [pond, river, lake] | 2: 1 1 2
    a.csv | id,am1,pm1,am2,pm2~A,1,0,1,0~B,0,1,1,1 | | occasions: [am1, pm1, am2, pm2] | 2: 1 1 2 1
    a.csv | id,am1,pm1,am2,pm2~A,1,0,1,0~B,0,1,1,1 | | prefix: pm | 2: 1 1
    a.csv | id,01/02/2020,03/04/2020,05/06/2020~A,1,0,1~B,0,1,1 | | date_order: mdy | 2: 1 1 2
    a.csv | id,01/02/2020,03/04/2020,05/06/2020~A,1,0,1~B,0,1,1 | | date_order: dmy | 2: 1 1 2
    a.txt | 110 5~011 2~101 3 | | names: [ch, freq] | 10: 8 7 5
    a.csv | year,t1,t2,t3,t4,t5,t6,t7,t8~2001,1,0,1,0,1,1,0,0~2002,0,1,1,1,0,0,1,1 | | transpose: false | 2: 1 1 2 1 1 1 1 1
    a.csv | id,date~A,01/02/2020~A,01/02/2021~B,03/02/2021 | | date_order: dmy | 2: 1 2
    a.csv | trap,animal,k~7,A,1~8,A,2~7,B,2~8,B,3 | | occasions: k | 2: 1 2 1
    a.csv | id,year~A,2001~A,2003~B,2003 | | empty_years: sampled | 2: 1 0 2
    a.csv | id,year,seen~A,2001,Jo~A,2002,Al~B,2002,Jo | | columns: {seen: none} | 2: 1 2
    a.csv | id,year,y~A,2001,1~A,2002,0~A,2003,1~B,2002,1~B,2003,0 | | columns: {seen: y} | 2: 1 1 1
    a.csv | id,date~A,2020-05-01~A,2020-05-02~B,2020-05-02~B,2020-05-03 | | occasions: day | 2: 1 2 1
    a.csv | id,date~A,2020-05-01~A,2020-06-02~B,2020-06-02 | time_unit: month | occasions: month | 2: 1 2
    a.csv | id,date~A,2020-05-01~A,2020-05-02~B,2021-05-02 | sessions: year | occasions: day | 2: 1 1 1
    a.csv | id,year~A,2001~,2002~,2003~B,2002~,2003 | | blank_id: above | 2: 1 2 2
    a.csv | id,year~A1 A2 A3,2001~A2 A4,2002~A1,2003 | | split_ids: true | 4: 3 2 1
    a.csv | tag,date,recaptured~A,2001-05-01,2002-05-01~B,2001-05-01,~C,2002-05-01,2003-05-01 | | dates: [date, recaptured] | 3: 2 2 1
    a.csv | id,year,mortality~A,2001,n~A,2002,y~B,2001,n~B,2002,n | | columns: {dead: mortality} | 2: 2 1
    a.csv | catalogNumber,individualID,year,month,day,state,livingStatus~1,A,2001,5,1,approved,alive~2,A,2002,5,1,approved,alive~3,B,2002,5,1,new,alive | | only: {state: approved} | 1: 1 1
    a.inp | /* Barker model */~110 1;~011 2; | | live: true | 3: 1 3 2
    a.inp | /* known fate */~1011 1;~1100 2;~0010 1; | | live_dead: false | 4: 3 2 2 1
    a.inp | /* a */ 110 1;~/* b */ 011 1; | | ids: false | 2: 1 2 1
    a.inp | 102 1;~120 1;~111 1; | live_dead: true | dead: 2 | 3: 3 1 1
    """)
    void theOptionThatAMessageGivesReadsTheFile(
            String name, String text, @Nullable String given, String advice, String result) {
        Sheet sheet = Sheet.of(folder, name, text).with(given);
        String before = sheet.messages();
        assertThat(before).contains(advice);
        Sheet advised = sheet.with(advice);
        Inspection after = advised.inspect();
        assertThat(after.prepared().data().animals().size() + ": " + advised.seen())
                .isEqualTo(result);
        assertThat(advised.messages()).isNotEqualTo(before);
    }

    @Test
    void theFilterThatInitGivesKeepsOneSpecies() {
        FirstAssessment first = Sheet.of(folder, "a.csv", "ch,species~110,chub~101,chub~011,perch~111,chub")
                .init("cjs");
        String filters = "filters: [{keep: {column: species, values: chub}}]";
        assertThat(first.findings()).anyMatch(finding -> finding.message().contains(filters));
        assertThat(assessed(first.text() + filters).animals()).hasSize(3);
    }

    @Test
    void repeatedNamesAreJoinedAsAdvised() {
        Sheet sheet = Sheet.sample("id-spellings/split-id-unknown-header.csv");
        String columns = "columns: {id: Dolphin}";
        String merge = "merge: {duplicates: true}";
        assertThat(sheet.advice()).contains(columns, merge);
        assertThat(assessed("data: {histories: {file: '" + sheet.file() + "', " + columns + "}}\nfilters: [" + merge
                                + "]")
                        .seenByOccasion())
                .containsExactly(5, 5, 4, 6, 6, 6);
    }

    private Dataset assessed(String text) {
        Desk desk = new Desk(folder);
        desk.write("assessment.yaml", text);
        return Inspection.of(ListedPlugins.BUILT_IN, desk.assessment())
                .prepared()
                .data();
    }

    /** Here the message names the option, and the user gives its value. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    a.csv | id,t1,t2~A,1,~B,0,1 | blank: not-sampled | 2: 1 1
    a.csv | ch,mass~110,"1,234"~011,"2,345" | decimal: comma | 2: 1 2 1
    a.csv | ch,pen~110,1~011,2~101,x~111,3 | factors: [pen] | 4: 3 3 3
    a.csv | ch,birth_year~110,2000~011,2001 | first_year: 2001 | 2: 1 2 1
    a.csv | id,y99,y00,y01,y03~A,1,0,1,0~B,0,1,1,1 | occasions: [y99, y00, y01, y03] | 2: 1 1 2 1
    a.csv | id,2001,2OO2,2003~A,1,0,1~B,0,1,1 | occasions: [2001, 2OO2, 2003] | 2: 1 1 2
    a.csv | Our birds~id,t1,t2~A,1,0~B,1,1 | skip: 1 | 2: 2 1
    a.csv | id,year~ab,2001~AB,2002~AB,2001 | case_sensitive: true | 2: 2 1
    a.csv | id,date~A,25/12/01~A,25/12/02~B,02/01/03 | year_start: 1 December | 2: 1 2
    a.inp | 110 1 2;~011 2 7.5; | groups: 1 | 3: 1 3 2
    """)
    void theOptionThatAMessageNamesSettlesIt(String name, String text, String option, String result) {
        Sheet sheet = Sheet.of(folder, name, text);
        String named = "'" + option.substring(0, option.indexOf(':')) + "'";
        assertThat(sheet.messages()).contains(named);
        Sheet advised = sheet.with(option);
        assertThat(advised.data().animals().size() + ": " + advised.seen()).isEqualTo(result);
        assertThat(advised.advice()).doesNotContain(named);
    }

    @Test
    void aMeasurementThatOneWordMadeAFactorInRIsPointedOut() {
        Sheet sheet = Sheet.sample("r-factor/dirty.rds");

        assertThat(sheet.advice()).contains("look like measurements", "'factors'");
        assertThat(sheet.with("factors: [mass]").warnings()).isEmpty();
    }
}
