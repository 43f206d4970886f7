packages:
  - packages/*
  - playground
  - test

# Their binaries arrive as optional dependencies, so nothing needs an install script.
ignoredBuiltDependencies:
  - esbuild
