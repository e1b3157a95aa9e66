packages:
  - apps/*
  - packages/*
  - bench
  - e2e
  - faults
  - tooling

savePrefix: ''

# One version of each library that several packages use.
catalog:
  '@nestjs/common': 12.6.3
  '@nestjs/core': 12.6.3
  '@nestjs/platform-fastify': 12.6.3
  fast-check: 4.3.0
  fastify: 5.12.8
  reflect-metadata: 0.2.2
  rxjs: 7.8.2
  vitest: 4.1.12
  zod: 4.6.7

# dependency-cruiser cannot use TypeScript 7, so it gets an older one of its own.
packageExtensions:
  dependency-cruiser:
    dependencies:
      typescript: 6.0.3
