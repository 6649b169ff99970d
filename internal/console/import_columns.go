package console

import (
	"maps"
	"slices"
	"strings"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/run"
	"rosterd/internal/sheet"
	"rosterd/internal/web/page"
)

// The form of a mapping has a header with a target for each column, and a word with a meaning for
// each status. The key has a select of its own, so that its column can be something else too.

type columnsPage struct {
	Key      page.Input
	Columns  []mappedColumn
	Statuses []statusWord
	Feed     string
	// Dates has no name unless the file has any.
	Dates    page.Input
	Warnings []run.Warning
}

type mappedColumn struct {
	Header  string
	Samples []string
	Targets []page.Input
	Ignored bool
	// Offer is the label of a field that the column could fill.
	Offer string
}

type statusWord struct {
	sheet.UnknownStatus
	Meaning page.Input
}

var meanings = []page.Option{
	{Label: "Choose…"},
	{Value: string(sheet.Active), Label: "They work here"},
	{Value: string(sheet.Left), Label: "They have left"},
	{Value: string(sheet.Skip), Label: "Skip the row"},
}

var dateOrders = []page.Option{
	{Label: "Tell from the file"},
	{Value: string(sheet.DayFirst), Label: "The day comes first: 3 April"},
	{Value: string(sheet.MonthFirst), Label: "The month comes first: March 4"},
}

func (v *visit) postedMapping(m *sheet.Mapping) error {
	m.Sheet = strings.TrimSpace(v.form.Get("sheet"))
	m.Encoding = strings.TrimSpace(v.form.Get("encoding"))
	if err := m.OrderDates(v.form.Get("dates")); err != nil {
		return err
	}
	pairs := func(first, second string, set func(string, string) error) error {
		seconds := v.form.Values[second]
		for i, name := range v.form.Values[first] {
			if i < len(seconds) && seconds[i] != "" {
				if err := set(name, seconds[i]); err != nil {
					return err
				}
			}
		}
		return nil
	}
	if key := v.form.Get("key"); key != "" {
		if err := m.Map(key, person.ExternalID.Name); err != nil {
			return err
		}
	}
	if err := pairs("header", "target", m.Map); err != nil {
		return err
	}
	return pairs("word", "meaning", m.Mean)
}

func showColumns(v *visit, job *sheet.Import, file *sheet.File) error {
	p := columnsPage{Feed: job.Feed, Warnings: file.Warnings, Key: page.Input{
		Name: "key", Label: "The key", Hint: "The column that stays with a person for good, such as an employee number.",
		Options: []page.Option{{Label: "Choose…"}},
	}}
	for i, c := range file.Columns {
		p.Key.Options = append(p.Key.Options, page.Option{Value: c.Header, Label: fault.Clip(c.Header)})
		targets := slices.DeleteFunc(slices.Clone(c.Targets), func(t string) bool { return t == person.ExternalID.Name })
		isKey := len(targets) < len(c.Targets) && p.Key.Value == ""
		column := mappedColumn{Header: c.Header, Ignored: len(c.Targets) == 0}
		if offer := file.Offer(i); offer != nil {
			column.Offer = offer.Label
		}
		if isKey {
			p.Key.Value = c.Header
		}
		if len(targets) == 0 {
			targets = []string{sheet.Ignore}
		}
		for _, target := range targets {
			column.Targets = append(column.Targets, page.Input{
				Name: "target", Label: "Import " + c.Header + " as", Value: target, Options: targetOptions(c.Header, target, isKey),
			})
		}
		samples := file.Samples(i)
		for _, sample := range samples[:min(3, len(samples))] {
			column.Samples = append(column.Samples, fault.Clip(sample))
		}
		p.Columns = append(p.Columns, column)
	}

	if file.HasDates() {
		p.Dates = v.form.Select("dates", "In a date such as 03/04/2021", dateOrders)
	}
	known := file.Mapping().Statuses
	words := file.Unknown
	for _, word := range slices.Sorted(maps.Keys(known)) {
		words = append(words, sheet.UnknownStatus{Word: word})
	}
	for _, word := range words {
		meaning := page.Input{
			Name: "meaning", Label: "The status “" + word.Word + "” means",
			Value: string(known[sheet.StatusKey(word.Word)]), Options: meanings,
		}
		p.Statuses = append(p.Statuses, statusWord{word, meaning})
	}
	return render(v, "import_columns", "Check the columns", &p)
}

// targetOptions lists what a column can be, with the chosen target among them.
func targetOptions(header, chosen string, isKey bool) []page.Option {
	options := []page.Option{{Value: sheet.Ignore, Label: "Don't import"}}
	if isKey {
		options[0].Label = "Only the key"
	}
	for _, t := range sheet.Targets {
		if t.Name != person.ExternalID.Name {
			options = append(options, page.Option{Value: t.Name, Label: t.Label})
		}
	}
	var lists []string
	for _, category := range slices.Sorted(maps.Keys(person.CategorySynonyms)) {
		lists = append(lists, person.GroupTarget+category)
	}
	for _, prefix := range []string{person.GroupTarget, person.ManagesTarget, person.CustomTarget} {
		lists = append(lists, person.ListTarget(prefix, header))
	}
	labels := strings.NewReplacer(
		person.GroupTarget, "Group: ",
		person.ManagesTarget, "Manages the group: ",
		person.CustomTarget, "Custom field: ",
	)
	for _, target := range append(lists, chosen) {
		if !slices.ContainsFunc(options, func(o page.Option) bool { return o.Value == target }) {
			options = append(options, page.Option{Value: target, Label: fault.Clip(labels.Replace(target))})
		}
	}
	return options
}
