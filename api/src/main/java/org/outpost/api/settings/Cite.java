package org.outpost.api.settings;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names a publication that a plugin follows or builds on. Put one on the provider for each; {@code
 * outpost plugins ID} prints them. A provider with none has those of its superclass.
 *
 * @since 0.2
 */
@Documented
@Inherited
@Repeatable(Cite.List.class)
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Cite {
  /** The publication, as "Authors (year), title". */
  String value();

  /** Its bare DOI, such as {@code 10.48550/arXiv.2403.10791}; empty if it has none. */
  String doi() default "";

  /** Where the compiler puts repeated citations. */
  @Documented
  @Inherited
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @interface List {
    /** The citations, in the order written. */
    Cite[] value();
  }
}
