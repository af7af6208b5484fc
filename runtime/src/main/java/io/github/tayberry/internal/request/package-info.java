/** What an API and each of its requests hold while fields are being fetched. */
@NullMarked
package io.github.tayberry.internal.request;

import org.jspecify.annotations.NullMarked;
