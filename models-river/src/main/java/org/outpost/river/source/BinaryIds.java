package org.outpost.river.source;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.outpost.api.InputException;
import org.outpost.geodata.layer.Layers;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.TextFiles;
import org.outpost.river.network.Tree;
import org.outpost.river.network.Troubles;
import org.sqlite.SQLiteConfig;

/**
 * The topology that a .ssn folder records. An outlet's binary id is 1, and each inflow adds a digit
 * to the id of the edge below. Ids are as long as the river, so they stay text.
 */
final class BinaryIds {
  private static final Pattern TEXT_FILE = Pattern.compile("(?i)netID\\d+\\.dat");
  private static final Pattern DIGITS = Pattern.compile("[01]+");

  private final Map<String, Id> byRid = new HashMap<>();

  private record Id(String network, String digits) {
    Id below() {
      return new Id(network, digits.substring(0, digits.length() - 1));
    }
  }

  private BinaryIds() {}

  /** From the netID*.dat files, else from binaryID.db: whichever names each edge once. */
  static Optional<BinaryIds> read(Path folder, List<String> rids, Troubles troubles) {
    BinaryIds text = new BinaryIds();
    BinaryIds database = new BinaryIds();
    List<Path> files = Layers.files(folder);
    files.stream()
        .filter(file -> TEXT_FILE.matcher(String.valueOf(file.getFileName())).matches())
        .forEach(file -> text.readText(file, troubles));
    if (text.covers(rids)) {
      return Optional.of(text);
    }
    files.stream()
        .filter(file -> String.valueOf(file.getFileName()).equalsIgnoreCase("binaryID.db"))
        .forEach(file -> database.readDatabase(file, troubles));
    return Optional.of(database).filter(ids -> ids.covers(rids));
  }

  /** For each of these edges, the index of the one that it flows into, if that is among them. */
  int[] downstream(List<String> rids) {
    Map<Id, Integer> indices = new HashMap<>();
    rids.forEach(rid -> indices.put(id(rid), indices.size()));
    return rids.stream()
        .mapToInt(rid -> indices.getOrDefault(id(rid).below(), Tree.NONE))
        .toArray();
  }

  /** Whether the edge was an outlet before any clipping. */
  boolean isOutlet(String rid) {
    return id(rid).digits().length() == 1;
  }

  private Id id(String rid) {
    return Objects.requireNonNull(byRid.get(rid));
  }

  private boolean covers(List<String> rids) {
    return rids.stream().map(byRid::get).filter(Objects::nonNull).distinct().count() == rids.size();
  }

  /** R may write a rid as 1e+05 or 1.0. Headers and ids that a spreadsheet has rounded drop out. */
  private void add(String network, String rid, String digits) {
    if (DIGITS.matcher(digits).matches()) {
      Decimals.parse(rid).ifPresent(n -> byRid.put(Decimals.format(n), new Id(network, digits)));
    }
  }

  private void readText(Path file, Troubles troubles) {
    try {
      TextFiles.read(file)
          .lines()
          .map(line -> line.replace("\"", "").split("[,;]", -1))
          .filter(cells -> cells.length == 2)
          .forEach(cells -> add(file.toString(), cells[0], cells[1].strip()));
    } catch (InputException e) {
      troubles.note(String.valueOf(e.getMessage()));
    }
  }

  private void readDatabase(Path file, Troubles troubles) {
    // Without "immutable", even a read-only connection may make files beside the database.
    String url = "jdbc:sqlite:" + file.toUri().toASCIIString() + "?mode=ro&immutable=1";
    try (Connection database = new SQLiteConfig().createConnection(url);
        Statement query = database.createStatement()) {
      for (String table : tables(query)) {
        try (ResultSet rows = query.executeQuery("SELECT rid, binaryID FROM " + table)) {
          while (rows.next()) {
            add(table, String.valueOf(rows.getString(1)), String.valueOf(rows.getString(2)));
          }
        }
      }
    } catch (SQLException e) {
      troubles.note(file + ": cannot be read (" + e.getMessage() + ").");
    }
  }

  private static List<String> tables(Statement query) throws SQLException {
    List<String> tables = new ArrayList<>();
    try (ResultSet rows = query.executeQuery("SELECT name FROM sqlite_master WHERE type='table'")) {
      while (rows.next()) {
        tables.add(rows.getString(1));
      }
    }
    return tables.stream().filter(name -> name.matches("net\\d+")).toList();
  }
}
