package admin

import (
	"context"
	"time"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/internal/person"
	"rosterd/internal/person/child"
	"rosterd/store"
)

// Profile is a person as an admin reads about them, in the console or on the command line.
type Profile struct {
	*store.Person
	Sections []ProfileSection
	// FeedName and FeedUsername are those of the feed that they belong to, if any.
	FeedName, FeedUsername string
	// Link is the upstream identity that they sign in through, if any.
	Link      string
	HasFactor bool
	// Apps are those that they have allowed to act for them.
	Apps []store.Consent
	// Why says why they have no access, if they have none.
	Why string
	// Reports are the first of those who have them for a manager.
	Reports []store.Person
}

// ProfileSection is the values that a person has among some fields, or their child records.
type ProfileSection struct {
	Title string
	Facts []Fact
}

// Fact is one value in words.
type Fact struct {
	Label, Value string
	// Field is nil for a child record. OtherID is whom the value links to, if anyone.
	Field   *person.Field
	OtherID string
}

// maxChildren is how many child records of each kind a profile has, and how many reports.
const maxChildren = 50

// Profile gathers what is known of a person.
func (a Admin) Profile(ctx context.Context, tenant access.TenantKey, p *store.Person) (profile Profile, err error) {
	from := a.Store.In(tenant)
	profile = Profile{Person: new(*p), Sections: FieldSections(&p.Record)}
	if err := profile.addEmployment(ctx, from, a.Store.Now()); err != nil {
		return profile, err
	}
	children, err := childFacts(ctx, from, p)
	if err != nil {
		return profile, err
	}
	if len(children) > 0 {
		profile.Sections = append(profile.Sections, ProfileSection{"Added by apps", children})
	}
	feed, err := from.FeedByKey(ctx, p.Feed)
	if fault.IgnoreNotFound(err) != nil {
		return profile, err
	}
	profile.FeedName, profile.FeedUsername = feed.Name, feed.Username
	if profile.Link, err = from.LinkOf(ctx, p.ID); err != nil {
		return profile, err
	}
	factor, err := a.Store.Factor(ctx, p.ID)
	if err != nil {
		return profile, err
	}
	profile.HasFactor = factor.Secret != ""
	profile.Apps, err = a.Store.Consents(ctx, p.ID)
	return profile, err
}

// addEmployment judges them as of now, since no server may be running to keep the clock, and finds their manager and reports.
func (p *Profile) addEmployment(ctx context.Context, from store.TenantReader, now time.Time) error {
	tenant, err := from.Tenant(ctx)
	if err != nil {
		return err
	}
	facts := p.Facts(tenant.Settings.Zone())
	p.Verdict, p.Why = facts.Judge(now), facts.Why(now)
	if p.Reports, err = from.Reports(ctx, p.UserKey(), maxChildren); err != nil {
		return err
	}
	manager, err := from.User(ctx, p.Manager)
	for _, section := range p.Sections {
		for i := range section.Facts {
			switch fact := &section.Facts[i]; {
			case fact.Field == person.EndDate && facts.End(&p.Record) == "":
				fact.Value += ", of an earlier employment"
			case fact.Field == person.EndDate && p.EndDate == facts.LastDay():
				fact.Value += ", set by an admin"
			case fact.Field != person.Manager:
			case manager.ID == "":
				fact.Value += ", which is nobody's key"
			default:
				fact.Value, fact.OtherID = manager.KnownAs()+" ("+manager.ExternalID+")", manager.ID
			}
		}
	}
	return fault.IgnoreNotFound(err)
}

// FieldSections puts a record in words. It leaves out what is empty or at its default, but for the language.
func FieldSections(r *person.Record) (sections []ProfileSection) {
	for _, section := range person.Sections {
		var facts []Fact
		for _, f := range section.Fields {
			if value := f.Display(r); value != "" && (value != f.Default || f.Name == "language") {
				facts = append(facts, Fact{Label: f.Label, Value: f.Readable(r), Field: f})
			}
		}
		if len(facts) > 0 {
			sections = append(sections, ProfileSection{section.Title, facts})
		}
	}
	return sections
}

func childFacts(ctx context.Context, from store.TenantReader, p *store.Person) (facts []Fact, err error) {
	for _, kind := range child.Kinds {
		records, err := from.Children(ctx, &store.ChildQuery{Owner: p.Key, Kind: kind}, store.Page{Limit: maxChildren})
		if err != nil {
			return nil, err
		}
		for _, r := range records {
			fact := Fact{Label: kind.Label(), OtherID: r.Get(kind.Link)}
			var other store.Person
			if fact.OtherID != "" {
				if other, err = from.Person(ctx, fact.OtherID); fault.IgnoreNotFound(err) != nil {
					return nil, err
				}
			}
			fact.Value = r.Readable(other.Name())
			facts = append(facts, fact)
		}
	}
	return facts, nil
}
