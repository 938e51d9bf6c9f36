package org.outpost.experiment;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Key;
import com.google.inject.Provides;
import com.google.inject.ProvisionException;
import com.google.inject.Singleton;
import com.google.inject.TypeLiteral;
import com.google.inject.name.Names;
import jakarta.inject.Provider;
import org.outpost.api.Model;
import org.outpost.api.Setup;
import org.outpost.api.Step;
import org.outpost.config.Configuration;
import org.outpost.constraint.ConstraintKeys;
import org.outpost.constraint.ConstraintReader;
import org.outpost.constraint.Constraints;
import org.outpost.constraint.TargetWeights;
import org.outpost.engine.Covariates;
import org.outpost.engine.Pipeline;
import org.outpost.engine.ScoredTargets;
import org.outpost.engine.Scoring;
import org.outpost.geodata.crs.Crs;
import org.outpost.plugin.Installed;
import org.outpost.plugin.Kind;

/**
 * The object graph of one experiment. Nothing is bound that is not named here. Each discovered
 * plugin is bound under its kind and id, and each SPI to the step that the chosen one makes.
 */
final class ExperimentModule extends AbstractModule {
  private final Configuration<ExperimentKeys> configuration;

  private ExperimentModule(Configuration<ExperimentKeys> configuration) {
    this.configuration = configuration;
  }

  static Experiment wire(Configuration<ExperimentKeys> configuration) {
    return configuration.blame(
        "",
        () -> {
          try {
            return Guice.createInjector(new ExperimentModule(configuration))
                .getInstance(Experiment.class);
          } catch (ProvisionException e) {
            if (e.getCause() instanceof Error error) {
              throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
          }
        });
  }

  @Override
  protected void configure() {
    binder().requireExplicitBindings();
    binder().requireAtInjectOnConstructors();
    binder().disableCircularProxies();
    bind(new TypeLiteral<Configuration<ExperimentKeys>>() {}).toInstance(configuration);
    bind(ExperimentKeys.class).toInstance(configuration.keys());
    bind(ConstraintKeys.class).to(ExperimentKeys.class);
    bind(Scoring.class).toInstance(configuration.keys().scoring());
    for (Installed plugin : configuration.plugins().all()) {
      bind(key(plugin.kind(), plugin.id())).toInstance(plugin);
    }
    for (Kind kind : Kind.steps()) {
      bindStep(kind.step(), getProvider(key(kind, configuration.choice(kind).id())));
    }
    bind(Sizes.class).in(Singleton.class);
    bind(Setup.class).to(ExperimentSetup.class);
    bind(TargetWeights.class).in(Singleton.class);
    bind(Constraints.class).toProvider(ConstraintReader.class).in(Singleton.class);
    bind(Pipeline.class);
    bind(Experiment.class);
  }

  private static Key<Installed> key(Kind kind, String id) {
    return Key.get(Installed.class, Names.named(kind.key() + "/" + id));
  }

  private <T extends Step> void bindStep(Class<T> step, Provider<Installed> chosen) {
    bind(step).toProvider(() -> step.cast(configuration.create(chosen.get()))).in(Singleton.class);
  }

  @Provides
  ScoredTargets targets(Model model, TargetWeights weights, Sizes sizes) {
    return new ScoredTargets(model, weights, sizes.scoredTargets());
  }

  @Provides
  @Singleton
  Crs crs(Model model) {
    return model.domain().crs().map(Crs::parse).orElse(Crs.NONE);
  }

  @Provides
  Covariates covariates(Constraints constraints) {
    return constraints::covariate;
  }
}
