package org.outpost.optimisers.ace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.outpost.api.Seed;
import org.outpost.api.search.Sample;
import org.outpost.api.search.Search;
import org.outpost.api.space.Axis;
import org.outpost.api.space.Design;
import org.outpost.optimisers.selection.Scored;

/** One search from a random design: the sweeps, and then the exchanges. */
final class Start {
  private final Search search;
  private final Ace.Settings settings;
  private final int number;
  private final Seed seed;
  private final Design initial;
  private final List<List<Axis>> axes = new ArrayList<>();

  Start(Search search, Ace.Settings settings, int number) {
    this.search = search;
    this.settings = settings;
    this.number = number;
    this.seed = search.seed().child("start").child(number);
    this.initial = search.space().randomDesign(seed.child("design").generator());
    for (int sensor = 0; sensor < initial.size(); sensor++) {
      RandomGenerator random = seed.child("axes").child(sensor).generator();
      axes.add(search.space().domain().axes(initial.site(sensor), random));
    }
  }

  /** The scorings that {@link #run} spends; fewer if some moves are not feasible. */
  long scorings() {
    long coordinates = axes.stream().mapToLong(List::size).sum();
    long test = 2L * settings.testDraws();
    long coordinate = (long) settings.emulatorPoints() * settings.emulatorDraws() + test;
    long exchange = (long) Exchange.designsScored(initial.size()) * settings.emulatorDraws() + test;
    return settings.sweeps() * (coordinates * coordinate + test)
        + settings.exchanges() * (exchange + test);
  }

  /** The best design of this start. */
  Design run() {
    Design current = initial;
    Design best = initial;
    for (int sweep = 1; sweep <= settings.sweeps(); sweep++) {
      Seed position = seed.child("sweep").child(sweep);
      current = sweep(current, position);
      best = review(best, current, sweep, position);
    }
    current = best;
    for (int exchange = 1; exchange <= settings.exchanges(); exchange++) {
      Seed position = seed.child("exchange").child(exchange);
      current = exchange(current, position);
      best = review(best, current, settings.sweeps() + exchange, position);
    }
    return best;
  }

  private Design sweep(Design from, Seed position) {
    Design design = from;
    try (Sample emulation = search.sample(position.child("emulator"), settings.emulatorDraws());
        Sample test = search.sample(position.child("test"), settings.testDraws())) {
      for (int sensor = 0; sensor < design.size(); sensor++) {
        for (int axis = 0; axis < axes.get(sensor).size(); axis++) {
          Seed step = position.child("sensor").child(sensor).child(axis);
          Optional<Design> proposal =
              new CoordinateProposal(
                      design, sensor, axes.get(sensor).get(axis), search.space()::allows)
                  .propose(emulation, settings.emulatorPoints(), step.child("points").generator());
          if (proposal.isPresent()) {
            design = Comparison.of(test, design, proposal.get()).winner(step).design();
          }
        }
      }
    }
    return design;
  }

  private Design exchange(Design design, Seed position) {
    Optional<Design> proposal;
    try (Sample sample = search.sample(position.child("replicates"), settings.emulatorDraws())) {
      proposal = Exchange.propose(design, sample, search.space()::allows);
    }
    if (proposal.isEmpty()) {
      return design;
    }
    try (Sample test = search.sample(position.child("test"), settings.testDraws())) {
      return Comparison.of(test, design, proposal.get()).winner(position).design();
    }
  }

  /** Tests a step's design against the best so far, on draws that neither has been fitted to. */
  private Design review(Design best, Design current, int step, Seed position) {
    Seed review = position.child("review");
    try (Sample sample = search.sample(review.child("test"), settings.testDraws())) {
      Comparison comparison = Comparison.of(sample, best, current);
      if (step == 1) {
        search.trace(number, 0, best, comparison.incumbent().utility());
      }
      Scored winner = comparison.winner(review);
      search.trace(number, step, winner.design(), winner.utility());
      return winner.design();
    }
  }
}
