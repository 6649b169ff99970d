package sheet

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io"

	"rosterd/internal/access"
	"rosterd/internal/admin"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/roster"
	"rosterd/internal/run"
)

const (
	// DefaultFeed is the one whose run a file is, unless another is named.
	DefaultFeed = "files"
	// Operation is what the request log calls the run of a file.
	Operation = "import"
)

// Import is an admin's import of one file, in the name of a feed that is made when it is first needed.
type Import struct {
	Admin  admin.Admin
	Runs   *run.Service
	Tenant *access.Tenant
	// Feed is a name or username.
	Feed      string
	RequestID string
	Options
	Progress run.Progress

	// feed has no Key while it isn't stored.
	feed access.Feed
}

// Open finds the feed, and opens the file with its saved mapping.
func (i *Import) Open(ctx context.Context, file io.Reader) (f *File, err error) {
	from := i.Admin.Store.In(i.Tenant.Key)
	i.Feed = cmp.Or(person.Clean(i.Feed), DefaultFeed)
	if i.feed, err = from.Feed(ctx, i.Feed); fault.Is(err, fault.NotFound) {
		// A name in another letter case, such as Files, finds the feed by its username.
		i.feed, err = from.Feed(ctx, access.FeedUsername(i.Tenant.Slug, i.Feed))
	}
	if fault.Is(err, fault.NotFound) {
		i.feed = access.Feed{Tenant: *i.Tenant, Name: i.Feed}
	} else if err != nil {
		return nil, err
	}
	if err := i.ForFeed(ctx, i.Admin.Store, &i.feed); err != nil {
		return nil, err
	}
	if i.Way == ByConsole && len(i.Given.Columns) > 0 {
		// The admin has been shown every column, and what is missing.
		i.Saved.Columns = nil
	}
	return Open(file, i.Options)
}

// Preview plans the file, and writes nothing.
func (i *Import) Preview(ctx context.Context, f *File) (*Report, error) {
	batch, skipped, err := f.Batch()
	if err != nil {
		return nil, err
	}
	tally, err := i.Runs.Preview(ctx, i.call(), batch)
	if err != nil {
		return nil, err
	}
	return f.report(i.RequestID, tally, skipped), nil
}

func (i *Import) call() *roster.Call {
	call := i.Runs.Roster.AdminCall(&i.feed, i.RequestID, i.Way.vocabulary())
	call.Describe(Operation, "")
	return call
}

// Apply makes the file a run, which may be held.
func (i *Import) Apply(ctx context.Context, f *File) (*Report, error) {
	batch, skipped, err := f.Batch()
	if err != nil {
		return nil, i.Refused(ctx, err)
	}
	if err := i.storeFeed(ctx); err != nil {
		return nil, err
	}
	if err := i.Admin.Note(ctx, i.Tenant.Key, "file imported", i.RequestID, "as a run of the feed "+i.feed.Name); err != nil {
		return nil, err
	}
	call := i.call()
	batch.Progress = i.Progress
	tally, err := i.Runs.Submit(ctx, call, batch)
	if err != nil {
		return nil, errors.Join(err, call.Fail(ctx, fault.From(err)))
	}
	return f.report(i.RequestID, tally, skipped), nil
}

// Refused tells the request log and the feed's health of a file that was to be applied, and returns why it wasn't.
func (i *Import) Refused(ctx context.Context, why error) error {
	if i.feed.Key == 0 || !fault.IsClient(why) {
		return why
	}
	call := i.call()
	call.MarkRun()
	if err := call.Fail(ctx, fault.From(why)); err != nil {
		return err
	}
	return why
}

func (i *Import) storeFeed(ctx context.Context) error {
	if i.feed.Key != 0 {
		return nil
	}
	// Nobody learns its secret until they rotate it. A conflict means that another import has just made it.
	_, err := i.Admin.AddFeed(ctx, i.Tenant, i.Feed, access.FeedSettings{Review: access.ReviewRisky})
	if err == nil || fault.Is(err, fault.Conflict) {
		i.feed, err = i.Admin.Store.In(i.Tenant.Key).Feed(ctx, access.FeedUsername(i.Tenant.Slug, i.Feed))
	}
	return err
}

// Save keeps the file's mapping on the feed.
func (i *Import) Save(ctx context.Context, f *File) error {
	mapping, err := json.Marshal(f.Mapping())
	if err != nil {
		return err
	}
	if err := i.storeFeed(ctx); err != nil {
		return err
	}
	return i.Admin.SaveMapping(ctx, &i.feed, string(mapping))
}
