package org.outpost.river.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;
import org.outpost.river.Keys;
import org.outpost.river.Opened;
import org.outpost.river.network.RiverSite;

/** A piece from 700 confluences up a river. Edge 5 is gone, and edge 2 was cut short. */
class ClippedSsnTest {
  private static final String STEM = "1" + "01".repeat(350);
  private static final String FLOW = "100000>2 2>sea 3>sea 4>2 6>4";

  @TempDir Path folder;

  private record Row(int rid, int pid, double ratio, String wkt) {}

  @BeforeEach
  void writeFolder() throws Exception {
    write(
        "edges",
        new Row(2, 0, 0, "LINESTRING (0 100, 0 40)"),
        new Row(3, 0, 0, "LINESTRING (80 100, 0 0)"),
        new Row(4, 0, 0, "LINESTRING (0 100, 0 200)"),
        new Row(100_000, 0, 0, "LINESTRING (-100 100, 0 100)"),
        new Row(6, 0, 0, "LINESTRING (0 300, 0 200)"));
    write(
        "sites",
        new Row(2, 11, 0.7, "POINT (0 70)"),
        new Row(100_000, 12, 0, "POINT (0 100)"),
        new Row(4, 13, 0.25, "POINT (0 125)"),
        new Row(5, 14, 0.5, "POINT (0 -50)"));
    Files.write(
        folder.resolve("netID7.dat"),
        List.of(
            "\"rid\",\"binaryID\"",
            "5,\"" + STEM + "\"",
            "2,\"" + STEM + "0\"",
            "3,\"" + STEM + "1\"",
            "4,\"" + STEM + "00\"",
            "1e+05,\"" + STEM + "01\"",
            "6,\"" + STEM + "000\""));
  }

  @Test
  void edgesWithoutAParentBecomeOutlets() {
    Opened river = Opened.of(Keys.of(folder));
    assertThat(river.flow()).isEqualTo(FLOW);
    assertThat(river.network().outlets()).isEqualTo(2);
    assertThat(river.reports()).containsExactly("clipped 2", "clipped 3", "reversed_line 4");
  }

  @Test
  void sitesKeepTheirEdgeAndPlace() {
    Opened river = Opened.of(Keys.of(folder));
    List<RiverSite> sites = river.sites(Keys.layer("sites"));

    assertThat(sites).extracting(site -> site.id().orElseThrow()).containsExactly("11", "12", "13");
    assertThat(sites).extracting(site -> site.edge().id()).containsExactly("2", "100000", "4");
    assertThat(sites.get(0).upstreamDistance()).isCloseTo(30, within(1e-9));
    assertThat(sites.get(2).upstreamDistance()).isCloseTo(85, within(1e-9));
    assertThat(river.network().flowConnected(sites.get(1), sites.get(2))).isFalse();
    assertThat(river.reports()).contains("clipped_site 14");
  }

  @Test
  void idsThatASpreadsheetHasRoundedGiveWayToTheLines() throws IOException {
    Files.write(
        folder.resolve("netID7.dat"), List.of("rid,binaryID", "2,1.01E+300", "3,1.01E+300"));
    Files.writeString(folder.resolve("binaryID.db"), "not a database, whatever its name says");
    Opened river = Opened.of(Keys.of(folder).outlet(0, 40));

    assertThat(river.flow()).isEqualTo(FLOW);
    assertThat(river.troubles().warnings())
        .anyMatch(warning -> warning.contains("binaryID.db: cannot be read"))
        .anyMatch(warning -> warning.contains("taken from the lines"));
  }

  private void write(String layer, Row... rows) throws SQLException, ParseException {
    String url = "jdbc:sqlite:" + folder.resolve(layer + ".gpkg");
    try (Connection database = DriverManager.getConnection(url);
        Statement statement = database.createStatement()) {
      database.setAutoCommit(false);
      statement.execute("CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id)");
      statement.execute("INSERT INTO gpkg_geometry_columns VALUES ('" + layer + "', 'geom', -1)");
      statement.execute(
          "CREATE TABLE "
              + layer
              + " (fid INTEGER PRIMARY KEY, geom BLOB, rid INTEGER, pid INTEGER, ratio REAL)");
      try (PreparedStatement insert =
          database.prepareStatement("INSERT INTO " + layer + " VALUES (NULL, ?, ?, ?, ?)")) {
        for (Row row : rows) {
          byte[] wkb = new WKBWriter().write(new WKTReader().read(row.wkt()));
          byte[] header = {'G', 'P', 0, 0, -1, -1, -1, -1};
          insert.setBytes(1, ByteBuffer.allocate(8 + wkb.length).put(header).put(wkb).array());
          insert.setInt(2, row.rid());
          insert.setInt(3, row.pid());
          insert.setDouble(4, row.ratio());
          insert.execute();
        }
      }
      database.commit();
    }
  }
}
