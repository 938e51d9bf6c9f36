package org.outpost.config;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleDeserializers;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.api.Step;
import org.outpost.api.settings.Nested;
import org.outpost.api.settings.Prior;
import org.outpost.api.settings.SettingException;
import org.outpost.document.KeyPaths;
import org.outpost.plugin.Installed;
import org.outpost.plugin.Kind;
import org.outpost.plugin.Plugins;

/** Turns checked settings into their record, with Jackson. */
public final class Binder {
  private final Plugins plugins;
  private final ObjectMapper mapper;

  /** A binder that makes {@link Nested} settings from these plugins. */
  public Binder(Plugins plugins) {
    this.plugins = plugins;
    SimpleModule module = new SimpleModule();
    module.setDeserializers(new ByType());
    module.addDeserializer(Path.class, new FromTree<>(tree -> FilePaths.in(tree).get(0)));
    module.addDeserializer(Prior.class, new FromTree<>(Priors::of));
    module.addDeserializer(Choice.class, new FromTree<>(Binder::choice));
    mapper = JsonMapper.builder().addModule(module).propertyNamingStrategy(new KeyNames()).build();
  }

  /**
   * The record for a value that its {@link Shape} has checked.
   *
   * @throws SettingException if a record's constructor refuses it, with the key from this record
   */
  public <T> T bind(JsonNode checked, Class<T> type) {
    try {
      return mapper.treeToValue(checked, type);
    } catch (JsonProcessingException e) {
      if (e instanceof JsonMappingException failure && isRefusal(e.getCause())) {
        String path =
            failure.getPath().stream()
                .map(step -> Objects.requireNonNullElse(step.getFieldName(), "" + step.getIndex()))
                .collect(Collectors.joining("."));
        Throwable cause = Objects.requireNonNull(e.getCause());
        String key = cause instanceof SettingException setting ? setting.key() : "";
        throw new SettingException(KeyPaths.join(path, key), String.valueOf(cause.getMessage()));
      }
      throw new IllegalStateException(
          "cannot make " + type.getName() + ": " + e.getOriginalMessage(), e);
    }
  }

  private static boolean isRefusal(@Nullable Throwable cause) {
    return cause instanceof InputException || cause instanceof IllegalArgumentException;
  }

  static Choice<?> choice(JsonNode tree) {
    ObjectNode settings = tree.deepCopy();
    return new Choice<>(settings.remove(ChoiceShape.TYPE).asText(), settings);
  }

  private Nested<Step> nested(Kind kind, JsonNode tree) {
    Choice<?> choice = choice(tree);
    Installed plugin = plugins.find(kind, choice.id()).orElseThrow();
    try {
      Step step = plugin.create(bind(choice.settings(), plugin.settings()));
      return new Nested<>(
          plugin.id(), plugins.openSteps().add(Objects.requireNonNull(step, "create() gave null")));
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw new IllegalStateException(plugin + " from " + plugin.origin() + " threw " + e, e);
    }
  }

  private static final class FromTree<T> extends JsonDeserializer<T> {
    private final Function<JsonNode, T> reader;

    FromTree(Function<JsonNode, T> reader) {
      this.reader = reader;
    }

    @Override
    public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
      return reader.apply(context.readTree(parser));
    }
  }

  private final class ByType extends SimpleDeserializers {
    @Override
    public @Nullable JsonDeserializer<?> findBeanDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription description)
        throws JsonMappingException {
      return type.hasRawClass(Nested.class)
          ? new FromTree<>(tree -> nested(Kind.of(type.containedType(0).getRawClass()), tree))
          : super.findBeanDeserializer(type, config, description);
    }

    @Override
    public JsonDeserializer<?> findEnumDeserializer(
        Class<?> type, DeserializationConfig config, BeanDescription description) {
      Map<String, Object> constants = new EnumShape(type).constants();
      return new FromTree<>(tree -> Objects.requireNonNull(constants.get(tree.asText())));
    }
  }

  private static final class KeyNames extends PropertyNamingStrategies.NamingBase {
    @Override
    public String translate(String name) {
      return Key.snakeCase(name);
    }
  }
}
