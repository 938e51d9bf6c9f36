package org.outpost.river.source;

import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Range;
import org.outpost.api.settings.Shorthand;

/** The keys of {@code network.generate}. */
public record GenerateKeys(
    @Doc("The number of edges, each about 1 long")
        @Shorthand
        @Default("300")
        @Range(min = 1, max = 1e6)
        int segments,
    @Doc("Which network; it does not follow the experiment's seed") @Default("1") long seed,
    @Doc("How many standard normal covariates, X1, X2 and so on, each edge has")
        @Default("3")
        @Range(min = 0, max = 100)
        int covariates) {}
