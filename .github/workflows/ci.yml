# This workflow has never been run. The commands in it have, on Debian 12.
# To publish the site, set the repository's Pages source to "GitHub Actions".
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

env:
  DOTNET_CLI_TELEMETRY_OPTOUT: 1
  DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT: 1

jobs:
  check:
    runs-on: ubuntu-latest
    # Ubuntu's Chromium is a snap, which cannot read the tests' temporary files.
    container: debian:12
    timeout-minutes: 40
    steps:
      - name: Install what the SDK and the checkout need
        run: apt-get update && apt-get install -y ca-certificates curl git libicu72
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - name: Check and test
        run: .ci/run
      - name: Build the site from the saved outputs
        run: dotnet run -c Release --project src/BlockStacking.Cli -- notebooks --saved
      - uses: actions/upload-pages-artifact@v3
        with:
          path: artifacts/site

  publish:
    if: github.event_name == 'push'
    needs: check
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4
