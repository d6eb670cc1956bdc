name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    # The checks install Debian's packages, and try the .deb in mount namespaces of their own.
    container:
      image: debian:12
      options: --privileged
    steps:
      - name: Install the tools
        run: |
          apt-get update
          apt-get install -y --no-install-recommends ca-certificates git maven openjdk-17-jdk-headless
      - uses: actions/checkout@v4
        with:
          # The compatibility check builds the last release from the history.
          fetch-depth: 0
          persist-credentials: false
      - name: Run every check
        run: |
          git config --global --add safe.directory "$PWD"
          .ci/run
