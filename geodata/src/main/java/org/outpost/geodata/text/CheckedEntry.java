package org.outpost.geodata.text;

import java.io.IOException;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * The content of an archive's entry. ZipFile checks neither the size nor the checksum it declares.
 */
public final class CheckedEntry extends CheckedInputStream {
  private final ZipEntry entry;
  private long total;

  public CheckedEntry(ZipFile zip, ZipEntry entry) throws IOException {
    super(zip.getInputStream(entry), new CRC32());
    this.entry = entry;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = super.read(into, offset, length);
    total += Math.max(count, 0);
    if (total > entry.getSize() || (count < 0 && getChecksum().getValue() != entry.getCrc())) {
      throw new ZipException(entry.getName() + " is not as its entry declares");
    }
    return count;
  }
}
