package io.github.tayberry.processor.internal.model;

import java.util.List;

/**
 * An API's generated inputs, and all its mutations.
 *
 * @param seesHibernate whether generated code can call Hibernate, which may be there only at run
 *     time
 */
public record Writing(
    List<WriteModel> inputs, List<MutationModel> mutations, boolean seesHibernate) {}
