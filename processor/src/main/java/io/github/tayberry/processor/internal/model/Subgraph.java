package io.github.tayberry.processor.internal.model;

import java.util.List;

/**
 * What a federation router can ask of an API.
 *
 * @param records every record that a representation or a part of one is read into
 */
public record Subgraph(List<Reference> references, List<InputTypeModel> records) {}
