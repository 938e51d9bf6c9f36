package org.outpost.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.outpost.cli.Cli;
import org.outpost.result.Json;

/** A new tab, through the Chrome DevTools Protocol. */
final class DevTools {
  private final BlockingQueue<String> inbox = new LinkedBlockingQueue<>();
  private final List<JsonNode> events = new ArrayList<>();
  private final WebSocket socket;
  private @Nullable String session;
  private int calls;

  DevTools(URI browser) {
    HttpClient client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    socket = client.newWebSocketBuilder().buildAsync(browser, new Receiver()).join();
    String tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId").asText();
    session =
        call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
            .get("sessionId")
            .asText();
  }

  /** Gives a command's result. Events that come before it are kept. */
  JsonNode call(String method, Map<String, Object> parameters) {
    ObjectNode command = Json.object().put("id", ++calls).put("method", method);
    if (session != null) {
      command.put("sessionId", session);
    }
    socket.sendText(command.set("params", Json.of(parameters)).toString(), true).join();
    while (true) {
      JsonNode message = next();
      if (message.path("id").asInt() == calls) {
        assertThat(message.has("result")).as(message.toString()).isTrue();
        return message.get("result");
      }
    }
  }

  void await(String event) {
    while (events(List.of(event)).isEmpty()) {
      next();
    }
  }

  /** The parameters of the events of these kinds. */
  List<JsonNode> events(List<String> kinds) {
    return events.stream()
        .filter(event -> kinds.contains(event.path("method").asText()))
        .map(event -> event.path("params"))
        .toList();
  }

  void forget() {
    events.clear();
  }

  private JsonNode next() {
    try {
      String text = inbox.poll(2, TimeUnit.MINUTES);
      if (text == null) {
        throw new AssertionError("the browser does not answer");
      }
      JsonNode message = Cli.parse(text);
      events.add(message);
      return message;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }

  private final class Receiver implements WebSocket.Listener {
    private final StringBuilder text = new StringBuilder();

    @Override
    public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
      text.append(part);
      if (last) {
        inbox.add(text.toString());
        text.setLength(0);
      }
      from.request(1);
      return null;
    }
  }
}
