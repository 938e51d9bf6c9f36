package org.outpost.study.grid;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Range;
import org.outpost.config.Unchecked;

/** The keys of a study file. */
public record StudyKeys(
    @Doc("The experiment file that every cell starts from") Path base,
    @Doc("Dotted keys of the experiment, each with the value that replaces it in every cell")
        @Default("{}")
        Map<String, Unchecked> set,
    @Doc(
            "Dotted keys of the experiment, or sites, each with a list of values or a map of named"
                + " values")
        @Default("{}")
        Map<String, Unchecked> vary,
    @Doc("Runs of each cell, each with its own seed") @Default("1") @Range(min = 1) int replicates,
    @Doc("The seed of the first replicate, in place of the experiment's") @Nullable Long seed,
    @Doc("A design to score in every cell, in place of a search") @Nullable Path sites,
    @Doc("The varied key whose values are compared") @Nullable String compare,
    @Doc("The value that the others are compared with; by default every pair is compared")
        @Nullable String baseline,
    @Doc("The metrics to compare; by default all. Fewer make Holm's correction milder")
        @Nullable List<String> metrics,
    @Doc("Varied keys under whose other values each design is scored too, or 'all'") @Default("[]")
        List<String> cross,
    @Doc("Jars, or folders of jars, with more plugins") @Nullable List<Path> plugins) {}
