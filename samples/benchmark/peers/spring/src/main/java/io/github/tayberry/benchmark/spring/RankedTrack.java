package io.github.tayberry.benchmark.spring;

/** A track on a genre's page, with the number of tracks on all of its pages. */
public record RankedTrack(Integer genre, Long total, String name, Integer milliseconds) {}
