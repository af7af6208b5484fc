ReactDOM.createRoot(document.getElementById("graphiql")).render(
  React.createElement(GraphiQL, {
    fetcher: GraphiQL.createFetcher({
      url: location.origin + location.pathname,
      enableIncrementalDelivery: false,
    }),
  }),
);
