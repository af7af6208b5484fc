package io.github.tayberry.processor.model;

import java.util.List;

/** An API's generated inputs, and all its mutations. */
public record Writing(List<WriteModel> inputs, List<MutationModel> mutations) {}
