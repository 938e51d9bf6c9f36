package org.outpost.optimisers.refine;

import org.outpost.api.search.Estimate;

/** A move in a race, with the posterior of its gain: the forecast, and the draws so far. */
final class RacedMove {
  /** Until a move has had many more draws than this, its size stands in for its own noise. */
  private static final int SETTLING_DRAWS = 300;

  private final Move move;
  private final GainForecast forecast;
  private double draws;
  private double gains;
  private double variances;

  RacedMove(Move move, GainForecast forecast) {
    this.move = move;
    this.forecast = forecast;
  }

  Move move() {
    return move;
  }

  void add(Estimate gain, int more) {
    draws += more;
    gains += more * gain.value();
    variances += (double) more * more * gain.se() * gain.se();
    forecast.note(move, gain, more);
  }

  double mean() {
    double trust = forecast.trust();
    return (trust * forecast.mean(move.losses(), move.forfeit()) + gains) / (trust + draws);
  }

  /**
   * What so many more draws are expected to add to the final choice, if its rival lies this far
   * off.
   */
  double worth(long more, double gap) {
    double trust = forecast.trust();
    double own = forecast.noise() > 0 ? variances / forecast.noise() : draws * move.size();
    double size = (own + SETTLING_DRAWS * move.size()) / (draws + SETTLING_DRAWS);
    double learnt = trust / (trust + draws) - trust / (trust + draws + (double) more);
    double spread = Math.sqrt(size * forecast.surprise() * learnt);
    return Heats.worth(spread, gap);
  }
}
