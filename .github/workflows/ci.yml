name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    # The script installs Debian packages, and some tests need root. Others wait for orphans to end, so init must reap them.
    container:
      image: debian:12
      options: --init
    timeout-minutes: 20
    env:
      LANG: C.UTF-8
    steps:
      - name: Install the JDK and Maven
        run: |
          apt-get update -qq
          DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends openjdk-17-jdk-headless maven git
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: /root/.m2/repository
          key: maven-${{ hashFiles('**/pom.xml') }}
      - run: .ci/run
