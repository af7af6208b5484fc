def log = new File(basedir, 'build.log').text

assert new File(basedir, 'server/schema.graphqls').text.contains('shelfMark: String')
assert new File(basedir, 'server/target/classes/META-INF/tayberry/trusted-documents.json').text.contains('"Books"')
assert log.count('Skipped, because the API is not in this module.') == 4
assert log.count('Running on Hibernate 6.6.') == 2
assert log.contains('[INFO] The plans leave out the fields that the caller may not read.')
assert log.contains('books (Query.books)')
assert log.contains('Using an H2 database, filled by')
assert log.contains('GraphiQL is at http://127.0.0.1:')
