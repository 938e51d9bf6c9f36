package org.outpost.detectors.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells one sensor's faults from what nature does. It has two views: the errors against the
 * sensor's own mean and cycles, and those against its neighbours. Nature can make either large. A
 * fault shows in both, is large beside what the errors do by themselves, begins or ends suddenly,
 * and is not shared by the neighbours.
 */
final class Judge {
  /** A jump or a second estimate bears a fault out if it shows this share of its size. */
  private static final double HALF = 0.5;

  /** Against its own past, a fault must be so many times as large as against neighbours. */
  private static final double ALONE = 4 / 3.0;

  /** A fault of no known shape must be so many times as large. */
  private static final double GENTLE = 3;

  /**
   * Beyond so many standard deviations, a float has lost the detail that a correction would keep.
   */
  private static final double MEASURABLE = 1e5;

  private static final String NEIGHBOURS = "neighbours";

  private final int sensor;
  private final Supplier<WindowFits> ownView;
  private @Nullable WindowFits own;
  private final @Nullable WindowFits joint;
  private final Company company;
  private final double threshold;
  private final Scratch scratch;

  /** What the errors do at one end of a window. */
  private enum End {
    CLEAR,
    UNSEEN,
    GENTLE
  }

  /**
   * Takes no joint view if the neighbours say too little. The own view is made only if it is
   * needed.
   */
  Judge(
      int sensor,
      Supplier<WindowFits> ownView,
      @Nullable WindowFits joint,
      Company company,
      double threshold,
      Scratch scratch) {
    this.scratch = scratch;
    this.sensor = sensor;
    this.ownView = ownView;
    this.joint = joint;
    this.company = company;
    this.threshold = threshold;
  }

  /**
   * The faults near some slots. They may overlap.
   *
   * @param changed where the errors against the neighbours have changed
   * @param ownChanged where the sensor's own readings have
   */
  List<Finding> findings(Slots changed, Slots ownChanged) {
    List<Finding> findings = new ArrayList<>();
    if (joint != null) {
      scan(joint, changed, findings);
      excursions(joint, findings);
    }
    if (!ownChanged.isEmpty()) {
      scan(own(), ownChanged, findings);
    }
    return findings;
  }

  /** Raises each slot's score to that of its reading as a spike. */
  void score(float[] scores) {
    WindowFits view = joint == null ? own() : joint;
    double limit = Constants.LIMIT * view.law.widening(1);
    for (int i = 0; i < view.series.size(); i++) {
      // More digits would only lengthen the file.
      scores[view.series.slot(i)] =
          (float) (Math.rint(1e4 * Math.abs(view.offset(i, i + 1).z()) / limit) / 1e4);
    }
  }

  private void scan(WindowFits view, Slots changed, List<Finding> findings) {
    Scan.of(view, threshold, changed, scratch)
        .forEach(window -> judge(view, window).ifPresent(findings::add));
  }

  private WindowFits own() {
    if (own == null) {
      own = ownView.get();
    }
    return own;
  }

  private Optional<Finding> judge(WindowFits view, Window window) {
    ErrorSeries series = view.series;
    WindowFits.Fit fit = window.fit(view);
    double size = fit.size();
    double widening = view.law.widening(window.length());
    double evidence = Math.abs(fit.z()) / widening / Constants.LIMIT;
    if (evidence <= threshold || !(window.isBrief() || standsOut(view, window, size))) {
      return Optional.empty();
    }
    End start = window.drifts() ? End.UNSEEN : end(view, window.from(), size, window.length());
    End end =
        end(view, window.to(), -size, window.drifts() ? window.length() / 4 : window.length());
    if (start == End.GENTLE || end == End.GENTLE) {
      return Optional.empty();
    }
    int clear = (start == End.CLEAR ? 1 : 0) + (end == End.CLEAR ? 1 : 0);
    double score = Math.min(evidence, materiality(view, window, size, clear));
    WindowFits second = view.law.anchored ? own() : joint;
    WindowFits.Fit other = second == null ? WindowFits.Fit.NONE : window.fit(second);
    if (score <= threshold
        || (other.size() / size < HALF
            && Math.abs(size - other.size()) > Constants.CLEAR * other.error())
        || isExcused(view, window, size)) {
      return Optional.empty();
    }
    boolean measured = Math.abs(size) < MEASURABLE;
    boolean fits = measured && !window.isBrief() && fits(view, window, size);
    // Without a sudden jump, the size is all that speaks for a fault.
    boolean suspect =
        (clear > 0 ? evidence : score)
            <= Constants.SUSPECT * (joint == null ? ALONE : 1) * threshold;
    return Optional.of(
        new Finding(
            sensor,
            series.slot(window.drifts() && !fits ? onset(view, window, size) : window.from()),
            series.slot(window.to() - 1) + 1,
            window.drifts()
                ? Finding.Kind.DRIFT
                : window.isBrief() ? Finding.Kind.SPIKE : Finding.Kind.OFFSET,
            view.law.anchored ? NEIGHBOURS : "jump",
            measured ? new WindowFits.Fit(size, fit.error() * widening) : WindowFits.Fit.UNKNOWN,
            score,
            Math.abs(fit.z()) + Math.signum(size) * other.z(),
            Finding.Verdict.of(suspect, fits)));
  }

  /**
   * Finds stretches of any shape that are far from what the neighbours say. They come or go gently,
   * so they may be real, and any finding with a shape is believed first.
   */
  private void excursions(WindowFits view, List<Finding> findings) {
    ErrorSeries series = view.series;
    double edge = Constants.CLEAR * Math.sqrt(view.law.variance);
    for (int from = 0, to; from < series.size(); from = Math.max(to, from + 1)) {
      double sign = Math.signum(series.value(from));
      to = from;
      while (to < series.size() && sign * series.value(to) > edge) {
        to++;
      }
      if (to - from > Window.BRIEF) {
        Window window = new Window(from, to, false);
        double size = series.mean(from, to);
        double score =
            materiality(view, window, size, 0)
                / GENTLE
                / view.roughness(Math.max(0, from - window.length()));
        if (score > threshold
            && (own().series.mean(from, to) - window.flanks(own().series)) / size > HALF
            && !isExcused(view, window, size)) {
          findings.add(
              new Finding(
                  sensor,
                  series.slot(from),
                  series.slot(to - 1) + 1,
                  Finding.Kind.OFFSET,
                  NEIGHBOURS,
                  WindowFits.Fit.UNKNOWN,
                  score,
                  -1 / score,
                  Finding.Verdict.SUSPECT));
        }
      }
    }
  }

  /** Whether most neighbours do the same, or one of them is the more to blame. */
  private boolean isExcused(WindowFits view, Window window, double size) {
    int from = view.series.slot(window.from());
    int to = view.series.slot(window.to() - 1) + 1;
    // A drift's first part is small, and would hide what the neighbours do at its end.
    return company.shares(
            window.drifts() ? view.series.slot(onset(view, window, size)) : from, to, size)
        || (view.law.anchored && company.hasCulprit(from, to));
  }

  /**
   * Whether a lasting fault is large beside the errors around it, and explains most of those in its
   * window. Sound readings between two faults also differ from those around them, but they are the
   * nearer to what is expected.
   */
  private boolean standsOut(WindowFits view, Window window, double size) {
    ErrorSeries best = (joint == null ? own() : joint).series;
    double centre = view.law.anchored ? 0 : window.flanks(view.series);
    int last = Math.max(1, window.length() / 8);
    // A daily swing can give a jump at one moment, while the error goes on.
    boolean ends =
        !window.drifts()
            || window.to() == view.series.size()
            || -view.jump(window.to(), last, last) / size > HALF / 2;
    boolean rises =
        !window.drifts()
            || window.from() == 0
            || (view.series.mean(window.to() - last, window.to())
                        - view.series.mean(Math.max(0, window.from() - last), window.from()))
                    / size
                > HALF / 2;
    return rises
        && ends
        && Math.abs(size) > Constants.STANDS_OUT * window.unrest(view.series)
        && window.left(best, size, 0) < window.left(best, 0, 0)
        && window.left(view.series, size, centre)
            < Constants.LEFT_OVER * Constants.LEFT_OVER * window.left(view.series, 0, centre);
  }

  /**
   * The size, over the least that counts. That grows as fewer of the fault's ends show a clear
   * jump.
   */
  private double materiality(WindowFits view, Window window, double size, int clear) {
    ErrorSeries series = view.series;
    boolean anchored = view.law.anchored || series.size() <= Window.BRIEF;
    if (anchored && window.isBrief()) {
      return Double.POSITIVE_INFINITY;
    }
    double steps = (series.time(window.to() - 1) - series.time(window.from())) / view.law.step + 1;
    double times = Math.abs(size) / view.law.naturalChange(steps);
    if (clear < 2 && !window.isBrief()) {
      double strangeness =
          company.departure(series.slot(window.from()), series.slot(window.to() - 1) + 1)
              / Constants.FAMILIAR;
      times /= Math.max(1, strangeness * Math.sqrt(strangeness));
    }
    if (anchored) {
      return times / Constants.MATERIAL / Math.pow(Constants.UNCLEAR_END, 2 - clear);
    }
    // Its own past gives no level, so a single jump must be as rare as any fault.
    return clear == 2 ? times / Constants.MATERIAL / ALONE : clear * times / Constants.LIMIT;
  }

  /** Measures the jump at an index as closely as one of this size can be measured. */
  private static End end(WindowFits view, int index, double size, int longest) {
    int length = 1;
    if (Double.isInfinite(view.jumpSpread(index, length))) {
      return End.UNSEEN;
    }
    while (2 * length <= longest
        && Math.abs(size) < Constants.CLEAR * view.jumpSpread(index, length)) {
      length *= 2;
    }
    double spread = view.jumpSpread(index, length);
    double jump = Math.signum(size) * view.jump(index, length, length);
    if (jump < HALF * Math.abs(size)) {
      return Math.abs(size) < spread ? End.UNSEEN : End.GENTLE;
    }
    return jump > Constants.CLEAR * spread ? End.CLEAR : End.UNSEEN;
  }

  /** Whether the errors vary no more than twice as much as usual, once the fault is taken out. */
  private static boolean fits(WindowFits view, Window window, double size) {
    double centre =
        view.series.mean(window.from(), window.to()) - (window.drifts() ? size / 2 : size);
    return window.left(view.series, size, centre)
        < 4 * view.law.variance * view.series.doubt(window.from());
  }

  /** A drift that is not straight began after the last reading that looks sound. */
  private static int onset(WindowFits view, Window window, double size) {
    double level = view.law.anchored ? 0 : window.flanks(view.series);
    int index = window.to() - 1;
    while (index > window.from()
        && Math.signum(size) * (view.series.value(index - 1) - level)
            > Math.sqrt(view.law.variance)) {
      index--;
    }
    return index;
  }
}
