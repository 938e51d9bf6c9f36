package org.outpost.geodata.layer;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

/** Writes the parts of a GeoPackage (OGC 12-128) that a reader needs. */
final class GeoPackages {
  private static final String SCHEMA =
      """
      CREATE TABLE gpkg_spatial_ref_sys (srs_id INTEGER PRIMARY KEY, organization TEXT,
        organization_coordsys_id INTEGER, definition TEXT);
      CREATE TABLE gpkg_geometry_columns (table_name TEXT, column_name TEXT, srs_id INTEGER);
      INSERT INTO gpkg_spatial_ref_sys VALUES (7, 'epsg', 28992, 'undefined');
      INSERT INTO gpkg_geometry_columns VALUES ('rivers', 'geom', 7);
      CREATE TABLE rivers (fid INTEGER PRIMARY KEY, geom BLOB, name TEXT);
      """;

  private GeoPackages() {}

  /** Makes a file with the empty layer "rivers" in EPSG:28992, and runs more SQL on it. */
  static Path write(Path file, String sql) throws SQLException {
    try (Connection database = open(file)) {
      run(database, "PRAGMA synchronous = OFF; PRAGMA page_size = 512;" + SCHEMA + sql);
    }
    return file;
  }

  static Connection open(Path file) throws SQLException {
    return DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
  }

  static void run(Connection database, String sql) throws SQLException {
    try (Statement statement = database.createStatement()) {
      statement.executeUpdate(sql);
    }
  }

  /** The SQL that adds one feature to "rivers". */
  static String insert(String wkt) {
    return "INSERT INTO rivers (geom) VALUES (" + literal(wkt) + ");";
  }

  static String literal(String wkt) {
    byte[] wkb = new WKBWriter(2, ByteOrderValues.LITTLE_ENDIAN).write(geometry(wkt));
    return "x'" + HexFormat.of().formatHex(blob(1, 32, wkb)) + "'";
  }

  /** Puts the GeoPackageBinary header, with an envelope of this kind and size, before WKB. */
  static byte[] blob(int envelope, int envelopeBytes, byte[] wkb) {
    return ByteBuffer.allocate(8 + envelopeBytes + wkb.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(new byte[] {'G', 'P', 0, (byte) (2 * envelope + 1)})
        .putInt(7)
        .put(8 + envelopeBytes, wkb)
        .array();
  }

  static Geometry geometry(String wkt) {
    try {
      return new WKTReader().read(wkt);
    } catch (ParseException e) {
      throw new IllegalArgumentException(wkt, e);
    }
  }
}
