package access

import (
	"strings"
	"time"
	"unicode/utf8"

	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
	"rosterd/internal/person"
)

// Account is a staff sign-in by email, out of any feed's reach.
type Account struct {
	ID       string
	Email    string
	Password secret.PasswordHash
	Operator bool
	// SelfMade is true while only whoever signed up has said that the address is theirs.
	SelfMade bool
	Created  time.Time
}

// Name is what to call the account where its whole address mustn't be given away.
func (a *Account) Name() string {
	name, _, _ := strings.Cut(a.Email, "@")
	return name
}

// MinPassword is the least length of a password that a person chooses here.
// Feeds send whatever their own policy allows.
const MinPassword = 8

// CheckEmail cleans an account's email address and reports what is wrong with it.
func CheckEmail(problems *fault.List, email string) string {
	part := person.Email.Part
	part.Required = true
	return CheckText(problems, part, email)
}

// CheckPassword reports what is wrong with a chosen password, without quoting it.
func CheckPassword(problems *fault.List, password string) {
	if utf8.RuneCountInString(password) < MinPassword {
		problems.Add("password", fault.Format, "The password is too short. Use at least %d characters.", MinPassword)
		return
	}
	CheckText(problems, person.Password.Part, password)
}
