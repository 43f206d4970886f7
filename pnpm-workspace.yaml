packages:
  - packages/*
  - playground
  - test
  - test/bench

# Their binaries arrive as optional dependencies, so nothing needs an install script.
ignoredBuiltDependencies:
  - esbuild
