name: cases/pack
libraryPathDependencies: [cases/colours, ../by-path]
