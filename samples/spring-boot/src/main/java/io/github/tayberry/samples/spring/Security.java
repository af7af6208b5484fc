package io.github.tayberry.samples.spring;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;

/** Signs users in by HTTP Basic. Anyone may reach the API, which guards its own fields. */
@Configuration
@EnableMethodSecurity
class Security {
  @Bean
  SecurityFilterChain filters(HttpSecurity http) throws Exception {
    return http.authorizeHttpRequests(
            requests ->
                requests
                    .requestMatchers("/graphql", "/api/**", "/error")
                    .permitAll()
                    .anyRequest()
                    .hasRole("ADMIN"))
        .httpBasic(Customizer.withDefaults())
        .sessionManagement(
            sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
        // The endpoints take no content type that a form on another site could send.
        .csrf(csrf -> csrf.ignoringRequestMatchers("/graphql", "/api/**"))
        .build();
  }

  /** Demonstration users, whose passwords are their names. */
  @Bean
  UserDetailsService users(PasswordEncoder encoder) {
    return new InMemoryUserDetailsManager(
        User.withUsername("ann").password(encoder.encode("ann")).roles("USER").build(),
        User.withUsername("bob").password(encoder.encode("bob")).roles("USER").build(),
        User.withUsername("admin").password(encoder.encode("admin")).roles("ADMIN").build());
  }

  /** The lowest cost, as these passwords are no secret. Real ones need the default. */
  @Bean
  PasswordEncoder encoder() {
    return new BCryptPasswordEncoder(4);
  }
}
