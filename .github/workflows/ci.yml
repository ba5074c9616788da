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
    timeout-minutes: 25
    env:
      LANG: C.UTF-8
      JAVA_HOME: /usr/lib/jvm/java-17-openjdk-amd64
    steps:
      - name: Install the JDK and Maven
        run: |
          apt-get update -qq
          DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends openjdk-17-jdk-headless maven git ca-certificates
      - uses: actions/checkout@v4
      # It sets GRAALVM_HOME. The jars are still built and tested on Debian's JDK.
      - uses: graalvm/setup-graalvm@v1
        with:
          distribution: graalvm-community
          java-version: '17'
          set-java-home: 'false'
      - uses: actions/cache@v4
        with:
          path: /root/.m2/repository
          key: maven-${{ hashFiles('**/pom.xml') }}
      - run: .ci/run
