package io.github.tayberry.samples.manual.resolvers;

final class SoldOut extends RuntimeException {}
