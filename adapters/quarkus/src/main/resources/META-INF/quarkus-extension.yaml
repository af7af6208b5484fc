artifact: io.github.tayberry:tayberry-quarkus::jar:${project.version}
name: Tayberry
description: ${project.description}
metadata:
  built-with-quarkus-core: ${quarkus.version}
  categories:
    - web
  config:
    - quarkus.tayberry.
