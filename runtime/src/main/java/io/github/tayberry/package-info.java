/**
 * What an application writes and calls: the annotations, and the {@link Api} that they produce.
 *
 * <ul>
 *   <li><b>Declare an API:</b> {@link GraphQLApi}, {@link GraphQLType}, {@link GraphQLField},
 *       {@link Listing}, {@link GraphQLScalar}.
 *   <li><b>Add your own fields:</b> {@link GraphQLQuery}, {@link GraphQLExtension}, {@link Parent},
 *       {@link GraphQLArgument}, {@link GraphQLInput}.
 *   <li><b>Shape lists:</b> {@link FilterField}, {@link OrderField}, {@link FilterHook}, {@link
 *       OrderHook}, {@link PageField}.
 *   <li><b>Write:</b> {@link GraphQLWrites}, {@link GraphQLMutation}, {@link BeforeWrite}, {@link
 *       AfterWrite}.
 *   <li><b>Send events:</b> {@link GraphQLSubscription}, {@link Changes}, {@link ChangeChannel}.
 *   <li><b>Protect it:</b> {@link RowRule}, {@link Permission}, {@link Caller}, {@link Limits}.
 *   <li><b>Run it:</b> {@link ApiBuilder}, {@link Api}, {@link GraphQLRequest}, {@link
 *       RequestContext}.
 * </ul>
 */
@NullMarked
package io.github.tayberry;

import org.jspecify.annotations.NullMarked;
