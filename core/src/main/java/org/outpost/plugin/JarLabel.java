package org.outpost.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import org.outpost.api.InputException;

/**
 * What a jar says of itself.
 *
 * @param version its own version
 * @param api the level of Outpost's API that it was built for, or 0 if it does not say
 */
record JarLabel(String version, int api) {
  private static final Pattern MAVEN = Pattern.compile("META-INF/maven/.*/pom\\.properties");

  static JarLabel read(Path path, JarFile jar) throws IOException {
    Manifest manifest = jar.getManifest();
    Attributes main = manifest == null ? new Attributes() : manifest.getMainAttributes();
    String version = main.getValue(Attributes.Name.IMPLEMENTATION_VERSION);
    String api = Objects.requireNonNullElse(main.getValue("Outpost-Api"), "0").strip();
    if (!api.matches("\\d{1,9}")) {
      throw new InputException(
          "%s: its manifest has 'Outpost-Api: %s'. Write a whole number there; this Outpost has %d."
              .formatted(path, api, Plugins.API_LEVEL));
    }
    return new JarLabel(version != null ? version : mavenVersion(path, jar), Integer.parseInt(api));
  }

  /** Unless asked, Maven leaves the version out of the manifest, but it always writes this note. */
  private static String mavenVersion(Path path, JarFile jar) throws IOException {
    List<JarEntry> notes = jar.stream().filter(e -> MAVEN.matcher(e.getName()).matches()).toList();
    for (JarEntry note : notes) {
      Properties artifact = new Properties();
      try (InputStream in = jar.getInputStream(note)) {
        artifact.load(in);
      }
      // Bundled libraries bring notes too, and their versions are not the plugin's.
      String name = Pattern.quote(artifact.getProperty("artifactId", "")) + "(-\\d.*)?\\.jar";
      if (String.valueOf(path.getFileName()).matches(name)) {
        return artifact.getProperty("version", Origin.UNKNOWN);
      }
    }
    return Origin.UNKNOWN;
  }
}
