package sheet

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/internal/run"
)

// Batch reads the rest of the file, and returns how many of its rows are skipped without being in the batch.
func (f *File) Batch() (batch *run.Batch, skipped int, err error) {
	if f.Problem != nil {
		return nil, 0, f.Problem
	}
	reader := f.newRowReader()
	rows, err := f.readRows(reader)
	if err != nil {
		return nil, 0, err
	}
	damage, err := f.table.Damage()
	if err != nil {
		return nil, 0, err
	}
	if err := reader.managers.fill(rows); err != nil {
		return nil, 0, err
	}
	// The status of a row whose cells have slipped is any word at all. But a full list may have had no room for one that matters.
	if len(f.Unknown) < maxUnknown {
		f.Unknown = slices.DeleteFunc(f.Unknown, func(u UnknownStatus) bool { return u.Rows == 1 && damage[u.Row] != "" })
	}
	if len(f.Unknown) > 0 {
		return nil, 0, f.refuseUnknown()
	}
	if err := reader.dates.fill(rows, &reader.budget); err != nil {
		return nil, 0, err
	}
	for i := range rows {
		row := &rows[i]
		why, damaged := damage[int(row.Number)]
		if damaged {
			row.Change.Problems = fault.List{{Code: fault.Format, Message: why}}
			row.Refused, row.Skip = true, false
		}
		if f.options.DeactivateMissing && (damaged || !row.Skip && !roster.Usable(keyOf(row))) {
			return nil, 0, f.refuseUnsure(row)
		}
	}
	all := len(rows)
	rows = settleRepeats(rows, f.options.Today)
	return &run.Batch{
		DeactivateMissing: f.options.DeactivateMissing, MaxDeactivations: f.options.MaxDeactivations,
		Columns: f.targets(), Rows: rows,
	}, all - len(rows), nil
}

func keyOf(row *run.Row) string { return row.Change.Value(person.ExternalID) }

func (f *File) readRows(reader *rowReader) (rows []run.Row, err error) {
	leavers := 0
	last, lastColumn := lastCells{shortest: -1}, len(f.Columns)-1
	for isFirst := true; ; isFirst = false {
		row, err := f.table.Next()
		switch {
		case errors.Is(err, io.EOF) && len(rows) == 0:
			return nil, fault.New(fault.Invalid, "The file has a header, but no people. Check that the export is complete.")
		case errors.Is(err, io.EOF) && f.options.DeactivateMissing && f.table.EndsOpen() &&
			last.seemsCut(f.column(person.ExternalID.Name) == lastColumn):
			return nil, fault.New(fault.Malformed,
				"The last row, %d, seems to be cut short, so whoever came after it would be deactivated as missing. "+
					"Export the file again; or, if it is whole, end it with a line break.", last.row)
		case errors.Is(err, io.EOF):
			f.Unknown = reader.statuses.unknown
			return rows, nil
		case err != nil:
			return nil, err
		case f.isAside(row, isFirst):
			continue
		}
		f.table.Vouch(row)
		last.add(row, lastColumn)
		rows = append(rows, reader.read(row))
		if rows[len(rows)-1].Leaver {
			leavers++
		}
		if max(leavers, len(rows)-leavers) > run.MaxBatch {
			return nil, fault.New(fault.TooLarge, "The file has more than 200,000 users, or as many leavers. "+
				"Split it, and import the parts without deactivating the missing.")
		}
	}
}

// refuseUnsure refuses a file in which a row may be that of someone who would go as missing.
func (f *File) refuseUnsure(row *run.Row) error {
	why := "Its cell in the column " + fault.Quote(f.Columns[f.column(person.ExternalID.Name)].Header) + " has no usable key."
	aboutKey := func(p fault.Problem) bool { return p.Field == "" || p.Field == person.ExternalID.Name }
	if at := slices.IndexFunc(row.Change.Problems, aboutKey); at >= 0 {
		why = row.Change.Problems[at].Message
	}
	return fault.New(fault.Invalid, "Nobody can tell whom row %d means, so that person would be deactivated as missing. %s "+
		"Nothing was changed. Mend the row, or import without %s.", row.Number, why, f.options.Way.vocabulary().DeactivateMissing)
}

func (w Way) vocabulary() *roster.Vocabulary {
	words := &roster.Vocabulary{KeyOf: func(bool, int) string { return person.ExternalID.Name }}
	switch w {
	case ByCommand:
		words.DeactivateMissing = "--deactivate-missing"
		words.MaxDeactivations = "--max-deactivations"
	case ByHTTP:
		words.DeactivateMissing, words.MaxDeactivations = "deactivateMissing", "maxDeactivations"
	case ByConsole:
		words.DeactivateMissing = "deactivating the missing"
		words.MaxDeactivations = "the limit of deactivations"
	}
	return words
}

// settleRepeats leaves one of the rows that share a key, where they are one person, and refuses them all where they aren't.
func settleRepeats(rows []run.Row, today person.Day) []run.Row {
	// first is by the key as it was sent, since only invisible characters tell some stored users apart.
	first, repeats := make(map[string]int, len(rows)), map[int][]int{}
	dropped := map[int32]bool{}
	for i := range rows {
		key := person.Clean(rows[i].Change.Sent(person.ExternalID))
		if at, seen := first[key]; seen {
			repeats[at] = append(repeats[at], i)
		} else if roster.Usable(keyOf(&rows[i])) {
			first[key] = i
		} else if rows[i].Skip {
			dropped[rows[i].Number] = true
		}
	}
	for at, others := range repeats {
		group := append([]int{at}, others...)
		counting := slices.DeleteFunc(slices.Clone(group), func(i int) bool { return rows[i].Skip })
		if len(counting) == 0 {
			counting = group[:1]
		}
		if one, ok := theOne(rows, counting, today); ok {
			counting = []int{one}
		} else {
			refuseRepeats(rows, counting)
		}
		for _, i := range group {
			_, counts := slices.BinarySearch(counting, i)
			dropped[rows[i].Number] = !counts
		}
	}
	return slices.DeleteFunc(rows, func(row run.Row) bool { return dropped[row.Number] })
}

// theOne returns the row that counts among some of one name, of which at most one is active, and began after the others' ends.
func theOne(rows []run.Row, group []int, today person.Day) (one int, ok bool) {
	name := func(i int) string {
		return squash(rows[i].Change.Value(person.FirstName)) + " " + squash(rows[i].Change.Value(person.LastName))
	}
	one, active, lastEnd := group[0], 0, ""
	for _, i := range group {
		if len(group) > 1 && (rows[i].Refused || name(i) != name(group[0])) {
			return 0, false
		}
		start, end := rows[i].Change.Value(person.StartDate), rows[i].Change.Value(person.EndDate)
		switch {
		case rows[i].Leaver:
		case end == "" || end < start || person.Day(end) >= today:
			one = i
			active++
		case end > lastEnd:
			if lastEnd = end; active == 0 {
				one = i
			}
		}
	}
	return one, active == 0 || active == 1 && (lastEnd == "" || rows[one].Change.Value(person.StartDate) > lastEnd)
}

func refuseRepeats(rows []run.Row, group []int) {
	const most = 5
	var numbers []string
	for _, i := range group[:min(most, len(group))] {
		numbers = append(numbers, fmt.Sprint(rows[i].Number))
	}
	if len(group) > most {
		numbers = append(numbers, "and more")
	}
	problem := fault.Problem{Field: person.ExternalID.Name, Code: fault.Duplicate, Message: fmt.Sprintf(
		"The key %s is in the rows %s, so none of them was applied. Give each person a key of their own, and one active row.",
		fault.Quote(keyOf(&rows[group[0]])), strings.Join(numbers, ", "))}
	for _, i := range group {
		rows[i].Change.Problems = append(fault.List{problem}, rows[i].Change.Problems...)
		rows[i].Refused = true
	}
}
