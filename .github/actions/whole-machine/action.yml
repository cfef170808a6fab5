name: Whole machine
description: Sets up all that the tests can use, so that none has to be skipped

inputs:
  node:
    description: The Node that runs the scripts
    required: true
  java:
    description: The JDK that builds. The tests use it, and the newest of it and JDK 25
    required: true

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v5
      with: { node-version: "${{ inputs.node }}", check-latest: true, package-manager-cache: false }
    - id: recent
      uses: actions/setup-java@v5
      with: { distribution: temurin, java-version: 25 }
    - id: own
      uses: actions/setup-java@v5
      with: { distribution: temurin, java-version: "${{ inputs.java }}", check-latest: true }
    # The tests find other JDKs beside their own. With JAVA_HOME set, mockbukkit could not choose a newer one.
    - name: Put the JDKs side by side
      shell: bash
      env:
        OWN: ${{ steps.own.outputs.path }}
        RECENT: ${{ steps.recent.outputs.path }}
      run: |
        mkdir -p ~/.jdks
        cp -RH "$OWN" ~/.jdks/own
        cp -RH "$RECENT" ~/.jdks/recent
        echo ~/.jdks/own/bin >> "$GITHUB_PATH"
        echo JAVA_HOME= >> "$GITHUB_ENV"
    - name: Fetch the Paper API
      shell: bash
      run: |
        npm run build -- --filter=@bbmc/testing
        node scripts/tests/fetch-paper-api.mjs
