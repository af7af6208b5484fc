// What a component would give to usePaginationFragment. It is compiled, and never run.
import { graphql } from "react-relay";

export const fragment = graphql`
  fragment AuthorBooks_author on Author
  @refetchable(queryName: "AuthorBooksQuery")
  @argumentDefinitions(
    first: { type: "Int", defaultValue: 10 }
    after: { type: "String" }
    last: { type: "Int" }
    before: { type: "String" }
    filters: { type: "BookFilter" }
    order: { type: "[BookOrder!]" }
  ) {
    name
    booksConnection(
      first: $first
      after: $after
      last: $last
      before: $before
      filters: $filters
      order: $order
    ) @connection(key: "AuthorBooks_booksConnection") {
      totalCount
      edges {
        node {
          title
        }
      }
    }
  }
`;
