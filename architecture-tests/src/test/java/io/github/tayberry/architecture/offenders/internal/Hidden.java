package io.github.tayberry.architecture.offenders.internal;

import io.github.tayberry.architecture.offenders.Offenders;

/** An internal class that also closes a cycle with its parent package. */
public record Hidden(Offenders.Prying owner) {}
