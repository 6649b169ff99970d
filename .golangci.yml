version: "2"
run:
  build-tags: [e2e]
linters:
  enable:
    - bodyclose
    - containedctx
    - copyloopvar
    - errname
    - errorlint
    - gocritic
    - gosec
    - intrange
    - lll
    - misspell
    - modernize
    - nolintlint
    - revive
    - rowserrcheck
    - unconvert
    - unparam
    - usestdlibvars
    - usetesting
    - wastedassign
  settings:
    gocritic:
      enabled-checks: [ruleguard]
      settings:
        ruleguard:
          rules: ${base-path}/internal/lint/rules.go
          failOn: all
    lll:
      line-length: 140
      tab-width: 4
    misspell:
      ignore-rules: [signins, confidentiel, responsable, decembre]
    nolintlint:
      require-explanation: true
      require-specific: true
    revive:
      enable-default-rules: true
      rules:
        # Tests read as sentences in the vocabulary of rostertest.
        - name: dot-imports
          arguments: [{ allowed-packages: [rosterd/internal/rostertest] }]
    staticcheck:
      dot-import-whitelist: [rosterd/internal/rostertest]
  exclusions:
    presets: [std-error-handling]
    paths: [node_modules]
    rules:
      # Tests and the benchmark run programs and read files that they name themselves.
      - path: (_test\.go|^internal/rostertest/|^bench/)
        linters: [gosec]
        text: "G(101|107|115|204|304|404|70[0-9])"
formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [rosterd]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
