package org.outpost.geodata;

/** A file that the user brought is at fault. The message names the file, the place and the fix. */
public final class GeoDataException extends RuntimeException {
  public GeoDataException(String message) {
    super(message);
  }

  public GeoDataException(String message, Throwable cause) {
    super(message, cause);
  }
}
