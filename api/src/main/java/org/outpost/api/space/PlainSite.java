package org.outpost.api.space;

import java.util.Optional;

record PlainSite(double x, double y, Optional<String> id) implements Site {}
