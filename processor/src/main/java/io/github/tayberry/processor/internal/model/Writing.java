package io.github.tayberry.processor.internal.model;

import java.util.List;

/** An API's generated inputs, and all its mutations. */
public record Writing(List<WriteModel> inputs, List<MutationModel> mutations) {}
