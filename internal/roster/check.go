package roster

import (
	"slices"

	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// CheckNew judges a change as a new user, with no store. The catalog is taken to be open.
func CheckNew(change *person.Change, settings person.Settings) error {
	settings.ClosedCatalog = false
	return CheckWith(change, person.Rules{Settings: settings}, false)
}

// CheckPartial judges a change as an update of a user who isn't at hand. The catalog is taken to be open.
func CheckPartial(change *person.Change, settings person.Settings) error {
	settings.ClosedCatalog = false
	return CheckWith(change, person.Rules{Settings: settings}, true)
}

// CheckWith judges a change to a user by rules alone. A partial change needn't
// repeat the required fields, but for its externalID.
func CheckWith(change *person.Change, rules person.Rules, partial bool) error {
	base := person.Blank()
	if partial {
		// Stand-ins that no valid value equals, so that whatever was sent is judged.
		base.LoginName = " "
		base.FirstName = " "
		base.LastName = " "
	}
	rules.User = true
	_, err := change.Apply(new(person.Record), &base, rules)
	return err
}

// CheckKey judges a change that only names a user.
func CheckKey(change *person.Change) error {
	if len(change.Problems) == 0 && Usable(change.Value(person.ExternalID)) {
		return nil
	}
	return CheckPartial(change, person.Settings{AllowAmpersands: true})
}

// Usable reports whether an externalID could be that of a stored user.
func Usable(externalID string) bool { return len(KeyProblems(externalID)) == 0 }

// KeyProblems passes what may have been stored under other rules: an ampersand, or several question marks.
func KeyProblems(externalID string) (found fault.List) {
	person.ExternalID.Check(&found, person.ExternalID.Name, externalID, person.Settings{AllowAmpersands: true})
	return slices.DeleteFunc(found, func(p fault.Problem) bool { return p.Code == fault.Placeholder && externalID != "?" })
}
