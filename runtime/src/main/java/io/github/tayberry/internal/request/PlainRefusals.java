package io.github.tayberry.internal.request;

import io.github.tayberry.RequestContext;

/**
 * In a request's context, asks for refusals as errors where the schema would have them silent or as
 * data. An adapter for another protocol then has one form to translate.
 */
public enum PlainRefusals {
  ALWAYS;

  public static boolean areAskedBy(RequestContext context) {
    return context.find(PlainRefusals.class).isPresent();
  }
}
