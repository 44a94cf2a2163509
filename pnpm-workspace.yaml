packages:
  - packages/*
  - packages/internal/*
  - packages/tooling/*
  - examples/*

# So that the patterns in scripts work on Windows too.
shellEmulator: true

# Every native dependency ships its binary in a package, so none needs an install script.
ignoredBuiltDependencies:
  - esbuild
  - sharp
  - webgpu
