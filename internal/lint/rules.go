//go:build ruleguard

// Package lint has the project's own rules, which golangci-lint runs through gocritic's ruleguard.
package lint

import "github.com/quasilyte/go-ruleguard/dsl"

// everyArgumentRuns forbids the ways of writing several steps as one expression. Go evaluates
// every argument, so the later steps run after an earlier one has failed.
func everyArgumentRuns(m dsl.Matcher) {
	m.Match(`cmp.Or($*steps)`).
		Where(m["$$"].Type.Is(`error`) && m["steps"].Contains(`$_($*_)`)).
		Report(`cmp.Or makes every call, also after one has failed: check each error before the next step`)

	m.Match(`errors.Join($*_, $_(ctx, $*_), $*_, $_(ctx, $*_), $*_)`).
		Report(`errors.Join makes every call, also after one has failed: check each error before the next step`)
}
