package io.github.tayberry.spring;

import static java.util.Objects.requireNonNullElse;

import io.github.tayberry.http.EndpointRequest;
import io.github.tayberry.http.RequestHeaders;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.springframework.graphql.server.WebGraphQlRequest;
import org.springframework.http.HttpCookie;
import org.springframework.http.HttpHeaders;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.util.UriComponentsBuilder;

/** A servlet request as an endpoint reads it. */
record ServletRequest(HttpServletRequest request) implements EndpointRequest {
  @Override
  public String method() {
    return request.getMethod();
  }

  @Override
  public RequestHeaders headers() {
    return name -> Optional.ofNullable(request.getHeader(name));
  }

  @Override
  public long contentLength() {
    return request.getContentLengthLong();
  }

  @Override
  public InputStream body() throws IOException {
    return request.getInputStream();
  }

  @Override
  public String path() {
    return request.getRequestURI();
  }

  @Override
  public String queryString() {
    return requireNonNullElse(request.getQueryString(), "");
  }

  /** The request in the form that customizers know, so that one bean serves both protocols. */
  WebGraphQlRequest forCustomizers() {
    HttpHeaders headers = new HttpHeaders();
    for (String name : Collections.list(request.getHeaderNames())) {
      Collections.list(request.getHeaders(name)).forEach(value -> headers.add(name, value));
    }
    MultiValueMap<String, HttpCookie> cookies = new LinkedMultiValueMap<>();
    for (Cookie cookie : requireNonNullElse(request.getCookies(), new Cookie[0])) {
      cookies.add(cookie.getName(), new HttpCookie(cookie.getName(), cookie.getValue()));
    }
    Map<String, Object> attributes = new HashMap<>();
    Collections.list(request.getAttributeNames())
        .forEach(name -> attributes.put(name, request.getAttribute(name)));
    return new WebGraphQlRequest(
        UriComponentsBuilder.fromUriString(request.getRequestURL().toString()).build().toUri(),
        headers,
        cookies,
        new InetSocketAddress(request.getRemoteAddr(), request.getRemotePort()),
        attributes,
        Map.<String, Object>of("query", "{ __typename }"),
        request.getRequestId(),
        request.getLocale());
  }
}
