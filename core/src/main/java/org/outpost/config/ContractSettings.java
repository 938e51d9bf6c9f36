package org.outpost.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.outpost.api.InputException;
import org.outpost.api.Plugin;
import org.outpost.api.contract.SettingsReader;
import org.outpost.document.Documents;
import org.outpost.document.Place;
import org.outpost.plugin.Installed;
import org.outpost.plugin.Plugins;

/** Reads settings for the contract kit, which as public API cannot name the classes here. */
@AutoService(SettingsReader.class)
public final class ContractSettings implements SettingsReader {
  @Override
  @SuppressWarnings("unchecked") // The settings' class is read from the provider's type, S.
  public <S extends Record> S read(Plugin<S, ?> provider, String yaml) {
    Plugins plugins = Plugins.builtIn().with(provider);
    Installed plugin =
        plugins.all().stream()
            .filter(one -> one.provider().equals(provider))
            .findFirst()
            .orElseThrow();
    RecordShape shape = new Shapes(plugins).of(plugin);
    for (Map.Entry<String, Key> entry : shape.allKeys().entrySet()) {
      String path = entry.getKey();
      Key key = entry.getValue();
      if (key.doc().isBlank()) {
        throw new InputException("'" + path + "' has no @Doc, so users cannot learn what it means");
      }
      if (path.equals(ChoiceShape.TYPE)) {
        throw new InputException("the key 'type' chooses the plugin; rename this setting");
      }
      key.fallbackAt(place("its @Default")).ifPresent(value -> key.shape().check(value, path));
    }
    JsonNode checked = shape.check(Documents.parse(yaml, place("withSettings")), "");
    return (S) new Binder(plugins).bind(checked, plugin.settings());
  }

  private static Place place(String source) {
    return new Place(source, 0, List.of(Path.of("")));
  }
}
