# For .github/workflows/ of a project that has vhdlkit among its npm dependencies, and sources in src/ and tb/.
name: vhdl
on: [push, pull_request]
jobs:
  test:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm ci
      - run: npx vhdlkit analyze --format github src tb -o all.ir
      - run: npx vhdlkit test all.ir --shard ${{ matrix.shard }}/4 --junit report.xml
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: shard-${{ matrix.shard }}
          path: |
            report.xml
            vhdlkit-out
