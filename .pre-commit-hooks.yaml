- id: starlang
  name: StarLang
  description: Finds flaws in source code. It runs the `starlang` on your PATH.
  entry: starlang scan
  language: system
  # A flow can pass through files that did not change.
  pass_filenames: false
