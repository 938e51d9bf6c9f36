package org.outpost.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One HTML file that holds its data, its scripts and its style, and so works offline. */
final class Page {
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";
  private static final List<String> SHARED =
      List.of("dom", "format", "figure", "chart", "intervals", "metrics", "settings");
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private Page() {}

  /**
   * The page.
   *
   * @param scripts the scripts of this kind of report; one of them defines {@code render(data)}
   */
  static String of(JsonNode data, List<String> scripts) {
    Map<String, String> parts =
        Map.of(
            "style", resource("report.css"),
            "licence", resource(D3 + "LICENSE"),
            "d3", resource(D3 + "dist/d3.min.js"),
            // Without '<', no text can end the element that holds it.
            "data", data.toString().replace("<", "\\u003c"),
            "script",
                Stream.concat(SHARED.stream(), scripts.stream())
                    .map(name -> resource(name + ".js"))
                    .collect(Collectors.joining("\n")));
    String template = resource("page.html");
    StringBuilder page = new StringBuilder();
    Matcher slot = SLOT.matcher(template);
    int done = 0;
    while (slot.find()) {
      page.append(template, done, slot.start()).append(parts.get(slot.group(1)));
      done = slot.end();
    }
    return page.append(template, done, template.length()).toString();
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
