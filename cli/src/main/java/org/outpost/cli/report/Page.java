package org.outpost.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One HTML file that holds its data, its scripts and its style, and so works offline. */
final class Page {
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";
  private static final List<String> SHARED =
      List.of(
          "dom",
          "table",
          "exports",
          "format",
          "figure",
          "chart",
          "intervals",
          "metrics",
          "settings");
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private Page() {}

  /**
   * The page in UTF-8. Its parts are joined as bytes, which spares a short run their decoding.
   *
   * @param scripts the scripts of this kind of report; one of them defines {@code render(data)}
   */
  static byte[] of(JsonNode data, List<String> scripts) {
    ByteArrayOutputStream script = new ByteArrayOutputStream();
    for (String name : Stream.concat(SHARED.stream(), scripts.stream()).toList()) {
      script.writeBytes(resource(name + ".js"));
    }
    Map<String, byte[]> parts =
        Map.of(
            "style", resource("report.css"),
            "licence", resource(D3 + "LICENSE"),
            "d3", resource(D3 + "dist/d3.min.js"),
            // Without '<', no text can end the element that holds it.
            "data",
                PathRedactor.of(data)
                    .toString()
                    .replace("<", "\\u003c")
                    .getBytes(StandardCharsets.UTF_8),
            "script", script.toByteArray());
    byte[] template = resource("page.html");
    ByteArrayOutputStream page = new ByteArrayOutputStream();
    Matcher slot = SLOT.matcher(new String(template, StandardCharsets.ISO_8859_1));
    int done = 0;
    while (slot.find()) {
      page.write(template, done, slot.start() - done);
      page.writeBytes(Objects.requireNonNull(parts.get(slot.group(1))));
      done = slot.end();
    }
    page.write(template, done, template.length - done);
    return page.toByteArray();
  }

  private static byte[] resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
