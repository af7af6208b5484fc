package io.github.tayberry.spring;

import io.micrometer.core.instrument.MeterRegistry;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Adds the timers, if the application has a Micrometer registry. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(MeterRegistry.class)
final class MetricsConfiguration {
  @Bean
  ApiBuilderCustomizer tayberryTimers(
      ObjectProvider<MeterRegistry> registries, TayberryProperties properties) {
    return builder ->
        registries.ifUnique(
            registry ->
                builder.listener(new Timers(registry, properties.metrics().maxOperationNames())));
  }
}
