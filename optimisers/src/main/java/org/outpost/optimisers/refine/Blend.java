package org.outpost.optimisers.refine;

import java.util.List;
import org.outpost.api.model.ExpectedError;

/**
 * Several closed forms as one: the product of their powers. The first is the error, whose power is
 * 1.
 */
final class Blend implements ExpectedError {
  private final List<ExpectedError> parts;
  private final double[] powers;

  Blend(List<ExpectedError> parts) {
    this.parts = parts;
    this.powers = new double[parts.size()];
    powers[0] = 1;
  }

  /** Changes the power of one part. */
  Blend weigh(int part, double power) {
    powers[part] = power;
    return this;
  }

  ExpectedError part(int index) {
    return parts.get(index);
  }

  /** The value of each part. */
  double[] values() {
    return parts.stream().mapToDouble(ExpectedError::value).toArray();
  }

  /** For each part and each site, its value with a sensor moved there from one site. */
  double[][] ifMoved(int from) {
    remove(from);
    double[][] values = parts.stream().map(ExpectedError::ifAdded).toArray(double[][]::new);
    add(from);
    return values;
  }

  @Override
  public double value() {
    double product = 1;
    for (int part = 0; part < powers.length; part++) {
      product *= Math.pow(parts.get(part).value(), powers[part]);
    }
    return product;
  }

  @Override
  public double[] ifAdded() {
    double[] products = parts.get(0).ifAdded();
    for (int part = 1; part < powers.length; part++) {
      if (powers[part] != 0) {
        double[] own = parts.get(part).ifAdded();
        for (int site = 0; site < products.length; site++) {
          products[site] *= Math.pow(own[site], powers[part]);
        }
      }
    }
    return products;
  }

  @Override
  public void add(int site) {
    parts.forEach(part -> part.add(site));
  }

  @Override
  public void remove(int site) {
    parts.forEach(part -> part.remove(site));
  }
}
