name: Installers

on:
  workflow_dispatch:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  installer:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-24.04, system: linux-x64 }
          - { os: windows-2022, system: windows-x64 }
          - { os: macos-15, system: macos-apple-silicon }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "17"
          cache: maven
      - name: Build the installer and the zips
        run: mvn --batch-mode --no-transfer-progress -Pinstaller,portable -Dquick -DskipTests -Dspotless.check.skip "-Djdk.${{ matrix.system }}=$JAVA_HOME" verify

      - name: Install and try on Linux
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq xvfb ./planner-ui/target/dist/*.deb
          xvfb-run planner-ui/src/packaging/smoke-test flexgrid
          unzip -q planner-ui/target/portable/*-linux-x64-with-java.zip -d unpacked
          xvfb-run planner-ui/src/packaging/smoke-test unpacked/*/flexgrid
      - name: Install on Windows
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $installer = (Get-Item planner-ui/target/dist/*.msi).FullName
          exit (Start-Process msiexec -ArgumentList '/i', "`"$installer`"", '/qn' -Wait -PassThru).ExitCode
      - name: Try on Windows
        if: runner.os == 'Windows'
        run: |
          planner-ui/src/packaging/smoke-test "/c/Program Files/Flexgrid Planner/flexgrid.exe"
          entries=("/c/ProgramData/Microsoft/Windows/Start Menu/Programs/Flexgrid Planner"/*.lnk)
          test -f "${entries[0]}"
          test "${#entries[@]}" = 1
          unzip -q planner-ui/target/portable/*-windows-x64-with-java.zip -d unpacked
          planner-ui/src/packaging/smoke-test unpacked/*/flexgrid.exe
          "$(echo unpacked/*)/flexgrid.cmd" --version
      - name: Install and try on macOS
        if: runner.os == 'macOS'
        run: |
          hdiutil attach planner-ui/target/dist/*.dmg -mountpoint image <<< Y > /dev/null
          cp -R "image/Flexgrid Planner.app" /Applications
          hdiutil detach image
          planner-ui/src/packaging/smoke-test "/Applications/Flexgrid Planner.app/Contents/MacOS/Flexgrid Planner"
          unzip -q planner-ui/target/portable/*-macos-apple-silicon-with-java.zip -d unpacked
          planner-ui/src/packaging/smoke-test unpacked/*/flexgrid

      - uses: actions/upload-artifact@v4
        with:
          name: flexgrid-planner-${{ runner.os }}
          if-no-files-found: error
          path: |
            planner-ui/target/dist/*.deb
            planner-ui/target/dist/*.msi
            planner-ui/target/dist/*.dmg
            planner-ui/target/portable/*.zip
