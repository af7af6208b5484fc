package io.github.tayberry.samples.manual.federation;

record Code(String code) {}
