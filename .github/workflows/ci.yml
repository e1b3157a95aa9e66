name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        node: ['20.19', '24']
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
      - run: .ci/run
      - if: failure()
        uses: actions/upload-artifact@v7
        with:
          name: browser-traces-node-${{ matrix.node }}
          path: e2e/test-results
          if-no-files-found: ignore
