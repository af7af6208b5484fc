package io.github.tayberry.samples.manual.plugin;

import jakarta.persistence.EntityManagerFactory;
import java.util.Currency;

record Prices(EntityManagerFactory factory, Currency currency) {}
