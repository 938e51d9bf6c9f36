package org.outpost.experiment;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Provides;
import com.google.inject.ProvisionException;
import jakarta.inject.Singleton;
import java.util.Objects;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.AnomalyGenerator;
import org.outpost.api.Cleaner;
import org.outpost.api.Model;
import org.outpost.api.Optimiser;
import org.outpost.api.Step;
import org.outpost.api.Utility;
import org.outpost.config.Configuration;
import org.outpost.constraint.TargetWeights;
import org.outpost.engine.Dimensions;
import org.outpost.engine.Pipeline;
import org.outpost.plugin.Kind;

/** The object graph of one experiment. Nothing is bound that is not named here. */
final class ExperimentModule extends AbstractModule {
  private final Configuration<ExperimentKeys> configuration;

  private ExperimentModule(Configuration<ExperimentKeys> configuration) {
    this.configuration = configuration;
  }

  static Experiment wire(Configuration<ExperimentKeys> configuration) {
    try {
      return Guice.createInjector(new ExperimentModule(configuration))
          .getInstance(Experiment.class);
    } catch (ProvisionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  protected void configure() {
    binder().requireExplicitBindings();
    binder().disableCircularProxies();
    bind(ExperimentKeys.class).toInstance(configuration.keys());
    for (Kind kind : Kind.values()) {
      bindStep(kind.step());
    }
  }

  private <T extends Step> void bindStep(Class<T> step) {
    bind(step).toProvider(() -> configuration.create(step)).in(Singleton.class);
  }

  @Provides
  @Singleton
  Sizes sizes(ExperimentKeys keys, Model model) {
    return configuration.call(
        Kind.MODEL,
        "while it was set up",
        () -> {
          if (model.times() < 1 || model.targets().isEmpty()) {
            throw new IllegalStateException("it must have at least one time and one target");
          }
          Objects.requireNonNull(model.domain(), "domain() gave null");
          return Sizes.of(keys, model);
        });
  }

  @Provides
  Dimensions dimensions(ExperimentKeys keys, Model model, Sizes sizes) {
    return new Dimensions(
        keys.sensors(),
        model.times(),
        sizes.trainingLength(),
        keys.training().parameters() == ExperimentKeys.TrainingParameters.REDRAWN,
        model.domain().hasStreams());
  }

  @Provides
  @Singleton
  TargetWeights weights(ExperimentKeys keys, Model model) {
    return configuration.blame(
        "", () -> TargetWeights.read(keys.targetWeights(), model.targets(), Experiment.crs(model)));
  }

  @Provides
  Pipeline pipeline(
      Model model,
      AnomalyGenerator generator,
      AnomalyDetector detector,
      Cleaner cleaner,
      Dimensions dimensions,
      TargetWeights weights) {
    return new Pipeline(
        model,
        generator,
        detector,
        cleaner,
        configuration.keys().scoring(),
        dimensions,
        weights.values());
  }

  @Provides
  Experiment experiment(
      Pipeline pipeline, Utility utility, Optimiser optimiser, Sizes sizes, TargetWeights weights) {
    configuration.call(
        Kind.UTILITY,
        "while it was set up",
        () -> Objects.requireNonNull(utility.metrics(), "metrics() gave null"));
    return new Experiment(configuration, pipeline, utility, optimiser, sizes, weights);
  }
}
