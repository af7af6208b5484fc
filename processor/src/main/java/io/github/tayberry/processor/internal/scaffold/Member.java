package io.github.tayberry.processor.internal.scaffold;

import java.util.Set;

/**
 * An attribute of a drafted class.
 *
 * @param element its field or getter, as a finding names it
 * @param uses the qualified names of the classes in its type
 * @param embeddable the qualified name of the embeddable that it holds, or an empty string
 * @param plain whether an embeddable's input has it without being asked to
 * @param neverWritten why no input may have it, or an empty string
 */
record Member(
    String name,
    String element,
    Set<String> uses,
    String embeddable,
    boolean plain,
    String neverWritten) {}
