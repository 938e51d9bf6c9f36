package org.outpost.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.outpost.cli.Cli;

/** Headless Chromium with one tab, which notes all that a page requests or complains of. */
final class Browser {
  private static final List<String> NAMES =
      List.of("chromium", "chromium-browser", "google-chrome");
  private static final List<String> COMPLAINTS =
      List.of("Log.entryAdded", "Runtime.consoleAPICalled", "Runtime.exceptionThrown");

  private final Process process;
  private final DevTools tools;

  private Browser(Process process, DevTools tools) {
    this.process = process;
    this.tools = tools;
  }

  /** Starts the browser that is on the PATH; without one, the test is skipped. */
  static Browser start(Path folder) throws IOException, InterruptedException {
    Optional<Path> program = find();
    assumeTrue(program.isPresent(), "there is no Chromium on the PATH");
    Path profile = Files.createDirectory(folder.resolve("profile"));
    List<String> command =
        new ArrayList<>(
            List.of(
                program.orElseThrow().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1400,1000",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium refuses to start as root with its sandbox.
      command.add("--no-sandbox");
    }
    Path log = folder.resolve("browser.log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      DevTools tools = new DevTools(address(process, profile.resolve("DevToolsActivePort"), log));
      Stream.of("Page", "Runtime", "Log", "Network")
          .forEach(domain -> tools.call(domain + ".enable", Map.of()));
      return new Browser(process, tools);
    } catch (RuntimeException | AssertionError e) {
      end(process);
      throw e;
    }
  }

  /** Gives the window a width, as a phone's or a desk's screen does. */
  void resize(int width) {
    tools.call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    run("new Promise(resolve => requestAnimationFrame(() => requestAnimationFrame(resolve)))");
  }

  /** Lays the page out as for paper of this width. */
  void print(int width) {
    tools.call("Emulation.setEmulatedMedia", Map.of("media", "print"));
    resize(width);
  }

  /** Touches the middle of an element with a finger. */
  void tap(String selector) {
    tools.call("Emulation.setTouchEmulationEnabled", Map.of("enabled", true));
    tools.call(
        "Input.dispatchTouchEvent",
        Map.of("type", "touchStart", "touchPoints", List.of(middle(selector))));
    tools.call("Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
    run("new Promise(resolve => setTimeout(resolve, 500))");
    tools.call("Emulation.setTouchEmulationEnabled", Map.of("enabled", false));
  }

  /** Picks an option of a list. */
  void choose(String selector, int index) {
    run(
        "{ const list = document.querySelector(`%s`); list.selectedIndex = %d; list.dispatchEvent(new Event('change')); }"
            .formatted(selector, index));
  }

  private Map<String, Object> middle(String selector) {
    JsonNode box =
        run(
            "{ const node = document.querySelector(`%s`); node.scrollIntoView({block: 'center'}); new Promise(resolve => requestAnimationFrame(() => resolve(node.getBoundingClientRect().toJSON()))) }"
                .formatted(selector));
    return Map.of(
        "x",
        box.get("x").asDouble() + box.get("width").asDouble() / 2,
        "y",
        box.get("y").asDouble() + box.get("height").asDouble() / 2);
  }

  /** The text of the file that a button hands over. */
  String saved(String button) {
    return run("""
    new Promise(resolve => {
      URL.createObjectURL = blob => resolve(blob.text());
      HTMLAnchorElement.prototype.click = () => {};
      document.querySelector(`%s`).click();
    })\
    """
            .formatted(button))
        .asText();
  }

  /** Loads a page, and forgets the one before. */
  void open(Path page) {
    tools.forget();
    tools.call("Emulation.setEmulatedMedia", Map.of("media", ""));
    tools.call("Page.navigate", Map.of("url", page.toUri().toString()));
    tools.await("Page.loadEventFired");
  }

  /** The value of a script, or of the promise that it gives. */
  JsonNode run(String script) {
    JsonNode answer =
        tools.call(
            "Runtime.evaluate",
            Map.of("expression", script, "returnByValue", true, "awaitPromise", true));
    assertThat(answer.has("exceptionDetails")).as(answer.toString()).isFalse();
    return answer.at("/result/value");
  }

  /** A function's value for each element that a selector matches. */
  List<JsonNode> each(String selector, String function) {
    List<JsonNode> values = new ArrayList<>();
    run("[...document.querySelectorAll(`%s`)].map(%s)".formatted(selector, function))
        .forEach(values::add);
    return values;
  }

  List<String> texts(String selector) {
    return each(selector, "node => node.textContent").stream().map(JsonNode::asText).toList();
  }

  /** Moves the mouse to the middle of an element. */
  void point(String selector) {
    Map<String, Object> event = new HashMap<>(middle(selector));
    event.put("type", "mouseMoved");
    tools.call("Input.dispatchMouseEvent", event);
  }

  /** What the page has asked for besides itself. A data: address is part of the page. */
  List<String> requests() {
    return tools.events(List.of("Network.requestWillBeSent")).stream()
        .skip(1)
        .map(event -> event.at("/request/url").asText())
        .filter(url -> !url.startsWith("data:"))
        .toList();
  }

  /** The page's exceptions and console messages. */
  List<String> complaints() {
    return tools.events(COMPLAINTS).stream().map(JsonNode::toString).toList();
  }

  void quit() throws InterruptedException {
    end(process);
  }

  /** Waits for every process, since one that still writes would keep its folder from going. */
  private static void end(Process process) throws InterruptedException {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroy();
    if (!process.waitFor(20, TimeUnit.SECONDS)) {
      process.destroyForcibly().waitFor();
    }
    children.forEach(ProcessHandle::destroyForcibly);
  }

  private static Optional<Path> find() {
    return Stream.of(
            Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator))
        .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** The browser writes its port and its path to a file once it listens. */
  private static URI address(Process process, Path file, Path log) throws InterruptedException {
    for (int tries = 0; tries < 2400 && process.isAlive(); tries++) {
      List<String> lines = Files.exists(file) ? Cli.read(file).lines().toList() : List.of();
      if (lines.size() == 2) {
        return URI.create("ws://127.0.0.1:" + lines.get(0) + lines.get(1));
      }
      Thread.sleep(50);
    }
    throw new AssertionError("the browser did not start: " + Cli.read(log));
  }
}
