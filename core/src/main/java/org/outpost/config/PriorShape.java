package org.outpost.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.outpost.api.settings.Prior;
import org.outpost.document.Node;

/** A number, or a distribution all of whose values are within limits. */
record PriorShape(Limits limits, RecordShape forms) implements Shape {
  @Override
  public JsonNode check(Node node, String key) {
    if (!(node instanceof Node.Mapping mapping)) {
      if (node instanceof Node.Sequence) {
        throw mismatch(node, key);
      }
      return new NumberShape(0, limits).check(node, key);
    }
    ObjectNode checked = forms.check(new Node.Mapping(node.place(), mapping.entries(), null), key);
    if (checked.size() != 1) {
      throw node.error(key, "give exactly one of " + String.join(", ", forms.names()));
    }
    JsonNode ends = checked.path("uniform");
    if (ends.isArray() && (ends.size() != 2 || ends.get(0).asDouble() > ends.get(1).asDouble())) {
      throw node.error(key, "write a uniform prior as [low, high]");
    }
    Prior prior = Priors.of(checked);
    if (!limits.allow(prior.lower(), prior.upper())) {
      boolean negative = prior.lower() < 0 && (limits.positive() || limits.min() >= 0);
      throw node.error(
          key,
          "this prior can give %s, but it must be a number%s. Use %s."
              .formatted(
                  negative ? "a negative value" : "a value out of range",
                  limits.words(),
                  Double.isFinite(limits.max())
                      ? "a uniform prior within those limits"
                      : "log_normal, gamma, inverse_gamma, or a uniform prior within limits"));
    }
    return checked;
  }

  @Override
  public boolean claims(Node.Mapping mapping) {
    return mapping.entries().keySet().stream().anyMatch(forms.names()::contains);
  }

  @Override
  public ObjectNode schema() {
    ObjectNode distribution = forms.schema().put("minProperties", 1).put("maxProperties", 1);
    return Shape.anyOf(List.of(new NumberShape(0, limits).schema(), distribution));
  }

  @Override
  public String describe() {
    return "a number or prior" + limits.words();
  }
}
