package org.outpost.geodata.layer;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.outpost.api.InputException;
import org.outpost.geodata.text.FileNames;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.TextFiles;

/** Finds how the text in a .dbf file is encoded. */
final class DbaseEncoding {
  private DbaseEncoding() {}

  /** The .cpg file decides, then the header's language driver, then the bytes themselves. */
  static Function<byte[], String> decoder(Optional<Path> cpg, int languageDriver) {
    Optional<Charset> declared =
        cpg.filter(FileNames::hasContent)
            .flatMap(DbaseEncoding::declared)
            .or(() -> find(codePage(languageDriver)));
    return declared.isPresent() ? bytes -> new String(bytes, declared.get()) : TextFiles::decode;
  }

  private static Optional<Charset> declared(Path cpg) {
    String text = TextFiles.read(cpg).strip();
    String name = text.toUpperCase(Locale.ROOT).replaceFirst("^(ANSI|OEM|CP)\\s*", "");
    if (name.isEmpty() || name.equals("SYSTEM") || name.startsWith("LDID")) {
      return Optional.empty();
    }
    Optional<Charset> charset =
        find(
            name.replaceFirst("^(ISO.?)?8859.?(\\d\\d?)$", "ISO-8859-$2")
                .replace("65001", "UTF-8"));
    if (charset.isEmpty()) {
      throw new InputException(
          "%s: the encoding %s is unknown. Put its usual name there, such as UTF-8 or 1252."
              .formatted(cpg, Names.quote(text)));
    }
    return charset;
  }

  private static Optional<Charset> find(String name) {
    for (String prefix : new String[] {"windows-", "IBM", ""}) {
      if (name.matches("\\p{Alnum}[\\w-]*") && Charset.isSupported(prefix + name)) {
        return Optional.of(Charset.forName(prefix + name));
      }
    }
    return Optional.empty();
  }

  /** The drivers for Windows-1252 are left out, because writers set them on UTF-8 text too. */
  private static String codePage(int languageDriver) {
    return switch (languageDriver) {
      case 0x01 -> "437";
      case 0x02 -> "850";
      case 0x13, 0x7B -> "932";
      case 0x1F, 0x64 -> "852";
      case 0x26, 0x65 -> "866";
      case 0x4D, 0x7A -> "936";
      case 0x4E, 0x79 -> "949";
      case 0x4F, 0x78 -> "950";
      case 0x50, 0x7C -> "874";
      case 0xC8 -> "1250";
      case 0xC9 -> "1251";
      case 0xCA -> "1254";
      case 0xCB -> "1253";
      case 0xCC -> "1257";
      default -> "";
    };
  }
}
