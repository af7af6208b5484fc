/** GraphiQL, or a page of the application's own, for any server to send to a browser. */
@NullMarked
package io.github.tayberry.graphiql;

import org.jspecify.annotations.NullMarked;
