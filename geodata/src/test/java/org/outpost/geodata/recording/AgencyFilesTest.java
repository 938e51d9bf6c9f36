package org.outpost.geodata.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outpost.geodata.Refusals.assertRefused;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.geodata.table.Selection;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.table.TimeColumn;

/** The formats of loggers and agencies, on made-up readings. */
class AgencyFilesTest {
  private static final double GAP = Double.NaN;

  private static final String PORTAL =
      """
      ActivityTypeCode,ActivityStartDate,ActivityStartTime/Time,ActivityStartTime/TimeZoneCode,MonitoringLocationIdentifier,\
      ResultDetectionConditionText,CharacteristicName,ResultMeasureValue,ResultMeasure/MeasureUnitCode,ResultStatusIdentifier,\
      DetectionQuantitationLimitMeasure/MeasureValue
      Sample-Routine,2023-01-10,09:30:00,CST,A-1,,Nitrate,1.5,mg/l,Final,0.1
      Quality Control Sample-Field Blank,2023-01-10,09:30:00,CST,A-1,,Nitrate,0.01,mg/l,Final,0.1
      Sample-Routine,2023-02-10,,,A-1,Not Detected,Nitrate,,,Final,0.1
      Sample-Routine,2023-03-10,10:00:00,CST,A-1,,Nitrate,88,mg/l,Rejected,0.1
      Sample-Routine,2023-01-10,09:30:00,CST,A-1,,pH,7.2,None,Final,
      """;

  private final Logbook logbook;

  AgencyFilesTest(@TempDir Path folder) {
    logbook = new Logbook(folder);
  }

  @Test
  void pastedDownloadsOfACampbellLoggerAreOneRecord() {
    String header =
        """
        "TOA5","Ford","CR1000X","77","Std.05","CPU:a.CR1X","1","Table"
        "TIMESTAMP","RECORD","BattV_Min","Cond"
        "TS","RN","Volts","uS"
        "","","Min","Smp"
        """;
    Recording read =
        logbook.read(
            header
                + "\"2023-06-01 00:00:00\",7,12.5,310\n\"2023-06-01 00:15:00\",8,\"NAN\",7999\n"
                + header
                + "\"2023-06-01 00:30:00\",0,12.4,\"-INF\"\n");

    assertThat(read.tracks()).containsOnlyKeys("BattV_Min", "Cond");
    assertThat(read.track("BattV_Min").values()).containsExactly(12.5, GAP, 12.4);
    assertThat(read.track("Cond").values()).containsExactly(310, GAP, GAP);
    assertThat(read.notes().get(0)).contains("TOA5", "left out 'RECORD'");
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void anRdbOfTwoSitesJoinsTheirParametersAcrossTheChangeOfClocks() {
    String text =
        """
        # Site one
        agency_cd|site_no|datetime|tz_cd|11_00065|11_00065_cd
        5s|15s|20d|6s|14n|10s
        USGS|00100|2023-11-05 01:00|PDT|3.1|A
        USGS|00100|2023-11-05 01:00|PST|Eqp|P
        USGS|00100|2023-11-05 02:00|PST|3.3|A:e
        # Site two
        agency_cd|site_no|datetime|tz_cd|23_00010|23_00010_cd|22_00065|22_00065_cd
        5s|15s|20d|6s|14n|10s|14n|10s
        USGS|00200|2023-11-05 01:00|MST|9.5|P|7.1|P
        USGS|00200|2023-11-05 02:00|MST|9.4|P|7.0|P:<
        """
            .replace('|', '\t');
    Recording read = logbook.read(text);

    assertThat(read.tracks()).containsOnlyKeys("00100.00065", "00200.00065", "00200.00010");
    assertThat(read.timeline().timesBySlot()[0])
        .isEqualTo(Instant.parse("2023-11-05T08:00:00Z").getEpochSecond());
    assertThat(read.track("00100.00065").values()).containsExactly(3.1, GAP, 3.3);
    assertThat(read.track("00200.00065").values()).containsExactly(7.1, GAP, GAP);
    assertThat(read.warnings())
        .singleElement()
        .asString()
        .contains("1 value(s) beyond a detection limit");
    assertThat(
            logbook
                .read(text, Logbook.PLAIN.with(Selection.ALL.naming("value", "11_00065")))
                .tracks())
        .containsOnlyKeys("00100", "00200");
    assertRefused(
        () -> logbook.read(text + "USGS\t00200\t2023-11-05 03:00\tMST\t9"), "r.csv:12", "cut off");
  }

  @ParameterizedTest
  @CsvSource({"03/04/23,03/05/23,2023-03-05", "03/04/23,04/04/23,2023-04-04"})
  void aHoboLoggersNextDayTellsTheOrderOfItsDates(String first, String second, String day) {
    Recording read =
        logbook.read(
            """
            "Plot Title: Pool"
            "#","Date Time, GMT-08:00","Temp, °C (LGR S/N: 5, SEN S/N: 5)","Coupler Detached (LGR S/N: 5)","End Of File (LGR S/N: 5)"
            1,%1$s 11:00:00 PM,8.5,Logged,
            2,%1$s 11:07:21 PM,,,Logged
            3,%2$s 12:00:00 AM,-888.88
            4,%2$s 01:00:00 AM,8.25,,
            """
                .formatted(first, second));

    assertThat(read.track("Temp, °C").values()).containsExactly(8.5, GAP, 8.25);
    assertThat(read.tracks()).hasSize(1);
    assertThat(read.timeline().timesBySlot()[1])
        .isEqualTo(Instant.parse(day + "T08:00:00Z").getEpochSecond());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        Plot Title: Pool
        "Temp, °C",Remarks,"Date Time, GMT+00:00",#
        8.5,checked,05/13/24 01:00:00 AM,1
        -888.88,,05/13/24 02:00:00 AM,2
        8.25,,05/13/24 03:00:00 AM,3
        """,
        """
        From the spring visit,,,
        TOA5,Weir,CR300,7
        TIMESTAMP,RECORD,Temp
        TS,RN,Deg C
        ,,Avg
        2024-05-13 01:00:00,1,8.5
        2024-05-13 02:00:00,2,-INF
        2024-05-13 03:00:00,3,8.25
        """,
        """
        From the agency
        AGENCY_CD\tSITE_NO\tDATETIME\t7_00010\t7_00010_CD\tRemarks
        5s\t15s\t20d\t14n\t10s\t
        USGS\t01\t2024-05-13 01:00\t8.5\tP\tchecked
        USGS\t01\t2024-05-13 02:00\tEqp\tP\t
        USGS\t01\t2024-05-13 03:00\t8.25\tP\t
        """
      })
  void anExportMayHaveBeenTitledRearrangedOrAnnotated(String text) {
    assertThat(logbook.read(text).tracks().values())
        .singleElement()
        .satisfies(track -> assertThat(track.values()).containsExactly(8.5, GAP, 8.25));
  }

  @Test
  void aLoggersYearComesFirstWhereThatMakesItsDaysSuccessive() {
    String rows = "time,a\n%1$s 22:00,1.5\n%1$s 23:00,2.5\n%2$s 00:00,3.5\n";

    assertThat(logbook.read(rows.formatted("25/05/01", "25/05/02")).timeline().timesBySlot()[2])
        .isEqualTo(Instant.parse("2025-05-02T00:00:00Z").getEpochSecond());
    assertThat(logbook.read(rows.formatted("25/05/01", "26/05/01")).timeline().timesBySlot()[2])
        .isEqualTo(Instant.parse("2001-05-26T00:00:00Z").getEpochSecond());
  }

  @Test
  void toa5HeadersThatDisagreeAreNamed() {
    String download =
        "TOA5,%s,CR300,7\n"
            + "TIMESTAMP,T\n"
            + "TS,%s\n"
            + ",Avg\n"
            + "2024-05-%3$d 01:00:00,8.5\n"
            + "2024-05-%3$d 02:00:00,8.25\n";
    String first = download.formatted("Weir", "Deg C", 13);

    assertThat(
            Logbook.read(
                    logbook.write("a.dat", first),
                    logbook.write("b.dat", download.formatted("Weir", "Celsius", 14)))
                .warnings())
        .isEmpty();
    assertThat(
            Logbook.read(
                    logbook.write("a.dat", first),
                    logbook.write("b.dat", download.formatted("Weir", "Deg F", 14)))
                .warnings())
        .singleElement()
        .asString()
        .contains("'Deg C'", "'Deg F'");
    assertRefused(
        () -> logbook.read(first + download.formatted("Pool", "Deg C", 14)),
        "r.csv:7",
        "another station");
    assertRefused(
        () -> logbook.read(first + download.formatted("Weir", "Deg F", 14)),
        "r.csv:7",
        "other units");
  }

  @Test
  void aModelsNameAndABoreholesNumberJoinNoFiles() {
    String download =
        "TOA5,CR300Series,CR300,7\n"
            + "TIMESTAMP,T\n"
            + "TS,C\n"
            + ",Avg\n"
            + "2024-05-%1$d 01:00:00,8.5\n"
            + "2024-05-%1$d 02:00:00,8.25\n";

    assertThat(
            Logbook.read(
                    logbook.write("BH_2001.dat", download.formatted(13)),
                    logbook.write("BH_2002.dat", download.formatted(14)))
                .tracks())
        .containsOnlyKeys("BH_2001", "BH_2002");
    Recording joined =
        Logbook.read(
            logbook.write("BH_2024.dat", download.formatted(13)),
            logbook.write("BH_2025.dat", download.formatted(14)));
    assertThat(joined.tracks()).containsOnlyKeys("T");
    assertThat(joined.notes().toString()).contains("downloads of one site");
  }

  @ParameterizedTest
  @CsvSource({"StatisticalBaseCode,Mean,Maximum", "ActivityMediaName,Water,Sediment"})
  void thePortalsStatisticsAndMediaAreNotPooled(String column, String one, String other) {
    assertRefused(
        () ->
            logbook.read(
                "MonitoringLocationIdentifier,ActivityStartDate,ResultMeasureValue,%s\nA,2024-01-01,1.5,%s\nA,2024-02-01,7.5,%s\n"
                    .formatted(column, one, other)),
        column + "=" + one);
  }

  @ParameterizedTest
  @CsvSource({"'',true", "1,false"})
  void aFewOnesMarkFaultsAndManyAreQartodsPasses(String usual, boolean faulty) {
    String rows =
        "time,a,flag_a\n" + Logbook.hourly(1, 9, i -> Math.sin(i) + "," + (i == 4 ? "1" : usual));
    Recording read = logbook.read(rows, ReadOptions.NONE.labelled("flag_*"));

    assertThat(read.track("a").labels().anomalous().get(4)).isEqualTo(faulty);
    assertThat(read.notes().toString().contains("QARTOD")).isEqualTo(!faulty);
  }

  @Test
  void hoboconnectMayFollowSummerTime() {
    Recording read =
        logbook.read(
            """
            #,Date-Time (EST/EDT),Temperature (°C),Host Connected
            1,11/05/2023 00:00:00,4.1,
            2,11/05/2023 01:00:00,4.2,
            3,11/05/2023 01:00:00,4.3,
            4,11/05/2023 02:00:00,4.4,
            """);

    assertThat(read.track("Temperature (°C)").values()).containsExactly(4.1, 4.2, 4.3, 4.4);
    assertThat(read.timeline().timesBySlot()[3])
        .isEqualTo(Instant.parse("2023-11-05T07:00:00Z").getEpochSecond());
  }

  @Test
  void thePortalsBlanksAndRejectsGoAndItsNonDetectsBecomeLimits() {
    Path file = logbook.write("result.csv", PORTAL);
    TableFile nitrate =
        TableFile.open(
            file, null, Selection.parse(List.of(), List.of("CharacteristicName=nitrate")));

    assertThat(nitrate.firstRows())
        .extracting(row -> row.text(nitrate.column("value")))
        .containsExactly("1.5", "<0.1");
    assertThat(
            TimeColumn.of(List.of(nitrate), TimeColumn::find, null)
                .get(0)
                .at(nitrate.firstRows().get(0), 0))
        .isEqualTo(Instant.parse("2023-01-10T15:30:00Z").getEpochSecond());
    assertThat(Logbook.read(file).tracks()).containsOnlyKeys("Nitrate", "pH");
    assertRefused(
        () ->
            ReadingsReader.of(
                    List.of(file),
                    ReadOptions.NONE,
                    new ReadPlan(false, Set.of(), Optional.of("value"), TimeColumn::find))
                .forEach(reading -> {}, new ArrayList<>(), new ArrayList<>()),
        "result.csv:6",
        "--where 'CharacteristicName=Nitrate'");
    assertRefused(
        () ->
            logbook.read(
                PORTAL + "Sample-Routine,2023-04-10,10:00:00,CDT,A-1,,Nitrate,1400,ug/l,Final,\n"),
        "'ug/l'",
        "'mg/l'");
  }
}
