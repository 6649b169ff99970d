package roster

import (
	"cmp"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/access/secret"
	"rosterd/internal/person"
	"rosterd/store"
)

// Edit is one request about one person. Who asks is the Caller's to say.
type Edit struct {
	Change person.Change
	Word   Word
	// User demands a user, where any constituent would otherwise do.
	User bool
	// Batch is nil for a single call.
	Batch *Batch
	// ID, if set, is the one that a new person gets.
	ID string

	// password is the hash of the change's password. It is made beforehand,
	// since hashing is too slow for a transaction.
	password secret.PasswordHash
}

// Word is what an edit says of someone's access.
type Word int

// The words.
const (
	// Silent says nothing: the edit is only about fields.
	Silent Word = iota
	// Listed says that they are among those who work here.
	Listed
	// Hired says that they have joined.
	Hired
	// Resumed says that they are to be active, as they were.
	Resumed
	// Stopped says that they are to have no access.
	Stopped
	// Echoed says that they are inactive, in a record that may have been read from here. It stops only someone who is active.
	Echoed
	// Omitted is their absence from a batch that has everyone.
	Omitted
	// Doubted says that they may be someone else, whom the caller can't bring back. An admin is to decide.
	Doubted
)

// ActiveWord returns the word of a record that has active. A whole one may only be what its sender has read.
func ActiveWord(active, whole bool) Word {
	switch {
	case active:
		return Resumed
	case whole:
		return Echoed
	}
	return Stopped
}

// Batch is what the edits of one run share.
type Batch struct {
	// Sent is when a batch that waited for review was sent. It lifts no stop that has come since.
	Sent time.Time
	// Columns is set for a file. What has no column stays as it is, also in a rehire.
	Columns person.Columns
	// TakesFrom are the feeds whose users become this one's by being listed.
	TakesFrom []access.FeedKey
}

// List returns the edit for a user whom the batch lists, and who is stored as old or not at all.
// password is the hash of the change's own, which counts only for a joiner or a rehire.
func (b *Batch) List(change person.Change, old *store.Person, password secret.PasswordHash) *Edit {
	if b.Columns != nil {
		change = b.Columns.Complete(&change, &cmp.Or(old, new(store.Person)).Record)
	}
	return &Edit{Change: change, Word: Listed, User: true, Batch: b, password: password}
}
