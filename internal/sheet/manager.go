package sheet

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/run"
	"rosterd/store"
)

// managerColumns reads who each row's manager is. It keeps the cells until it knows everyone in the file.
type managerColumns struct {
	*File
	// columns are those that may have the managers, the likeliest first. Only a guess leaves more than one.
	columns []int
	// cells has one for each column of each row.
	cells []string
}

func (f *File) newManagerColumns() *managerColumns {
	c := &managerColumns{File: f, columns: f.guessedManagers}
	if at := f.column(person.Manager.Name); c.columns == nil && at >= 0 {
		c.columns = []int{at}
	}
	return c
}

// add takes the cells of the next row, by a function that reads one.
func (c *managerColumns) add(read func(input) string) {
	for _, column := range c.columns {
		cell := read(input{placeOf(person.Manager.Name), column})
		if cell == "NO_MANAGER" { // SuccessFactors writes that.
			cell = ""
		}
		c.cells = append(c.cells, strings.Clone(cell))
	}
}

// fill gives the rows their managers' keys. Of guessed columns it takes the first that can be trusted.
func (c *managerColumns) fill(rows []run.Row) error {
	if len(c.columns) == 0 {
		return nil
	}
	known, err := c.directoryOf(rows)
	if err != nil {
		return err
	}
	if c.guessedManagers == nil || c.ours {
		c.take(rows, known, 0)
		return nil
	}
	c.Columns[c.columns[0]].Targets = []string{}
	allEmpty := !slices.ContainsFunc(c.cells, func(cell string) bool { return cell != "" })
	for i, column := range c.columns {
		switch filled, fitting := c.weigh(len(rows), known, i); {
		case filled == 0 && !allEmpty:
		case 2*fitting >= filled:
			c.Columns[column].Targets = []string{person.Manager.Name}
			c.take(rows, known, i)
			return nil
		default:
			header := c.Columns[column].Header
			c.warn("manager_column", "%v", c.refuse(
				"Most values of the column "+fault.Quote(header)+" match nobody, or not whom another column names, so it is not imported.",
				"To take it all the same, add "+mapFlag(header, person.Manager.Name),
				"Choose it among the columns to take it all the same."))
		}
	}
	return nil
}

// cell returns that of a row in the nth of the columns.
func (c *managerColumns) cell(row, n int) string { return c.cells[row*len(c.columns)+n] }

// weigh counts the values of the nth column, and those that mean someone whom no later column contradicts.
// Numbers that count the managers apart may well be other people's keys.
func (c *managerColumns) weigh(rows int, known *directory, n int) (filled, fitting int) {
	for row := range rows {
		if c.cell(row, n) == "" {
			continue
		}
		keys := known.find(c.cell(row, n))
		fits := len(keys) > 0
		for later := n + 1; fits && later < len(c.columns); later++ {
			named := known.find(c.cell(row, later))
			fits = len(named) != 1 || slices.Contains(keys, named[0])
		}
		if filled++; fits {
			fitting++
		}
	}
	return filled, fitting
}

func (c *managerColumns) take(rows []run.Row, known *directory, n int) {
	var nobody, several tally
	for i := range rows {
		cell := c.cell(i, n)
		switch row, keys := &rows[i], known.find(cell); {
		case row.Leaver || row.Skip:
		case cell == "" || c.ours && len(keys) == 0:
			row.Change.Add(person.Manager, cell)
		case len(keys) == 1:
			row.Change.Add(person.Manager, keys[0])
		case len(keys) == 0:
			nobody.add(row)
		default:
			several.add(row)
		}
	}
	c.warnOf(nobody, "manager_unknown", "the manager matches nobody's key, email or name, and is left as it is.")
	c.warnOf(several, "manager_ambiguous", "the manager matches several people, and is left as it is. Give their key or email.")
}

// directory has, for each spelling that some cell may mean, the keys of up to two people who have it.
type directory struct{ byKey, byEmail, byName map[string][]string }

// directoryOf looks for the cells' managers among the rows and in the store.
func (c *managerColumns) directoryOf(rows []run.Row) (*directory, error) {
	d := &directory{map[string][]string{}, map[string][]string{}, map[string][]string{}}
	for _, cell := range c.cells {
		if _, seen := d.byKey[person.Visible(cell)]; seen || cell == "" {
			continue
		}
		for _, part := range append(partsOf(cell), cell) {
			d.byKey[person.Visible(part)], d.byEmail[emailKey(part)] = nil, nil
			for _, name := range namesIn(part) {
				d.byName[name] = nil
			}
		}
	}
	for i := range rows {
		change := &rows[i].Change
		first, last := change.Value(person.FirstName), change.Value(person.LastName)
		d.add(store.Candidate{
			ExternalID: keyOf(&rows[i]), EmailKey: emailKey(change.Value(person.Email)),
			Names: []string{first + last, first + change.Value(person.MiddleName) + last, change.Value(person.PreferredName) + last},
		})
	}
	// A key is never in doubt, so the store needn't be read if the file has them all.
	isMissing := func(keys []string) bool { return keys == nil }
	if c.options.EachUser == nil || !slices.ContainsFunc(slices.Collect(maps.Values(d.byKey)), isMissing) {
		return d, nil
	}
	return d, c.options.EachUser(d.add)
}

func emailKey(email string) string { return person.Fold(person.Visible(email)) }

// twoParts is a name beside a key, an email or a remark.
var twoParts = regexp.MustCompile(`^(.+?) ?[(<\[](.+)[)>\]]$|^(.+?) - (.+)$`)

// partsOf returns those of a cell that may each say who is meant, if it has any.
func partsOf(cell string) []string {
	if m := twoParts.FindStringSubmatch(cell); m != nil {
		return []string{m[2] + m[3], m[1] + m[4]}
	}
	return nil
}

// namesIn returns a full name squashed: with its given names first, without a middle initial, and the other way round.
func namesIn(cell string) []string {
	first, middle, last := splitName(cell)
	return slices.Compact([]string{squash(first + middle + last), squash(first + last), squash(last + first)})
}

func (d *directory) add(user store.Candidate) {
	note := func(in map[string][]string, spelling string) {
		if keys, sought := in[spelling]; sought && spelling != "" && len(keys) < 2 && !slices.Contains(keys, user.ExternalID) {
			in[spelling] = append(keys, user.ExternalID)
		}
	}
	if user.ExternalID == "" {
		return
	}
	note(d.byKey, user.ExternalID)
	note(d.byEmail, user.EmailKey)
	for _, name := range user.Names {
		note(d.byName, squash(name))
	}
}

// find returns the keys of those whom a cell means.
func (d *directory) find(cell string) []string {
	if keys := d.findPart(cell); keys != nil {
		return keys
	}
	for _, part := range partsOf(cell) {
		if keys := d.findPart(part); keys != nil {
			return keys
		}
	}
	return nil
}

// findPart goes by key, or else by email, or else by name.
func (d *directory) findPart(cell string) []string {
	if keys := d.byKey[person.Visible(cell)]; keys != nil || cell == "" {
		return keys
	}
	if strings.Contains(cell, "@") {
		return d.byEmail[emailKey(cell)]
	}
	for _, name := range namesIn(cell) {
		if keys := d.byName[name]; keys != nil {
			return keys
		}
	}
	return nil
}
