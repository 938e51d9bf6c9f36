package org.outpost.api.contract;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.Step;

/** Asks a step the same questions again: in another order, of a new instance, and all at once. */
final class Repetition {
  private static final int THREADS = 4;

  /** A race shows only by chance, so a fast step is asked again and again for this long. */
  private static final Duration CONTENTION = Duration.ofMillis(200);

  private final Trial trial;
  private final Supplier<Step> steps;
  private final List<Question> questions = new ArrayList<>();

  private record Question(Setup setup, Seed seed) {}

  Repetition(Trial trial, Supplier<Step> steps, List<TrialSetup> setups) {
    this.trial = trial;
    this.steps = steps;
    for (TrialSetup setup : new LinkedHashSet<>(setups)) {
      questions.add(new Question(setup, new Seed(questions.size())));
      questions.add(new Question(setup, new Seed(questions.size())));
    }
  }

  void verify() {
    Step step = steps.get();
    List<double[][]> answers = questions.stream().map(question -> ask(step, question)).toList();
    for (Step again : List.of(step, steps.get())) {
      for (int i = questions.size() - 1; i >= 0; i--) {
        Rule.DETERMINISM.require(
            Arrays.deepEquals(ask(again, questions.get(i)), answers.get(i)),
            "the same inputs gave another answer. Keep nothing between calls, and take random"
                + " numbers only from the arguments");
      }
    }
    questions.forEach(question -> trial.inspect(step, question.setup(), question.seed()));
    askAtOnce(steps.get(), answers);
  }

  private double[][] ask(Step step, Question question) {
    return trial.answer(step, question.setup(), question.seed());
  }

  private void askAtOnce(Step step, List<double[][]> answers) {
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    Phaser start = new Phaser(THREADS);
    try {
      CompletableFuture.allOf(
              IntStream.range(0, THREADS)
                  .mapToObj(
                      first ->
                          CompletableFuture.runAsync(
                              () -> contend(step, answers, first, start), pool))
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (CompletionException e) {
      throw new Breach(
          Rule.THREADS,
          "it gave another answer, or failed, when several threads called it at once. One instance"
              + " serves them all, so keep work arrays out of its fields",
          e.getCause());
    } finally {
      pool.shutdown();
    }
  }

  private void contend(Step step, List<double[][]> answers, int first, Phaser start) {
    start.arriveAndAwaitAdvance();
    long end = System.nanoTime() + CONTENTION.toNanos();
    for (int asked = 0; asked < 2 || System.nanoTime() - end < 0; asked++) {
      int i = (first + asked) % questions.size();
      Rule.THREADS.require(
          Arrays.deepEquals(ask(step, questions.get(i)), answers.get(i)), "another answer");
    }
  }
}
