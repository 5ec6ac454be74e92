# The extension's own suite, in a downloaded desktop VS Code on each system.
name: Desktop

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: npm ci
      # Called without npm, since PowerShell drops the `--` that passes a flag through it.
      - name: Test on a virtual screen
        if: runner.os == 'Linux'
        run: xvfb-run --auto-servernum node scripts/test.mjs desktop --download
      - name: Test
        if: runner.os != 'Linux'
        run: node scripts/test.mjs desktop --download
