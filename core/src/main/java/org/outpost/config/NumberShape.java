package org.outpost.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.outpost.document.Node;
import org.outpost.geodata.text.Decimals;

/**
 * A number within limits.
 *
 * @param bits the bits of a whole number, without its sign; 0 for any number
 */
record NumberShape(int bits, Limits limits) implements Shape {
  /** Larger than any long, and small enough that no exponent makes a huge integer. */
  private static final double HUGE = 1e19;

  @Override
  public JsonNode check(Node node, String key) {
    String text = node instanceof Node.Scalar scalar ? scalar.text().strip() : "";
    String digits = text.replace("_", "").replace('\u2212', '-');
    double value = Decimals.parse(digits).orElseThrow(() -> mismatch(node, key));
    if (!limits.allow(value, value)) {
      throw node.error(key, text + " is out of range; give " + describe());
    }
    if (value != Math.rint(value) && bits > 0) {
      throw mismatch(node, key);
    }
    if (bits == 0) {
      boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
      return whole
          ? JsonNodeFactory.instance.numberNode((long) value)
          : JsonNodeFactory.instance.numberNode(value);
    }
    if (Math.abs(value) > HUGE || exact(digits, value).bitLength() > bits) {
      throw node.error(key, text + " is too large; give a number below 2^" + bits);
    }
    return JsonNodeFactory.instance.numberNode(exact(digits, value).longValueExact());
  }

  private static BigInteger exact(String digits, double value) {
    return value == 0 ? BigInteger.ZERO : new BigDecimal(digits).toBigInteger();
  }

  @Override
  public ObjectNode schema() {
    return limits.addTo(Shape.typed(bits > 0 ? "integer" : "number"));
  }

  @Override
  public String describe() {
    return (bits > 0 ? "a whole number" : "a number") + limits.words();
  }
}
