package org.outpost.geodata.text;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.InputStream;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.outpost.api.InputException;

/** Walks XML, with no DTD or entities and with limits on depth and text. */
public final class Xml {
  private static final int MAX_DEPTH = 100;

  /** Excel's own limit for a cell is 32,767. */
  public static final int CELL_TEXT = 1_000_000;

  /** Room for the coordinates of a long line. */
  public static final int LONG_TEXT = 200_000_000;

  /** How a workbook writes the characters that XML cannot hold. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final int longest;
  private final Supplier<String> damage;
  private final XMLStreamReader reader;
  private final StringBuilder text = new StringBuilder();
  private int depth;

  /** Takes the most characters in one text, and the words for a file that cannot be read. */
  public Xml(InputStream in, int longest, Supplier<String> damage) {
    this.longest = longest;
    this.damage = damage;
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, MAX_DEPTH);
    factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, longest);
    factory.setProperty("com.ctc.wstx.lazyParsing", false);
    try {
      this.reader = factory.createXMLStreamReader(in);
    } catch (XMLStreamException e) {
      throw new InputException(damage.get(), e);
    }
  }

  /** The current element's depth: 1 for the root. */
  public int depth() {
    return depth;
  }

  /** Moves to the next element inside the one at this depth; 0 stands for the whole part. */
  public boolean nextWithin(int parent) {
    while (depth >= parent && reader.getEventType() != XMLStreamConstants.END_DOCUMENT) {
      if (advance() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  /** Whether the current element has this name, in any namespace. */
  public boolean is(String name) {
    return reader.getLocalName().equals(name);
  }

  /** The current element's attribute in any namespace, or an empty string. */
  public String attribute(String name) {
    return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
  }

  /** A count or an index, of which an absent one is zero. */
  public int whole(String digits) {
    try {
      int value = digits.isEmpty() ? 0 : Integer.parseInt(digits.strip());
      if (value < 0) {
        throw damaged();
      }
      return value;
    } catch (NumberFormatException e) {
      throw new InputException(damage.get(), e);
    }
  }

  /** Reads the text of the current element, up to its end. */
  public String text() {
    text.setLength(0);
    for (int element = depth; depth >= element; ) {
      int event = advance();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
        checkLength(text);
      }
    }
    return text.toString();
  }

  /** Reads a string that may be in runs of several fonts, without its phonetic guides. */
  public String richText() {
    StringBuilder runs = new StringBuilder();
    for (int element = depth; nextWithin(element); ) {
      if (is("t") || is("rPh")) {
        runs.append(is("t") ? text() : skip());
        checkLength(runs);
      }
    }
    return runs.indexOf("_x") < 0
        ? runs.toString()
        : ESCAPE
            .matcher(runs)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  public InputException damaged() {
    return new InputException(damage.get());
  }

  private String skip() {
    for (int element = depth; depth >= element; ) {
      advance();
    }
    return "";
  }

  private void checkLength(CharSequence content) {
    if (content.length() > longest) {
      throw damaged();
    }
  }

  private int advance() {
    try {
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        depth++;
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      }
      return event;
    } catch (XMLStreamException e) {
      throw new InputException(damage.get(), e);
    }
  }
}
